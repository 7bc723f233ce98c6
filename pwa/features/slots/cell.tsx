// One place in the grid: an empty slot, a fader or a pad.
import type { VNode } from 'preact'
import type { Slot } from '../../../protocol/table.ts'
import { can, canOrExplain, send, state } from '../../state/index.ts'
import { Icon, tint, usePress } from '../../ui/index.ts'
import { Fader, named, Pad, slotTarget, type Axis } from '../../widgets/index.ts'
import { editSlot } from './edit-sheet.tsx'
import { LoopButtons, LoopDrawing } from './loops/loops.tsx'

const ABSENT = { mapped: undefined, missing: 'Missing', searching: 'Searching' }

function axisOf(number: number, slot: Slot | undefined): Axis {
  return {
    target: slotTarget(number, slot?.id ?? 0),
    label: slot ? `Slot ${number}, ${named(slot.name)}` : `Slot ${number}, empty`,
    name: slot?.name ?? `Slot ${number}`,
    look: slot,
    color: slot?.color,
    missing: slot ? ABSENT[slot.status] : 'Empty',
    onHold: () => canOrExplain('slotEdit') && editSlot(number),
  }
}

/** It maps as the finger lands, and that finger is not followed, so a sliding tap moves nothing. */
function EmptySlot({ number }: { number: number }): VNode {
  // A slot that is merely on its way from Live must not be mapped over.
  const vacant = state('slotNames')?.[number - 1] === null
  const open = vacant && can('slotMap')
  const map = (): void => void (vacant && canOrExplain('slotMap') && send('slotMap', number, 0))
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
      onPointerDown={map}
      onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && map()}
    >
      <b>{number}</b>
      {open && <span>Touch to map</span>}
    </div>
  )
}

function Caption({ number, slot }: { number: number; slot: Slot }): VNode {
  return (
    <div class="slot-caption" style={tint(slot.color)}>
      <b>{number}</b>
      <span class="ellipsis">
        <em>{named(slot.track)}</em> {slot.device !== slot.track && slot.device}
      </span>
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

interface CellProps {
  number: number
  /** This slot and the next are an X-Y pad. */
  pad: boolean
  wide: boolean
  editing: boolean
  looping: boolean
}

export function SlotCell({ number, pad, wide, editing, looping }: CellProps): VNode {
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
  const covered = editing || (slot?.status === 'missing' && !partner && can('slotEdit'))
  return (
    <div class={wide ? 'slot wide' : 'slot'}>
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
      ) : (
        <Fader {...axisOf(number, slot)} momentary={slot.own.momentary} disabled={editing}>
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
        <div class="slot-covers">
          {shown.map(([each, record]) => record && <EditCover key={each} number={each} editing={editing} />)}
        </div>
      )}
    </div>
  )
}
