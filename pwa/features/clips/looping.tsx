// Fixed-length recording, and what a looper does to a clip afterwards.
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { CLIP_STATE } from '../../../protocol/table.ts'
import { preference, send, state, useWatch } from '../../state/index.ts'
import { Choice, Field } from '../../ui/index.ts'
import { CommandButton, named, RetakeKey } from '../../widgets/index.ts'

export interface Place {
  track: number
  scene: number
}

export const LOOP_BARS = [1, 2, 4, 8]
/** Live's numbers for its grids. */
const GRIDS = [
  [1, '1/4'],
  [2, '1/8'],
  [3, '1/8T'],
  [5, '1/16'],
  [6, '1/16T'],
  [8, '1/32'],
] as const

/** 0 when off. Not kept between launches, since it turns a tap that stops into one that records. */
export const loopBars = signal(0)
/** While it is on, a tap opens the menu of a clip, slot or scene, and launches nothing. */
export const editing = signal(false)

/** The clip that the next tap on an empty slot copies. */
export const copied = signal<(Place & { title: string }) | null>(null)

/** The slot last touched or found, which the looper's tools act on. With no track, a scene. */
export const lastTouched = signal<Partial<Place>>({})
const grid = preference<number>(
  'quantizeGrid',
  5,
  GRIDS.map(([number]) => number),
)

export function LoopLength(): VNode {
  return (
    <div class="row loop-length">
      <small>Loop bars</small>
      <Choice
        label="Loop length in bars"
        value={loopBars.value}
        options={[0, ...LOOP_BARS].map((bars) => [bars, bars ? String(bars) : 'Off'])}
        onChange={(bars) => (loopBars.value = bars)}
      />
    </div>
  )
}

export function QuantizeGrid(): VNode {
  return (
    <Field label="Quantize to">
      <Choice label="Quantize to" value={grid.value} options={GRIDS} onChange={(to) => (grid.value = to)} />
    </Field>
  )
}

export function ClipTools({ track = 0, scene = 0 }: Partial<Place>): VNode {
  const cell = state('cell', track, scene)
  const noClip = (cell?.length !== 3 || state('track', track)?.kind !== 'track') && 'Tap a clip first'
  const here = state('recordings')?.find((each) => each.track === track && each.scene === scene)
  const taking = here?.kind === 'take' && 'Wait until the take has ended'
  const recording = here ? !taking : !noClip && cell?.[0] === CLIP_STATE.recording
  const tools = [
    ['Double', 'cellDouble', () => send('cellDouble', track, scene, null)],
    ['Duplicate', 'cellDuplicate', () => send('cellDuplicate', track, scene, null)],
    ['Quantize', 'cellQuantize', () => send('cellQuantize', track, scene, grid.value)],
  ] as const
  return (
    <div class="keys clip-tools">
      <CommandButton
        class="arm"
        on={recording}
        needs="cellOverdub"
        unless={noClip || taking}
        onPress={() => send('cellOverdub', track, scene, !recording)}
      >
        Overdub
      </CommandButton>
      {tools.map(([name, needs, run]) => (
        <CommandButton key={name} needs={needs} unless={noClip || taking} onPress={run}>
          {name}
        </CommandButton>
      ))}
    </div>
  )
}

/** The looper's tools without a menu, so that the other hand can go on playing. */
export function Looper(): VNode {
  const { track = 0, scene = 0 } = lastTouched.value
  useWatch(track > 0 && scene > 0 && { topic: 'cell', track, scene })
  const cell = state('cell', track, scene)
  const names = cell?.length === 3 && [named(state('track', track)?.name), cell[1]].filter(Boolean)
  return (
    <div class="toolbar looper">
      <small class="grow ellipsis">{names ? names.join(' · ') : 'Tap an empty slot to record a loop.'}</small>
      <RetakeKey />
      <ClipTools track={track} scene={scene} />
    </div>
  )
}

/** Large enough to read from across the stage. The clips around it stay visible and playable. */
export function Countdown({ track }: { track: number }): VNode | null {
  const beats = state('countdown', track)
  if (!beats) return null
  const name = named(state('track', track)?.name)
  return (
    <div class="countdown" role="timer" aria-label={`Beats left to record on ${name}`}>
      <b>{beats}</b>
      <span class="ellipsis">{name}</span>
    </div>
  )
}
