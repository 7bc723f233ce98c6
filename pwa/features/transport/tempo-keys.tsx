// Tempo, metronome and loop, for the sheet and for the row that can stay under any page.
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { complain, gate, send, state, useWatch } from '../../state/index.ts'
import { clamp, Icon, useSustain } from '../../ui/index.ts'
import { askText, CommandButton, LAUNCH_GRIDS, ListKey } from '../../widgets/index.ts'
import { QuantityFader } from './quantity.tsx'

function NudgeKey({ way }: { way: 'Down' | 'Up' }): VNode {
  const command = `nudge${way}` as const
  const { disabled, onRefused } = gate(command)
  const label = way === 'Up' ? 'Nudge ahead' : 'Nudge back'
  return (
    <button
      type="button"
      class="button nudge"
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      {...useSustain({ disabled, onRefused, onChange: (down) => send(command, down) })}
    >
      <Icon name={way === 'Up' ? 'right' : 'left'} />
      <span>Nudge</span>
    </button>
  )
}

export function Tempo(): VNode {
  // Live's whole range, 20 to 999, would leave a finger no precision. The rest is reached by typing.
  const [low, high] = useMemo(() => {
    const tempo = state('tempo') ?? 120
    return [clamp(tempo - 30, 20, 60), clamp(tempo + 30, 200, 999)]
  }, [])
  const step = (by: 1 | -1) => (): void => {
    const whole = by * Math.floor(by * (state('tempo') ?? 120) + 0.001)
    send('tempo', clamp(whole + by, 20, 999))
  }
  return (
    <>
      <QuantityFader
        {...{ label: 'Tempo', read: 'tempo', command: 'tempo', low, high, limits: [20, 999], grain: 0.01 }}
        format={(tempo) => tempo.toFixed(2)}
        parse={(text) => parseFloat(text.replace(',', '.'))}
      />
      <CommandButton icon="minus" label="Slower" needs="tempo" onPress={step(-1)} />
      <CommandButton icon="plus" label="Faster" needs="tempo" onPress={step(1)} />
      <CommandButton needs="tapTempo" instant onPress={() => send('tapTempo')}>
        Tap
      </CommandButton>
      <NudgeKey way="Down" />
      <NudgeKey way="Up" />
    </>
  )
}

function askSignature(value: string): void {
  askText({ title: 'Time signature', value, action: 'Set' }, (text) => {
    const [, upper, lower] = /^\s*([1-9]\d?)\s*\/\s*(1|2|4|8|16)\s*$/.exec(text) ?? []
    if (upper) send('setSignature', [Number(upper), Number(lower) as 4])
    else complain('Type it like 6/8. The lower number is 1, 2, 4, 8 or 16')
  })
}

export function Timing(): VNode {
  useWatch({ topic: 'launchGrid' })
  const signature = state('signature')?.join('/') ?? ''
  return (
    <div class="row even">
      <ListKey
        label="Launch quantization"
        choices={LAUNCH_GRIDS}
        chosen={state('launchGrid') ?? -1}
        needs="launchGrid"
        onPick={(grid) => send('launchGrid', grid)}
      />
      <CommandButton class="list-key" needs="setSignature" onPress={() => askSignature(signature)}>
        <small>Time signature</small> {signature}
      </CommandButton>
    </div>
  )
}

export function TempoRow(): VNode {
  return (
    <div class="row tempo tempo-row" role="group" aria-label="Tempo, metronome and loop">
      <Tempo />
      <CommandButton
        icon="metronome"
        label="Metronome"
        on={!!state('metronome')}
        needs="toggleMetronome"
        onPress={() => send('toggleMetronome')}
      />
      <CommandButton
        icon="loop"
        label="Loop"
        on={!!state('loop')}
        needs="toggleLoop"
        onPress={() => send('toggleLoop')}
      />
    </div>
  )
}
