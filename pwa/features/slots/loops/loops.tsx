// Gesture loops: a slot's recorded movement, repeated in time by the device.
import './loops.css'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { GestureLoop } from '../../../../protocol/table.ts'
import { preference, send, state } from '../../../state/index.ts'
import { Button, useDrawing } from '../../../ui/index.ts'
import { askFromList, CommandButton, offerUndo } from '../../../widgets/index.ts'

const LENGTHS = Array.from({ length: 16 }, (_, index) => index + 1)
const bars = preference('gestureBars', 2, LENGTHS)

export const barsText = (count: number): string => (count === 1 ? '1 bar' : `${count} bars`)

const STATUS = { waiting: 'Waiting', recording: 'Recording', playing: '', stopped: '' }

function Playhead({ loop: { start, beats } }: { loop: GestureLoop }): VNode {
  const line = useRef<HTMLElement>(null)
  useDrawing(() => {
    const turns = ((state('songPosition') ?? 0) - start) / beats
    line.current!.style.transform = `translateX(${(turns - Math.floor(turns)) * 100}%)`
  }, [start, beats])
  return <i ref={line} class="loop-playhead" />
}

/** On a fader, the movement against time. On a pad, the path of the finger. */
export function LoopDrawing({ slot, partner }: { slot: number; partner?: number }): VNode | null {
  const loop = state('gestureLoop', slot)
  if (!loop) return null
  const { outline, status } = loop
  const upward = partner ? state('gestureLoop', partner)?.outline : undefined
  const points = outline.map((position, index) =>
    upward ? [position, 1 - (upward[index] ?? 0)] : [index / Math.max(1, outline.length - 1), 1 - position],
  )
  return (
    <span class="loop" data-status={status}>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <polyline points={points.join(' ')} />
      </svg>
      {status === 'playing' && !upward && <Playhead loop={loop} />}
      <b>{STATUS[status] || barsText(loop.bars)}</b>
    </span>
  )
}

export function LoopButtons({ slot }: { slot: number }): VNode {
  const loop = state('gestureLoop', slot)
  if (!loop) {
    return (
      <CommandButton
        icon="record"
        label={`Record a loop on slot ${slot}`}
        class="quiet danger"
        needs="loopRecord"
        onPress={() => send('loopRecord', slot, bars.value)}
      />
    )
  }
  const stopped = loop.status === 'stopped'
  const clear = (): void => {
    send('loopClear', slot)
    offerUndo(`Deleted the loop of slot ${slot}`)
  }
  return (
    <>
      <CommandButton
        icon={stopped ? 'play' : 'stop'}
        label={`${stopped ? 'Play' : 'Stop'} the loop of slot ${slot}`}
        class="quiet"
        needs="loopPlay"
        onPress={() => send('loopPlay', slot, stopped)}
      />
      <CommandButton
        icon="trash"
        label={`Delete the loop of slot ${slot}`}
        class="quiet"
        needs="loopClear"
        unless={loop.outline.length === 0 && 'Nothing has been recorded yet'}
        onPress={clear}
      />
    </>
  )
}

export function LoopStrip(): VNode {
  const choose = (): void =>
    askFromList(
      'Length of new loops',
      LENGTHS.map(barsText),
      bars.value - 1,
      (index) => (bars.value = index + 1),
    )
  return (
    <div class="strip-bar">
      <small class="grow">
        {state('playing') === false && 'Live must be playing. '}Tap the dot under a slot, then move it. The
        movement repeats in time, and your finger always overrides it.
      </small>
      <Button icon="loop" label={`Length of new loops: ${barsText(bars.value)}`} onPress={choose}>
        {barsText(bars.value)}
      </Button>
    </div>
  )
}
