// Search by name. The set is read only until there are results enough, and once for all keystrokes.
import type { Found } from '../../../../protocol/table.ts'
import type { Job } from '../../live/scheduler.ts'
import { folded } from '../../set/letters.ts'
import { searchWords } from '../../set/names.ts'
import type { Reply } from '../../runtime/reply.ts'
import type { Session } from '../../runtime/session.ts'
import { Crawl, type Entry } from './crawl.ts'

const MAX_RESULTS = 50
const REPORT_MS = 150
/** Names are not observed, so what was read is used only while the musician keeps typing. */
const FRESH_MS = 3000
const MATCHES_PER_STEP = 500

/** A send's letter stays with its word, as nearly any path holds that letter somewhere. */
const wordsIn = (query: string): string[] =>
  searchWords(query)
    .join(' ')
    .match(/send [a-z](?!\S)|\S+/g) ?? []

/**
 * Every word is somewhere in its path, and one at least in its own name. A send goes by its return's
 * name too, but not for one word alone, or every track would answer to "reverb".
 */
function matches({ own, whole, found: { to } }: Entry, words: string[]): boolean {
  const target = to && words.some((word) => whole.includes(word)) ? folded(to) : ''
  return (
    words.some((word) => own.includes(word) || (target.includes(word) && !whole.includes(word))) &&
    words.every((word) => whole.includes(word) || target.includes(word))
  )
}

export class Search {
  private index: { crawl: Crawl; job: Job; usedAt: number } | undefined
  private cancel = (): void => {}

  private readonly session: Session

  constructor(private readonly reply: Reply) {
    this.session = reply.session
    reply.onClose(() => this.close())
  }

  ask(query: string): void {
    const words = wordsIn(query)
    this.cancel()
    if (words.length === 0 || Date.now() - (this.index?.usedAt ?? 0) > FRESH_MS) this.close()
    if (words.length === 0) this.reply.emit('found', [], { query, results: [], done: true })
    else this.cancel = this.session.live.scheduler.start(this.run(query, words), 'job', this.session)
  }

  close(): void {
    this.cancel()
    this.index?.job.return()
    this.index = undefined
  }

  private *run(query: string, words: string[]): Job {
    const crawl = this.index?.crawl ?? new Crawl(this.session)
    const index = (this.index ??= { crawl, job: crawl.run(), usedAt: Date.now() })
    const results: Found[] = []
    let [checked, reported, reportedAt] = [0, 0, 0]
    const { entries } = crawl
    crawl.prefers = ({ whole }) => words.length > 1 && words.some((word) => whole.includes(word))
    while (results.length <= MAX_RESULTS) {
      index.usedAt = Date.now()
      if (checked === entries.length && index.job.next().done && checked === entries.length) break
      const batch = entries.slice(checked, checked + MATCHES_PER_STEP)
      checked += batch.length
      results.push(...batch.filter((entry) => matches(entry, words)).map(({ found }) => found))
      if (results.length > reported && Date.now() - reportedAt >= REPORT_MS) {
        this.reply.emit('found', [], { query, results: results.slice(0, MAX_RESULTS), done: false })
        ;[reported, reportedAt] = [results.length, Date.now()]
      }
      yield
    }
    const more = results.splice(MAX_RESULTS).length > 0
    this.reply.emit('found', [], { query, results, done: true, ...(more && { more }) })
    // A paused crawl still holds the observers of the list that it stopped in.
    this.cancel = this.session.live.scheduler.after(FRESH_MS, () => this.close())
  }
}
