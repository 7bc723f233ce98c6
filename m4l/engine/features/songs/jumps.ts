// Has Live itself time a jump: the launch quantization is set so that its next line is the place to leave.
import { toText } from '../../live/atoms.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { unlessRefused } from '../../refusal.ts'
import { metre } from '../../set/time.ts'
import type { Writer } from '../../runtime/writer.ts'

/** Values of `clip_trigger_quantization`. */
export const NONE = 0
const BAR = 4
const BEATS = new Map([
  [5, 2],
  [7, 1],
  [9, 1 / 2],
  [11, 1 / 4],
])
const SLACK_BEATS = 1e-3

export interface Exit {
  quantization: number
  /** A jump that is asked for after `from` comes at `at`, in song time. */
  from: number
  at: number
}

/** In beats. A triplet, or anything finer than a sixteenth, counts as a sixteenth. */
export const gridOf = (live: Live, quantization: number): number =>
  quantization === NONE
    ? 0
    : quantization <= BAR
      ? metre(live).bar * 2 ** (BAR - quantization)
      : (BEATS.get(quantization) ?? 1 / 4)

/** Bars do not begin at multiples of their length once the signature has changed, so Live is asked. */
function barStart(live: Live, time: number): number {
  const [, count = 1, sixteenth = 1] = toText(live.ask(live.song, 'get_current_beats_song_time'))
    .split('.')
    .map(Number)
  const inBar = (count - 1) * metre(live).count + (sixteenth - 1) / 4
  return Math.floor(time * 4 + SLACK_BEATS) / 4 - (inBar || 0)
}

/**
 * A grid that has a line at `end`, Live's own if it can be. It must be at least `least` beats wide, or a late
 * Task would miss it. If there is none, the last line before `end` serves.
 */
export function exitAt(live: Live, time: number, end: number, least: number): Exit {
  const { bar } = metre(live)
  const origin = barStart(live, time)
  const inBar = (((end - origin + SLACK_BEATS) % bar) + bar) % bar
  const all = [BAR, ...BEATS.keys()].filter((each) => each === BAR || gridOf(live, each) >= least)
  const pastLine = (each: number): number => inBar % gridOf(live, each)
  // Lines of a grid that does not divide the bar are in doubt.
  const grids = all.filter((each) => bar % gridOf(live, each) === 0 || (each !== 5 && origin % 1 === 0))
  const fitting = grids.filter((each) => pastLine(each) < 2 * SLACK_BEATS)
  const own = live.get(live.song, 'clip_trigger_quantization')
  const quantization = fitting.includes(own) ? own : (fitting[0] ?? (grids.at(-1) as number))
  const at = end - Math.max(0, pastLine(quantization) - SLACK_BEATS)
  return { quantization, from: at - gridOf(live, quantization) + SLACK_BEATS, at }
}

export class Jumps {
  private borrowed: { write: Writer; own: number; lent: number } | undefined

  constructor(private readonly live: Live) {}

  jump(write: Writer, cue: Id<'CuePoint'>, quantization: number): void {
    const { live } = this
    const present = live.get(live.song, 'clip_trigger_quantization')
    if (present !== quantization) {
      write.set(live.song, 'clip_trigger_quantization', quantization)
      this.borrowed = { write, own: this.borrowed?.own ?? present, lent: quantization }
    }
    write.call(cue, 'jump')
  }

  /** Once the jump has come. A quantization that the musician has chosen since is left alone. */
  putBack(): void {
    const { live, borrowed } = this
    this.borrowed = undefined
    if (!borrowed || live.get(live.song, 'clip_trigger_quantization') !== borrowed.lent) return
    unlessRefused(() =>
      borrowed.write.with({ ending: true }).set(live.song, 'clip_trigger_quantization', borrowed.own),
    )
  }
}
