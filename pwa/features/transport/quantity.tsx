// A fader for the tempo, or for a time in the song.
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { can, complain, send, state } from '../../state/index.ts'
import { clamp } from '../../ui/index.ts'
import { Fader, type Target } from '../../widgets/index.ts'

/** How much of the scale a value keeps clear of, at either end. */
const EDGE = 0.1

export interface Quantity {
  label: string
  read: 'tempo' | 'songPosition' | 'loopStart' | 'loopLength'
  command: 'tempo' | 'scrub' | 'loopStart' | 'loopLength'
  low: number
  high: number
  /** How far it can go, beyond the scale too. */
  limits: [number, number]
  /** A drag moves in steps of this. */
  grain: number
  format(value: number): string
  parse(text: string): number
}

/** A drag counts from the value that it finds, so a value that is off the scale or the grain never jumps. */
export function QuantityFader({
  label,
  read,
  command,
  low,
  high,
  limits,
  grain,
  format,
  parse,
}: Quantity): VNode {
  const drag = useRef<{ from: number; start: number; sent: number } | null>(null)
  const now = (): number => state(read) ?? low
  // Off the scale, there is still room to move either way.
  const placeOf = (value: number): number =>
    clamp((value - low) / (high - low), value > limits[0] ? EDGE : 0, value < limits[1] ? 1 - EDGE : 1)
  const target: Target = {
    key: command,
    level: () => [placeOf(now()), format(now()), 0],
    touch(held) {
      drag.current = held ? { from: now(), start: placeOf(now()), sent: 0 } : null
      if (command !== 'scrub') send('transportTouch', held)
    },
    move(position) {
      const moving = drag.current
      const steps = moving && Math.round(((position - moving.start) * (high - low)) / grain)
      if (!moving || steps === moving.sent) return
      moving.sent = steps!
      send(command, clamp(moving.from + moving.sent * grain, ...limits))
    },
    type(text) {
      const value = parse(text)
      if (Number.isNaN(value)) complain(`Type it like ${format(now())}`)
      else send(command, value)
    },
  }
  return <Fader horizontal target={target} label={label} name={label} disabled={!can(command)} />
}
