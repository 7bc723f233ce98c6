// What the grid is made of: slots, scenes, and the keys under each track.
import { useComputed } from '@preact/signals'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { CLIP_STATE } from '../../../protocol/table.ts'
import { gate, send, state } from '../../state/index.ts'
import { Icon, tint, useDrawing, usePress, useSustain, type IconName } from '../../ui/index.ts'
import { ArmOrFold, CommandButton, named, NarrowName } from '../../widgets/index.ts'
import { copied, editing, lastTouched, loopBars, type Place } from './looping.tsx'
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
  const traits = state('cellTraits', track, scene)
  // Live records only into a slot that has a stop button.
  const inert = !clip && cell?.[1] === 0
  const bars = !clip && !inert && column?.arm !== undefined ? loopBars.value : 0
  let status = inert ? 'empty' : (STATUSES[cell?.[0] ?? 0] ?? (bars ? 'armed' : 'empty'))
  if (status === 'playing' && column?.stopping) status = 'stopping'
  const offer = bars > 0 && status === 'armed' ? `${bars} bar${bars > 1 ? 's' : ''}` : ''
  const place = `${named(header?.name)}, scene ${row + 1}`
  const title = clip?.name ? `${clip.name}, ${place}` : place

  const launch = gate(bars ? 'cellRecord' : 'cellLaunch')
  function openMenu(): void {
    if (group && clip) return
    lastTouched.value = { track, scene }
    openCellMenu(clip?.name || place, { track, scene })
  }
  function fire(): void {
    const source = copied.peek()
    copied.value = null
    if (source) return send('cellCopy', source.track, source.scene, { track, scene })
    lastTouched.value = { track, scene }
    if (bars) send('cellRecord', track, scene, bars)
    else send('cellLaunch', track, scene, null)
  }
  const tap = usePress({
    ...launch,
    onPress: editing.value && !copied.value ? openMenu : fire,
    onHold: openMenu,
  })
  const hold = useSustain({
    ...launch,
    onChange(down) {
      lastTouched.value = { track, scene }
      send('cellPress', track, scene, down)
    },
  })
  const press = traits?.held && !editing.value && !copied.value ? hold : tap
  const more = [traits?.off && 'deactivated', traits?.held && 'plays while held'].filter(Boolean)
  if (!cell) return <div class="cell" />
  return (
    <button
      type="button"
      class={`cell ${clip ? 'clip' : ''} ${group ? 'grouped' : ''} ${touched.value ? 'touched' : ''}`}
      data-status={status}
      data-off={traits?.off || undefined}
      data-held={traits?.held || undefined}
      style={clip && tint(clip.color)}
      aria-label={[title, offer ? `record ${offer}` : status, ...more].join(', ')}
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
  const openMenu = (): void => openSceneMenu(scene?.name || title, id)
  const press = usePress({
    ...launch,
    onPress: editing.value ? openMenu : () => send('sceneFire', id, null),
    onHold: openMenu,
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
