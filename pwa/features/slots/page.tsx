import './slots.css'
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { LIMITS } from '../../../protocol/table.ts'
import { canOrExplain, preferences, send, state, useWatch, whyBarred } from '../../state/index.ts'
import { Button, Choice, clamp, useSize, type IconName } from '../../ui/index.ts'
import { CommandButton, UndoKeys } from '../../widgets/index.ts'
import { SlotCell } from './cell.tsx'
import { LoopStrip } from './loops/loops.tsx'
import { shownSlot } from './shown-slot.ts'
import { SnapshotPanel } from './snapshots/panel.tsx'
import { TiltStrip } from './tilt/tilt.tsx'

type Tool = 'snapshots' | 'loops' | 'tilt' | 'edit'

const TOOLS: [Tool, string, IconName][] = [
  ['snapshots', 'Snapshots', 'snapshot'],
  ['loops', 'Loops', 'wave'],
  ['tilt', 'Tilt', 'tilt'],
  ['edit', 'Edit', 'edit'],
]

/** One at a time, so that the faders keep the room. */
const chosenTool = signal<Tool | null>(null)

/** Narrower than this, eight slots do not fit side by side. */
const EIGHT_WIDE = 640
const HINT_IN_TOOLBAR = 1000

function Grid({ first, count, tool }: { first: number; count: number; tool: Tool | null }): VNode {
  const [grid, width] = useSize()
  const columns = width < EIGHT_WIDE ? 4 : 8
  const pairs = state('xyPairs') ?? []
  const last = first + count - 1
  // A pad that begins on the page's last slot needs the next page's first.
  const window: [number, number] = [first, count + Number(pairs.includes(last))]
  useWatch({ topic: 'slots', window }, { topic: 'loops', window })
  // A pad that straddles two pages keeps to one column, and its second slot stays a fader.
  const isWide = (slot: number): boolean => pairs.includes(slot) && slot % count !== 0
  const slots = Array.from({ length: count }, (_, index) => first + index).filter((slot) => !isWide(slot - 1))
  return (
    <div ref={grid} class="slots scrolls" style={{ '--columns': columns }}>
      {slots.map((slot) => (
        <SlotCell
          key={slot}
          number={slot}
          pad={pairs.includes(slot)}
          wide={isWide(slot)}
          editing={tool === 'edit'}
          looping={tool === 'loops'}
        />
      ))}
    </div>
  )
}

function EditStrip(): VNode {
  return (
    <div class="strip-bar">
      <small class="grow">Tap a slot to rename, colour, limit, swap, join or unmap it.</small>
      <UndoKeys />
    </div>
  )
}

function FirstHint(): VNode {
  const { hintSeen } = preferences
  // It has served once a slot is mapped, but leaving now would move the faders under a finger.
  const served = !!state('slotNames')?.some((name) => name !== null)
  useEffect(() => {
    if (served) return () => void (hintSeen.value = true)
  }, [served])
  return (
    <div class="strip-bar">
      <small class="grow">
        Click a parameter in Live, then touch an empty slot. Or hold the name of a fader on any other page.
      </small>
      <Button onPress={() => (hintSeen.value = true)}>Got it</Button>
    </div>
  )
}

/** With `arrows` it leaves a phone room for the tools. */
function Pager({ first, count, arrows }: { first: number; count: number; arrows: boolean }): VNode | null {
  const show = (slot: number): void => void (shownSlot.value = slot)
  if (count === LIMITS.slots) return null
  if (arrows) {
    return (
      <div class="choice">
        <Button
          icon="left"
          label="Earlier slots"
          disabled={first === 1}
          onPress={() => show(first - count)}
        />
        <Button
          icon="right"
          label="Later slots"
          disabled={first + count > LIMITS.slots}
          onPress={() => show(first + count)}
        />
      </div>
    )
  }
  const pages = Array.from({ length: LIMITS.slots / count }, (_, index): [number, string] => [
    index * count + 1,
    `${index * count + 1}–${(index + 1) * count}`,
  ])
  return <Choice label="Slots shown" value={first} options={pages} onChange={show} />
}

export function SlotsPage(): VNode {
  const [root, width, height] = useSize()
  const phone = Math.min(innerWidth, innerHeight) < 500
  const count = phone ? 8 : preferences.slotsPerPage.value
  const first = Math.floor((clamp(shownSlot.value, 1, LIMITS.slots) - 1) / count) * count + 1
  const editable = !whyBarred('slotEdit')
  const tool = chosenTool.value === 'edit' && !editable ? null : chosenTool.value
  const hinting = !tool && !preferences.hintSeen.value
  const roomy = width >= 760
  return (
    <div ref={root} class="slots-page">
      <div class="toolbar">
        <Pager first={first} count={count} arrows={width < 540} />
        {hinting && width >= HINT_IN_TOOLBAR && <FirstHint />}
        <div class="toolbar slot-tools">
          {TOOLS.map(([name, text, icon]) => (
            <Button
              key={name}
              icon={icon}
              label={text}
              class="quiet"
              on={tool === name}
              disabled={name === 'edit' && !editable}
              onRefused={() => canOrExplain('slotEdit')}
              onPress={() => (chosenTool.value = tool === name ? null : name)}
            >
              {roomy ? text : undefined}
            </Button>
          ))}
        </div>
      </div>
      <div class={width > height ? 'slots-room' : 'slots-room tall'}>
        <Grid first={first} count={count} tool={tool} />
        {tool === 'snapshots' && <SnapshotPanel />}
      </div>
      {tool === 'edit' && <EditStrip />}
      {tool === 'loops' && <LoopStrip />}
      {tool === 'tilt' && <TiltStrip />}
      {hinting && width < HINT_IN_TOOLBAR && <FirstHint />}
    </div>
  )
}
