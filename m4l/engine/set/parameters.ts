// A parameter has three numbers that look alike: its value in Live's range, its position from 0 to 1,
// and the figure in its text. Every function here says which it means.
import { STUCK, UNITY } from '../../../protocol/table.ts'
import type { Automation, Control, Level, Stuck } from '../../../protocol/table.ts'
import { toAtom, toText } from '../live/atoms.ts'
import type { Live } from '../live/live.ts'
import type { Id } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import { locate } from './location.ts'

export type Parameter = Id<'DeviceParameter'>

export interface Range {
  min: number
  max: number
  stepped: boolean
}

const FADER: Range = { min: 0, max: 1, stepped: false }
const BALANCE: Range = { min: -1, max: 1, stepped: false }
/** The API gives a mixer's ranges as these, so there is no need to ask Live. */
const MIXER_RANGES: Record<string, Range> = {
  volume: FADER,
  sends: FADER,
  panning: BALANCE,
  crossfader: BALANCE,
}

const ROUNDING_NOISE = 1e-9
/** Of a range. Less than a finger or the mouse can move. */
const SLACK = 5e-4

export const clamp = (position: number): number => Math.min(1, Math.max(0, position))

export const isVolume = (live: Live, parameter: Parameter): boolean =>
  live.origin(parameter)?.member === 'volume'

export function rangeOf(live: Live, parameter: Parameter): Range {
  const origin = live.origin(parameter)
  const owner = origin && live.origin(origin.parent)?.parent
  const onTrack = owner !== undefined && live.origin(owner)?.parent === live.song
  return (
    (onTrack && origin && MIXER_RANGES[origin.member]) || {
      min: live.get(parameter, 'min'),
      max: live.get(parameter, 'max'),
      stepped: live.get(parameter, 'is_quantized'),
    }
  )
}

export function toPosition({ min, max }: Range, value: number): number {
  return max > min ? clamp((value - min) / (max - min)) : 0
}

export function toValue({ min, max, stepped }: Range, position: number): number {
  const offset = clamp(position) * (max - min)
  const value = min + (stepped ? Math.round(offset) : offset)
  return Math.min(max, Math.max(min, Math.abs(value) < ROUNDING_NOISE ? 0 : value))
}

/** Live's values have 24 bits; more digits are only noise on the wire. */
export const tidy = (value: number): number => Number(value.toPrecision(7))

/** For keeping: it leads back to the very same value. */
export const exactPositionOf = (live: Live, parameter: Parameter): number =>
  toPosition(rangeOf(live, parameter), live.get(parameter, 'value'))

export const positionOf = (live: Live, parameter: Parameter): number => tidy(exactPositionOf(live, parameter))

/** Positions closer than this count as the same. Live rounds some values, such as semitones, without saying so. */
export function slackOf(live: Live, parameter: Parameter): number {
  const { min, max, stepped } = rangeOf(live, parameter)
  const rounds = !stepped && max - min > 2 && Number.isInteger(live.get(parameter, 'value'))
  return rounds ? Math.max(SLACK, 0.99 / (max - min)) : SLACK
}

/** For jobs and memos; see `Live.ask`. */
export function textFor(live: Live, parameter: Parameter, value: number): string {
  return toText(live.ask(parameter, 'str_for_value', toAtom(value)))
}

export function textOf(live: Live, parameter: Parameter): string {
  return live.memo(`text ${parameter}`, () => {
    // A renamed parameter may be another one, with other units.
    const { min, max, stepped } = rangeOf(live, parameter)
    const value = Math.min(max, Math.max(min, live.get(parameter, 'value')))
    const items = stepped ? live.get(parameter, 'value_items') : []
    return (items.length === max - min + 1 && items[value - min]) || textFor(live, parameter, value)
  })
}

export function textAt(live: Live, parameter: Parameter, position: number): string {
  return live.memo(`text ${parameter} at ${position}`, () =>
    textFor(live, parameter, toValue(rangeOf(live, parameter), position)),
  )
}

export const automationOf = (live: Live, parameter: Parameter): Automation =>
  live.get(parameter, 'automation_state') as Automation

export function levelOf(live: Live, parameter: Parameter): Level {
  return [positionOf(live, parameter), textOf(live, parameter), automationOf(live, parameter)]
}

/** `is_enabled` cannot be observed, but a parameter that is owned leaves the active `state`, 0. */
export function isEnabled(live: Live, parameter: Parameter): boolean {
  return live.memo(`enabled ${parameter}`, () => {
    if (live.get(parameter, 'state') === 0) return true
    automationOf(live, parameter)
    live.scheduler.beforeRead()
    return live.get(parameter, 'is_enabled')
  })
}

/** For a parameter that is not enabled. Live gives no reason, so it follows from where the parameter is. */
function stuckOf(live: Live, parameter: Parameter): Stuck {
  const location = locate(live, parameter)
  if (!location) return 'controlled'
  const { track, chain, device, member, steps } = location
  // A frozen track's own mixer still moves.
  if (!chain && !device)
    return member === 'sends' && steps[0]?.member === 'return_tracks' ? 'inactive' : 'controlled'
  if (steps[0]?.member === 'tracks' && live.get(track, 'is_frozen')) return 'frozen'
  return chain || (device && live.type(device) === 'RackDevice') ? 'macro' : 'controlled'
}

export const whyStuck = (live: Live, parameter: Parameter): string => STUCK[stuckOf(live, parameter)]

export function controlOf(live: Live, parameter: Parameter): Control {
  const range = rangeOf(live, parameter)
  const { min, max, stepped } = range
  // A gain from -70 to 6 dB spans 0 too, but is no bipolar control.
  const bipolar = !stepped && min < 0 && Math.abs(min + max) <= (max - min) / 4
  const enabled = isEnabled(live, parameter)
  return {
    name: live.get(parameter, 'name'),
    steps: stepped ? Math.round(max - min) + 1 : 0,
    items: stepped ? live.get(parameter, 'value_items') : [],
    origin: bipolar ? tidy(toPosition(range, 0)) : 0,
    enabled,
    ...(!enabled && { stuck: stuckOf(live, parameter) }),
    ...(isVolume(live, parameter) && { unity: UNITY }),
  }
}

export function defaultPositionOf(live: Live, parameter: Parameter): number {
  const range = rangeOf(live, parameter)
  if (range.stepped) refuse('Live gives no default for a switch or a list')
  return toPosition(range, live.get(parameter, 'default_value'))
}
