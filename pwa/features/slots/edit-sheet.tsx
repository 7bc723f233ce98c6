// All that can be changed about one slot.
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { LIMITS, type Slot, type SlotSettings } from '../../../protocol/table.ts'
import { complain, gate, send, state } from '../../state/index.ts'
import { clamp, openSheet, Switch, type IconName } from '../../ui/index.ts'
import {
  askColor,
  askSlot,
  askText,
  CommandButton,
  Fader,
  named,
  offerUndo,
  type Target,
} from '../../widgets/index.ts'

type Edit = (settings: Partial<SlotSettings>) => void

/** The set is written once, as the finger lifts. */
function RangeEnd({ slot, end, edit }: { slot: Slot; end: 0 | 1; edit: Edit }): VNode {
  const draft = useSignal<number | null>(null)
  const saved = useSignal(0)
  saved.value = slot.own.range[end]
  const save = (position: number): void => {
    const range: [number, number] = [...slot.own.range]
    range[end] = Math.round(position * 1000) / 1000
    edit({ range })
  }
  const target: Target = {
    key: end,
    level() {
      const position = draft.value ?? saved.value
      return [saved.value, `${Math.round(position * 100)} %`, 0]
    },
    move: (position) => (draft.value = position),
    touch() {
      if (draft.value !== null) save(draft.value)
      draft.value = null
    },
    type(text) {
      if (Number.isNaN(parseFloat(text))) complain('Type a percentage, from 0 to 100')
      else save(clamp(parseFloat(text) / 100))
    },
  }
  const name = end ? 'Top' : 'Bottom'
  return <Fader horizontal target={target} label={`${name} of the range`} name={name} color={slot.color} />
}

function OwnSettings({ slot, edit }: { slot: Slot; edit: Edit }): VNode {
  const { name, color, range, momentary } = slot.own
  const rename = (): void =>
    askText({ title: 'Own name', value: name ?? '', placeholder: slot.name, action: 'Rename' }, (text) =>
      edit({ name: text || null }),
    )
  const restore = (label: string, settings: Partial<SlotSettings>, changed: boolean): VNode => (
    <CommandButton
      icon="reset"
      label={label}
      needs="slotEdit"
      unless={!changed && 'This has not been changed'}
      onPress={() => edit(settings)}
    />
  )
  return (
    <>
      <div class="row">
        <CommandButton
          class="grow"
          icon="edit"
          label={`Rename ${named(slot.name)}`}
          needs="slotEdit"
          onPress={rename}
        >
          {named(slot.name)}
        </CommandButton>
        {restore("Use the parameter's name", { name: null }, name !== null)}
      </div>
      <div class="row">
        <CommandButton
          class="grow painted"
          icon="color"
          color={slot.color}
          needs="slotEdit"
          onPress={() => askColor('Own colour', slot.color, (rgb) => edit({ color: rgb }))}
        >
          Colour
        </CommandButton>
        {restore("Use the track's colour", { color: null }, color !== null)}
      </div>
      <div class="row">
        <h3 class="grow">Range</h3>
        <CommandButton
          needs="slotEdit"
          on={range[0] > range[1]}
          onPress={() => edit({ range: [range[1], range[0]] })}
        >
          Invert
        </CommandButton>
        {restore('Use the whole range', { range: [0, 1] }, range[0] !== 0 || range[1] !== 1)}
      </div>
      <RangeEnd slot={slot} end={1} edit={edit} />
      <RangeEnd slot={slot} end={0} edit={edit} />
      <Switch
        label="Momentary"
        hint="Springs back when you let go."
        on={momentary}
        {...gate('slotEdit')}
        onChange={(on) => edit({ momentary: on })}
      />
    </>
  )
}

function Actions({ number, slot, close }: { number: number; slot: Slot; close(): void }): VNode {
  const pairs = state('xyPairs') ?? []
  const pad = pairs.find((first) => first === number || first === number - 1)
  const joinable =
    number < LIMITS.slots && !pairs.includes(number + 1) && typeof state('slotNames')?.[number] === 'string'
  const action = (
    text: string,
    icon: IconName,
    act: () => void,
    done?: string,
    unless?: string | false,
  ): VNode => (
    <CommandButton
      icon={icon}
      class={icon === 'trash' ? 'danger' : ''}
      needs="slotEdit"
      unless={unless}
      onPress={() => {
        close()
        act()
        if (done) offerUndo(done)
      }}
    >
      {text}
    </CommandButton>
  )
  const swap = (): void =>
    askSlot(`Swap slot ${number} with`, (other) => {
      if (other === number) return
      send('slotSwap', number, other)
      offerUndo(`Swapped slots ${number} and ${other}`)
    })
  return (
    <div class="tiles slot-actions">
      {action('Swap or move', 'swap', swap)}
      {pad
        ? action('Split the pad', 'pad', () => send('xySplit', pad), 'Split the pad')
        : action(
            'Join with the next',
            'pad',
            () => send('xyJoin', number),
            undefined,
            !joinable && 'The next slot must be mapped, and not part of a pad',
          )}
      {action(
        "Map Live's selection",
        'map',
        () => send('slotMap', number, 0),
        `Slot ${number} is mapped anew`,
      )}
      {action(
        'Select its track',
        'strip',
        () => send('slotShowTrack', number),
        undefined,
        slot.status !== 'mapped' && 'Its parameter is missing',
      )}
      {action('Unmap', 'trash', () => send('slotUnmap', number), `Unmapped ${named(slot.name)}`)}
    </div>
  )
}

export function editSlot(number: number): void {
  openSheet(`Slot ${number}`, (close) => {
    const slot = state('slot', number)
    if (!slot) return <small>This slot is empty.</small>
    const place = `${named(slot.track)} · ${slot.device}`
    return (
      <>
        <small class="clamp">
          {slot.status === 'missing'
            ? `Its parameter is gone from ${place}. Click another in Live and map that: these settings stay.`
            : place}
        </small>
        <OwnSettings slot={slot} edit={(settings) => send('slotEdit', number, settings)} />
        <Actions number={number} slot={slot} close={close} />
      </>
    )
  })
}
