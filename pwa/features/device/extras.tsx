// What a device has beside its parameters.
import type { VNode } from 'preact'
import type { Panel } from '../../../protocol/table.ts'
import { send, state } from '../../state/index.ts'
import { askToConfirm, CommandButton, ListKey, named } from '../../widgets/index.ts'

const TRANSPORT = [
  ['record', 'Record', 'record'],
  ['overdub', 'Overdub', 'plus'],
  ['play', 'Play', 'play'],
  ['stop', 'Stop', 'stop'],
] as const

/** The bank that a setting belongs with, beside the first. */
const HOMES: [key: RegExp, bank: RegExp][] = [
  [/^oscillator_1/, /^Osc 1/],
  [/^oscillator_2/, /^Osc 2/],
  [/^sidechain/, /^Sidechain/],
]

export function ExtraKeys({ id, panel: { banks, bank } }: { id: number; panel: Panel }): VNode {
  const isHere = (key: string): boolean => {
    const home = HOMES.find(([pattern]) => pattern.test(key))?.[1]
    return home ? home.test(banks[bank] ?? '') : true
  }
  const settings = state('extras', id)?.settings.filter(({ key }) => isHere(key)) ?? []
  return (
    <>
      {settings.map(({ key, ...setting }) =>
        key === 'compare' ? (
          <CommandButton
            key={key}
            class="list-key"
            needs="panelChoose"
            onPress={() => send('panelChoose', id, { key, index: 1 - setting.chosen })}
          >
            <small>{setting.label}</small> {setting.choices[setting.chosen]}
          </CommandButton>
        ) : (
          <ListKey
            key={key}
            {...setting}
            needs="panelChoose"
            onPick={(index) => send('panelChoose', id, { key, index })}
          />
        ),
      )}
    </>
  )
}

export function LooperKeys({ id, panel }: { id: number; panel: Panel }): VNode | null {
  if (!state('extras', id)?.looper) return null
  const now = state(
    'level',
    panel.parameters.find((each) => state('control', each)?.name === 'State') ?? 0,
  )?.[1]
  const edit = (key: 'undo' | 'half_length' | 'double_length', text: string): VNode => (
    <CommandButton needs="looperEdit" onPress={() => send('looperEdit', id, key)}>
      {text}
    </CommandButton>
  )
  return (
    <div class="looper-keys" role="group" aria-label="Looper">
      {TRANSPORT.map(([key, text, icon]) => (
        <CommandButton
          key={key}
          icon={icon}
          class={key === 'record' || key === 'overdub' ? 'large arm' : 'large'}
          label={`Looper: ${text}`}
          on={now === text}
          instant
          needs="looperPlay"
          onPress={() => send('looperPlay', id, key)}
        >
          {text}
        </CommandButton>
      ))}
      {edit('half_length', 'Halve')}
      {edit('double_length', 'Double')}
      {edit('undo', 'Undo layer')}
      <CommandButton
        class="danger"
        needs="looperEdit"
        onPress={() =>
          askToConfirm(`Clear ${named(panel.name)}?`, 'Clear', () => send('looperEdit', id, 'clear'))
        }
      >
        Clear
      </CommandButton>
    </div>
  )
}
