// Loops a section with Live's own loop, and afterwards puts that loop back as it was.
import type { Live } from '../../live/live.ts'
import { Value } from '../../live/signals.ts'
import { unlessRefused } from '../../refusal.ts'
import type { Writer } from '../../runtime/writer.ts'
import type { Section } from './names.ts'

/** Live's loop switch lands on its next tick, and until then the loop must stay where it is. */
const SWITCH_MS = 250

interface Looped {
  section: Section
  write: Writer
  since: number
  before: { start: number; length: number }
}

export class SectionLoop {
  readonly looped = new Value<Looped | null>(null)
  /** It is let go once the playhead is far enough from the end for what follows to be timed. */
  releasing = false
  private restoring: { before: Looped['before']; cancel(): void } | undefined

  constructor(private readonly live: Live) {}

  begin(write: Writer, section: Section): void {
    const { live } = this
    const { song } = live
    const before = this.looped.peek()?.before ??
      this.restoring?.before ?? { start: live.get(song, 'loop_start'), length: live.get(song, 'loop_length') }
    this.place(write, section.start, section.end - section.start)
    write.set(song, 'loop', true)
    this.restoring?.cancel()
    this.restoring = undefined
    this.releasing = false
    this.looped.set({ section, write, before, since: Date.now() })
  }

  /** Whether the musician has switched Live's loop off, or moved it, since. */
  get isTakenOver(): boolean {
    const { live } = this
    const looped = this.looped.get()
    if (!looped) return false
    const { start, end } = looped.section
    const isOff = !live.get(live.song, 'loop') && Date.now() - looped.since > SWITCH_MS
    const moved = live.get(live.song, 'loop_start') - start
    return isOff || Math.abs(moved) + Math.abs(live.get(live.song, 'loop_length') - (end - start)) > 1e-3
  }

  forget(): void {
    this.looped.set(null)
  }

  end(): void {
    const looped = this.looped.peek()
    if (!looped) return
    this.forget()
    const { before } = looped
    const write = looped.write.with({ ending: true })
    write.set(this.live.song, 'loop', false)
    const cancel = this.live.scheduler.after(SWITCH_MS, () => {
      this.restoring = undefined
      if (!this.live.fresh(this.live.song, 'loop'))
        unlessRefused(() => this.place(write, before.start, before.length))
    })
    this.restoring = { before, cancel }
  }

  /** The loop never reaches past the later of its two ends on the way, which Live would refuse. */
  private place(write: Writer, start: number, length: number): void {
    const { song } = this.live
    const shrinks = length < this.live.get(song, 'loop_length')
    if (shrinks) write.set(song, 'loop_length', length)
    write.set(song, 'loop_start', start)
    if (!shrinks) write.set(song, 'loop_length', length)
  }
}
