// One place in the grid: an empty slot, a fader or a pad.
import type { VNode } from 'preact'
import type { Slot } from '../../../protocol/table.ts'
import { can, canOrExplain, send, state } from '../../state/index.ts'
import { follow, Icon, tint, usePress } from '../../ui/index.ts'
import { findParameter, Fader, named, Pad, slotTarget, type Axis } from '../../widgets/index.ts'
import { editSlot } from './later.ts'
import { LoopButtons, LoopDrawing } from './loops/loops.tsx'
import { SlotButton } from './slot-button.tsx'

const ABSENT = { mapped: undefined, missing: 'Missing', searching: 'Searching' }

/** The word that tells it from its neighbours: a mixer's controls are all called the same. */
function titleOf({ name, track, role, own, targets }: Slot): string {
  if (own.name !== null || !role || targets) return name
  return role === 'send' ? `${track} → ${name}` : role === 'pan' ? `${track} pan` : track
}

function axisOf(number: number, slot: Slot | undefined): Axis {
  return {
    target: slotTarget(number, slot?.id ?? 0),
    label: slot ? `Slot ${number}, ${named(slot.name)}` : `Slot ${number}, empty`,
    name: slot ? titleOf(slot) : `Slot ${number}`,
    look: slot,
    color: slot?.color,
    missing: slot ? ABSENT[slot.status] : 'Empty',
    onHold: () => canOrExplain('slotEdit') && editSlot(number),
  }
}

/** It maps as the finger lands, and that finger is not followed, so a sliding tap moves nothing. */
export function EmptySlot({ number }: { number: number }): VNode {
  // A slot that is merely on its way from Live must not be mapped over.
  const vacant = state('slotNames')?.[number - 1] === null
  const open = vacant && can('slotMap')
  const mapTo = (id: number): void => send('slotMap', number, id)
  const search = (): void => findParameter(`Map slot ${number}`, mapTo)
  function map(down?: PointerEvent): void {
    if (!vacant || !canOrExplain('slotMap')) return
    if (state('hasSelection') !== false) mapTo(0)
    else if (down) follow(down, { end: (up) => up && search() })
    else search()
  }
  return (
    <div
      class="empty-slot"
      role="slider"
      tabIndex={0}
      aria-label={`Slot ${number}, empty`}
      aria-valuemin={0}
      aria-valuemax={1}
      aria-valuenow={0}
      aria-valuetext="Touch to map the parameter selected in Live"
      aria-disabled={!open}
      onPointerDown={(down) => map(down)}
      onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && map()}
    >
      <b>{number}</b>
      {open && <span>Touch to map</span>}
    </div>
  )
}

const ROLES = { volume: 'Volume', pan: 'Pan', mute: 'Track on', send: 'Send' }

function captionOf({ track, device, role, own, targets, lacking }: Slot): VNode {
  if (lacking?.length) return <em class="lacking">Missing: {lacking.join(', ')}</em>
  if (targets) return <>{targets} parameters</>
  if (role && own.name === null) return <>{ROLES[role]}</>
  return (
    <>
      <em>{named(track)}</em> {device !== track && device}
    </>
  )
}

function Caption({ number, slot }: { number: number; slot: Slot }): VNode {
  return (
    <div class="slot-caption" style={tint(slot.color)}>
      <b>{number}</b>
      <span class="ellipsis">{captionOf(slot)}</span>
      {slot.own.momentary && <Icon name="reset" />}
    </div>
  )
}

function EditCover({ number, editing }: { number: number; editing: boolean }): VNode {
  return (
    <button
      type="button"
      class={editing ? 'slot-cover editing' : 'slot-cover'}
      aria-label={`Edit slot ${number}`}
      {...usePress({ onPress: () => editSlot(number) })}
    >
      <Icon name="edit" />
    </button>
  )
}

export function EditCovers({ slots, editing }: { slots: number[]; editing: boolean }): VNode {
  return (
    <div class="slot-covers">
      {slots.map((slot) => (
        <EditCover key={slot} number={slot} editing={editing} />
      ))}
    </div>
  )
}

interface CellProps {
  number: number
  /** This slot and the next are an X-Y pad. */
  pad: boolean
  /** It takes two columns among slots that stand side by side. */
  wide?: boolean
  /** Of its place on a page that has been laid out, which brings its own Edit keys. */
  shape?: { wide: boolean; low: boolean }
  editing: boolean
  looping: boolean
}

export function SlotCell({ number, pad, wide, shape, editing, looping }: CellProps): VNode {
  const slot = state('slot', number)
  const partner = pad ? state('slot', number + 1) : undefined
  const shown = [slot, partner].map((each, index) => [number + index, each] as const).slice(0, pad ? 2 : 1)
  // Half a pad cannot be played, so its slots stand apart until both are filled.
  if (wide && !(slot && partner)) {
    return (
      <>
        {shown.map(([each]) => (
          <SlotCell key={each} number={each} pad={false} wide={false} editing={editing} looping={looping} />
        ))}
      </>
    )
  }
  const dead = slot?.status === 'missing' && partner?.status !== 'mapped'
  const covered = editing ? !shape : dead && can('slotEdit')
  const form = slot?.own.form ?? 'auto'
  const horizontal = form === 'across' || (form !== 'upright' && !!shape?.wide)
  return (
    <div class={['slot', wide && 'wide', shape?.low && 'low'].filter(Boolean).join(' ')}>
      {!slot ? (
        <EmptySlot number={number} />
      ) : partner ? (
        <Pad
          x={axisOf(number, slot)}
          y={axisOf(number + 1, partner)}
          momentary={slot.own.momentary || partner.own.momentary}
          disabled={editing}
        >
          <LoopDrawing slot={number} partner={number + 1} />
        </Pad>
      ) : form === 'button' ? (
        <SlotButton {...axisOf(number, slot)} momentary={slot.own.momentary} />
      ) : (
        <Fader
          {...axisOf(number, slot)}
          horizontal={horizontal}
          painted={editing ? undefined : 'bar'}
          listed={form === 'list'}
          momentary={slot.own.momentary}
          disabled={editing}
        >
          <LoopDrawing slot={number} />
        </Fader>
      )}
      {slot && (
        <div class="slot-foot">
          {looping && slot.status === 'mapped' ? (
            <LoopButtons slot={number} />
          ) : (
            shown.map(([each, record]) => record && <Caption key={each} number={each} slot={record} />)
          )}
        </div>
      )}
      {covered && slot && (
        <EditCovers slots={shown.flatMap(([each, record]) => (record ? each : []))} editing={editing} />
      )}
    </div>
  )
}
