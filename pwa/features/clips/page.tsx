import './clips.css'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import {
  goTo,
  onEvent,
  page,
  send,
  state,
  useJump,
  useWatch,
  whyBarred,
  type Destination,
} from '../../state/index.ts'
import { Button, clamp } from '../../ui/index.ts'
import { Axis, Items, Overview, Pane, Scroller, useIds, useWindow } from '../../ui/scroll/index.ts'
import { CommandButton, NewTrackKey, NoTracks, StopButton, TrackName } from '../../widgets/index.ts'
import { ClipCell, ColumnKeys, SceneCell } from './cells.tsx'
import { copied, Countdown, editing, lastTouched, loopBars, Looper, LoopLength } from './looping.tsx'
import type { FirstTopics } from '../feature.ts'

/** The largest square window that the device accepts. */
const MOST = 45

const CELL = { width: 94, height: 56 }
/** About what the names, the scenes and the bars take of the window, in pixels. */
const AROUND = { width: 190, height: 210 }
const columns = new Axis({ min: CELL.width, max: 180, most: MOST - 2 })
const rows = new Axis({ min: CELL.height, max: 124, most: MOST - 2 })

function Watcher(): VNode {
  const [left, right] = useWindow(columns)
  const [top, bottom] = useWindow(rows)
  useWatch(
    { topic: 'grid', window: [left, top, right, bottom] },
    {
      topic: 'grid',
      window: [Math.max(0, left - 1), Math.max(0, top - 1), right + 1, bottom + 1],
      ahead: true,
    },
  )
  return (
    <div class="countdowns">
      {columns.ids.value.slice(left, right).map((id) => (
        <Countdown key={id} track={id} />
      ))}
    </div>
  )
}

function ColumnName({ id }: { id: number }): VNode {
  const header = state('track', id)
  return header ? <TrackName id={id} header={header} /> : <div class="waiting" />
}

function Column({ id }: { id: number }): VNode {
  return (
    <Items axis={rows} along="y">
      {(scene, row) => <ClipCell track={id} scene={scene} row={row} />}
    </Items>
  )
}

function Grid(): VNode {
  const across = (Part: (props: { id: number }) => VNode | null): VNode => (
    <Items axis={columns} along="x">
      {(id) => <Part id={id} />}
    </Items>
  )
  return (
    <Scroller x={columns} y={rows} id="clip-grid" label="Clips" class="clip-grid">
      <Pane x={columns}>{across(ColumnName)}</Pane>
      <CommandButton needs="captureScene" label="Capture scene" onPress={() => send('captureScene', null)}>
        Capture
      </CommandButton>
      <Pane x={columns} y={rows} width={columns.room} height={rows.room} class="cells">
        {across(Column)}
      </Pane>
      <Pane y={rows}>
        <Items axis={rows} along="y">
          {(id, row) => <SceneCell id={id} row={row} />}
        </Items>
      </Pane>
      <Pane x={columns}>{across(ColumnKeys)}</Pane>
      <StopButton tap="stopAll" hold="stopAllHeld" label="Stop all clips">
        Stop all
      </StopButton>
    </Scroller>
  )
}

function bringOnScreen({ track, scene }: Destination): boolean {
  if ((track && !columns.reveal(track)) || (scene && !rows.reveal(scene))) return false
  if (scene) lastTouched.value = { track, scene }
  return true
}

export function ClipsPage(): VNode {
  useIds(
    columns,
    () => state('tracks'),
    () => state('trackCount'),
  )
  useIds(rows, () => state('scenes'))
  useJump('clips', bringOnScreen)
  useEffect(
    () => onEvent('made', (made) => (made.scene || page.peek() === 'clips') && goTo('clips', made)),
    [],
  )
  // It would be a surprise, in a show, to come back to a grid that launches nothing.
  useEffect(() => () => void ((editing.value = false), (copied.value = null)), [])
  return (
    <div class={editing.value ? 'tracks-page editing' : 'tracks-page'}>
      <div class="clip-area">
        {columns.ids.value.length > 0 ? <Grid /> : <NoTracks />}
        <Overview axis={rows} along="y" label="Scenes" controls="clip-grid" marked={state('selectedScene')} />
        <Watcher />
      </div>
      {copied.value && (
        <div class="row copying">
          <small class="grow">Tap an empty slot for the copy of {copied.value.title}.</small>
          <Button onPress={() => (copied.value = null)}>Cancel</Button>
        </div>
      )}
      {loopBars.value > 0 && <Looper />}
      <div class="toolbar wrap">
        <LoopLength />
        <Button
          icon="edit"
          label="Edit clips and scenes"
          class="quiet"
          on={editing.value}
          onPress={() => (editing.value = !editing.value)}
        />
        <NewTrackKey />
        {!whyBarred('newScene') && (
          <CommandButton
            icon="plus"
            label="New scene"
            class="quiet"
            needs="newScene"
            onPress={() => send('newScene')}
          >
            Scene
          </CommandButton>
        )}
        <Overview
          axis={columns}
          along="x"
          label="Tracks"
          controls="clip-grid"
          marked={state('selectedTrack')}
        />
      </div>
    </div>
  )
}

/** The scenes alone, beside another page. */
export function SceneList(): VNode {
  useIds(rows, () => state('scenes'))
  const [top, bottom] = useWindow(rows)
  useWatch({ topic: 'grid', window: [0, top, 0, bottom] })
  return (
    <div class="tracks-page scene-list">
      <Scroller y={rows} id="scene-list" label="Scenes">
        <Pane y={rows} height={rows.room}>
          <Items axis={rows} along="y">
            {(id, row) => <SceneCell id={id} row={row} />}
          </Items>
        </Pane>
      </Scroller>
      <StopButton tap="stopAll" hold="stopAllHeld" label="Stop all clips">
        Stop all
      </StopButton>
    </div>
  )
}

export const firstTopics: FirstTopics = () => {
  const fit = (room: number, side: keyof typeof CELL): number =>
    clamp(Math.floor((room - AROUND[side]) / CELL[side]), 1, MOST)
  return [{ topic: 'grid', window: [0, 0, fit(innerWidth, 'width'), fit(innerHeight, 'height')] }]
}

export { HELP } from './help.ts'
