// The set's cue points, or its scenes if it has none. A long list is read once, and only those on
// screen or about to play are observed.
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { mapAll, untracked, Value } from '../../live/signals.ts'
import type { Mark, MarkId } from './names.ts'

const OBSERVED = 64
/** A list that was read this recently is not read again. */
const FRESH_MS = 5000

export class Marks {
  private readonly known = new Map<MarkId, Mark>()
  private readonly changes = new Value(0)
  private readAt = -Infinity
  private rereading = false

  constructor(private readonly live: Live) {}

  get source(): 'cues' | 'scenes' {
    return this.live.get(this.live.song, 'cue_points').length > 0 ? 'cues' : 'scenes'
  }

  all(): Mark[] {
    const [ids, byRow] = [this.ids(), this.source === 'scenes']
    this.changes.get()
    const marks = mapAll(ids, (id) => (ids.length <= OBSERVED ? this.read(id) : this.recall(id)))
    return byRow ? marks.map((mark, row) => ({ ...mark, time: row })) : marks
  }

  /** Keeps these up to date for as long as the reader asks. */
  observe(wanted: readonly MarkId[]): void {
    const ids = this.ids()
    if (ids.length <= OBSERVED) return
    const marks = mapAll(
      wanted.filter((id) => ids.includes(id)),
      (id) => this.read(id),
    )
    if (marks.some((mark) => this.differs(mark)))
      this.live.scheduler.after(0, () => marks.forEach((mark) => this.note(mark)))
  }

  /** For the moments at which one that is not observed may have changed unseen. */
  reread(): void {
    if (this.rereading || this.known.size === 0 || Date.now() - this.readAt < FRESH_MS) return
    this.rereading = true
    this.live.scheduler.start(this.readAll())
  }

  private ids(): readonly MarkId[] {
    return this.live.get(this.live.song, this.source === 'cues' ? 'cue_points' : 'scenes')
  }

  private read(id: MarkId): Mark {
    const { live } = this
    const isCue = live.origin(id)?.member === 'cue_points'
    const cue = id as Id<'CuePoint'>
    return { id, name: live.get(cue, 'name'), time: isCue ? live.get(cue, 'time') : 0 }
  }

  private recall(id: MarkId): Mark {
    if (!this.known.has(id)) {
      this.live.scheduler.beforeRead()
      if (this.known.size === 0) this.readAt = Date.now()
      this.known.set(
        id,
        untracked(() => this.read(id)),
      )
    }
    return this.known.get(id) as Mark
  }

  private differs({ id, name, time }: Mark): boolean {
    const known = this.known.get(id)
    return known !== undefined && (known.name !== name || known.time !== time)
  }

  private note(mark: Mark): void {
    if (this.differs(mark)) this.changes.set(this.changes.peek() + 1)
    this.known.set(mark.id, mark)
  }

  private *readAll(): Job {
    const gone = new Set(this.known.keys())
    try {
      yield* this.live.scheduler.each(
        () => this.ids(),
        (id) => void (gone.delete(id) && this.note(this.read(id))),
      )
      for (const id of gone) this.known.delete(id)
    } finally {
      this.rereading = false
      this.readAt = Date.now()
    }
  }
}
