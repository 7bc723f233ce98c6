// What the grid is made of: slots, scenes, and the keys under each track.
import { useComputed } from '@preact/signals'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { CLIP_STATE } from '../../../protocol/table.ts'
import { gate, send, state } from '../../state/index.ts'
import { Icon, tint, useDrawing, usePress, type IconName } from '../../ui/index.ts'
import { ArmOrFold, CommandButton, named, NarrowName } from '../../widgets/index.ts'
import { lastTouched, loopBars, type Place } from './looping.tsx'
import { openCellMenu, openSceneMenu } from './menus.tsx'

/** Each state has its own sign as well as its own fill, so that none depends on colour. */
const SIGNS = {
  empty: 'stop',
  stopped: 'play',
  playing: 'play',
  stopping: 'stop',
  triggered: 'play',
  recording: 'record',
  armed: 'ring',
  'about to record': 'record',
} satisfies Record<string, IconName>
type Status = keyof typeof SIGNS

const STATUSES: Record<number, Status> = {
  [CLIP_STATE.stopped]: 'stopped',
  [CLIP_STATE.playing]: 'playing',
  [CLIP_STATE.triggered]: 'triggered',
  [CLIP_STATE.recording]: 'recording',
  [CLIP_STATE.armed]: 'armed',
  [CLIP_STATE.armedFired]: 'about to record',
}

function Progress({ track }: { track: number }): VNode {
  const bar = useRef<HTMLElement>(null)
  const drawn = useRef(Infinity)
  useDrawing(() => {
    const progress = (state('progress', track) ?? 0) / 1000
    // It glides between reports, but not back to the start of the loop.
    bar.current!.style.transitionDuration = progress < drawn.current ? '0s' : ''
    bar.current!.style.transform = `scaleX(${(drawn.current = progress)})`
  }, [track])
  return (
    <i class="clip-progress">
      <i ref={bar} />
    </i>
  )
}

export function ClipCell({ track, scene, row }: Place & { row: number }): VNode {
  const cell = state('cell', track, scene)
  const column = state('column', track)
  const header = state('track', track)
  const touched = useComputed(() => lastTouched.value.track === track && lastTouched.value.scene === scene)
  const clip = cell?.length === 3 ? { name: cell[1], color: cell[2] } : undefined
  const group = header?.kind === 'group'
  const bars = !clip && column?.arm !== undefined ? loopBars.value : 0
  let status = STATUSES[cell?.[0] ?? 0] ?? (bars ? 'armed' : 'empty')
  if (status === 'playing' && column?.stopping) status = 'stopping'
  const offer = bars > 0 && status === 'armed' ? `${bars} bar${bars > 1 ? 's' : ''}` : ''
  const place = `${named(header?.name)}, scene ${row + 1}`
  const title = clip?.name ? `${clip.name}, ${place}` : place

  const launch = gate(bars ? 'cellRecord' : 'cellLaunch')
  const press = usePress({
    ...launch,
    onPress() {
      lastTouched.value = { track, scene }
      if (bars) send('cellRecord', track, scene, bars)
      else send('cellLaunch', track, scene, null)
    },
    onHold() {
      if (group && clip) return
      lastTouched.value = { track, scene }
      openCellMenu(clip?.name || place, { track, scene })
    },
  })
  if (!cell) return <div class="cell" />
  return (
    <button
      type="button"
      class={`cell ${clip ? 'clip' : ''} ${group ? 'grouped' : ''} ${touched.value ? 'touched' : ''}`}
      data-status={status}
      style={clip && tint(clip.color)}
      aria-label={`${title}, ${offer ? `record ${offer}` : status}`}
      aria-disabled={launch.disabled}
      {...press}
    >
      {!group && clip && column?.playing === scene && <Progress track={track} />}
      {(clip || bars > 0 || cell[1] === 1) && <Icon name={SIGNS[status]} />}
      <NarrowName name={clip ? clip.name : offer} />
    </button>
  )
}

export function SceneCell({ id, row }: { id: number; row: number }): VNode {
  const scene = state('scene', id)
  const title = scene?.name ? `${scene.name}, scene ${row + 1}` : `Scene ${row + 1}`
  const { track, scene: touched } = lastTouched.value
  const launch = gate('sceneFire', !scene && 'This scene is still loading')
  const press = usePress({
    ...launch,
    onPress: () => send('sceneFire', id, null),
    onHold: () => openSceneMenu(scene?.name || title, id),
  })
  return (
    <button
      type="button"
      class={`cell scene ${!track && touched === id ? 'touched' : ''}`}
      data-number={row + 1}
      data-status={scene?.triggered ? 'triggered' : undefined}
      style={tint(scene?.color || undefined)}
      aria-label={scene?.triggered ? `${title}, triggered` : title}
      aria-current={state('selectedScene') === id}
      aria-disabled={launch.disabled}
      {...press}
    >
      <Icon name="play" />
      <span class="clamp">{scene?.name}</span>
    </button>
  )
}

/** The stop key carries the progress too, for a clip that plays out of sight. */
export function ColumnKeys({ id }: { id: number }): VNode | null {
  const header = state('track', id)
  const column = state('column', id)
  if (!header || !column) return null
  return (
    <div class="keys" style={tint(header.color)}>
      <CommandButton
        icon="stop"
        class={`column-stop ${column.stopping ? 'pending' : column.playing ? 'running' : ''}`}
        label={`Stop ${named(header.name)}${column.stopping ? ', waiting for the beat' : ''}`}
        needs="trackStop"
        onPress={() => send('trackStop', id, null)}
      >
        {column.playing ? <Progress track={id} /> : undefined}
      </CommandButton>
      <ArmOrFold id={id} header={header} arm={column.arm} />
    </div>
  )
}
