// Slots side by side, as they stand on a page that nobody has laid out.
import type { VNode } from 'preact'
import { state, useWatch } from '../../state/index.ts'
import { CanvasLayers, useSize } from '../../ui/index.ts'
import { SlotCell } from './cell.tsx'

/** Narrower than this, eight slots do not fit side by side. */
const EIGHT_WIDE = 640

export function PlainGrid({
  range: [first, count],
  editing,
  looping,
}: {
  range: [number, number]
  editing: boolean
  looping: boolean
}): VNode {
  const [grid, width] = useSize()
  const columns = width < EIGHT_WIDE / 2 ? 2 : width < EIGHT_WIDE ? 4 : 8
  const pairs = state('xyPairs') ?? []
  const last = first + count - 1
  // A pad that begins on the page's last slot needs the next page's first.
  const window: [number, number] = [first, count + Number(pairs.includes(last))]
  useWatch({ topic: 'slots', window }, { topic: 'loops', window }, { topic: 'hasSelection' })
  // A pad that straddles two pages keeps to one column, and its second slot stays a fader.
  const isWide = (slot: number): boolean => pairs.includes(slot) && slot % count !== 0
  const slots = Array.from({ length: count }, (_, index) => first + index).filter((slot) => !isWide(slot - 1))
  return (
    <div ref={grid} class="slots scrolls" style={{ '--columns': columns }}>
      <CanvasLayers>
        {slots.map((slot) => (
          <SlotCell
            key={slot}
            number={slot}
            pad={pairs.includes(slot)}
            wide={isWide(slot)}
            {...{ editing, looping }}
          />
        ))}
      </CanvasLayers>
    </div>
  )
}
