// The set as a tree of tracks, racks, chains and devices.
import { computed, signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import { LIMITS, type TreeNode } from '../../../protocol/table.ts'
import { mayUse, state, useWatch } from '../../state/index.ts'
import { Button, Icon, tint, useDrawing, usePress } from '../../ui/index.ts'
import { Axis, Items, Overview, Pane, Scroller, useIds, useWindow } from '../../ui/scroll/index.ts'
import { allTracks, breakable, FoldButton, named, NoTracks, openTrackMenu } from '../../widgets/index.ts'
import { makeWay, showChain, showDevice, showTrack } from './places.ts'

/** Deeper rows are indented no further, or they would have no room for a name. */
const DEEPEST = 7

interface Row {
  /** Absent on a track's own row. */
  node?: TreeNode
  track: number
  /** The track's place in the mixer. */
  strip: number
  level: number
}

const axis = new Axis({ min: 47, max: 52, most: LIMITS.strips })
const opened = signal<readonly number[]>([])

const rows = computed(() => {
  const all = new Map<number, Row>()
  const add = (id: number, row: Row): void => {
    all.set(id, row)
    if (!opened.value.includes(id)) return
    for (const node of state('children', id) ?? []) add(node.id, { ...row, node, level: row.level + 1 })
  }
  allTracks()?.forEach((track, strip) => add(track, { track, strip, level: 0 }))
  return all
})

function setOpen(id: number, open: boolean): void {
  const others = opened.peek().filter((other) => other !== id)
  opened.value = open && mayUse('device') ? [...others, id].slice(-LIMITS.openNodes) : others
}

function Watcher(): null {
  const [first, end] = useWindow(axis)
  const shown = axis.ids.value.slice(first, end).flatMap((id) => rows.value.get(id)?.strip ?? [])
  const [from = 0] = shown
  useWatch(...opened.value.map((id) => rows.value.has(id) && ({ topic: 'children', id } as const)), {
    topic: 'tree',
    window: [from, (shown.at(-1) ?? -1) + 1 - from],
  })
  return null
}

function TreeRow({ id }: { id: number }): VNode {
  const { node, track = 0, level = 0 } = rows.value.get(id) ?? {}
  const header = state('track', track)
  const open = opened.value.includes(id)
  const press = usePress({
    onPress() {
      if (node?.kind !== 'device') setOpen(id, true)
      if (!node) return showTrack(id)
      if (node.kind === 'chain') return showChain(id)
      showDevice(id)
      if (node.kind === 'device') makeWay()
    },
    onHold: () => !node && header && openTrackMenu({ id, header }),
  })
  const item = node ?? header
  if (!item) return <div class="waiting" />
  const name = named(item.name)
  const empty = open && state('children', id)?.length === 0
  return (
    <div
      class="tree-row"
      style={{ ...tint(item.color), '--level': Math.min(DEEPEST, level + (header?.depth ?? 0)) }}
    >
      <button
        type="button"
        class={node ? 'entry' : 'entry of-track'}
        aria-current={state(node ? 'selectedDevice' : 'selectedTrack') === id}
        {...press}
      >
        {node && <Icon name={node.kind} />}
        {item.kind === 'group' && <Icon name="folder" />}
        <span>
          <span class={empty ? 'ellipsis' : 'clamp'}>{empty ? name : breakable(name)}</span>
          {empty && <small>{item.kind === 'rack' ? 'No chains' : 'No devices'}</small>}
        </span>
      </button>
      {!node && header?.kind === 'group' && <FoldButton id={id} header={header} />}
      {item.kind !== 'device' && mayUse('device') && (
        <Button
          icon={open ? 'down' : 'right'}
          class="quiet"
          label={`${open ? 'Close' : 'Open'} ${name}`}
          onPress={() => setOpen(id, !open)}
        />
      )}
    </div>
  )
}

export function Tree(): VNode {
  const selected = state('selectedTrack') ?? 0
  // Rows keep one height however many are open, or they would shift under the finger.
  useIds(
    axis,
    () => [...rows.value.keys()],
    () => LIMITS.strips,
  )
  useLayoutEffect(() => setOpen(selected, true), [])
  let revealed = false
  useDrawing(() => void (revealed ||= axis.reveal(selected)), [selected])
  if (axis.ids.value.length === 0) return <NoTracks />
  return (
    <div class="tree">
      <Watcher />
      <Scroller y={axis} id="tree-rows" label="Tracks and devices">
        <Pane y={axis} height={axis.room}>
          <Items axis={axis} along="y">
            {(id) => <TreeRow id={id} />}
          </Items>
        </Pane>
      </Scroller>
      {(state('trackCount') ?? 0) > 4 * axis.fits.value && (
        <Overview axis={axis} along="y" label="Rows" controls="tree-rows" marked={selected} />
      )}
    </div>
  )
}
