// Search by name. The set is read only until there are results enough, and once for all keystrokes.
import type { Found } from '../../../../protocol/table.ts'
import type { Job } from '../../live/scheduler.ts'
import { folded, searchWords } from '../../set/names.ts'
import type { Reply } from '../../runtime/reply.ts'
import type { Session } from '../../runtime/session.ts'
import { Crawl } from './crawl.ts'

const MAX_RESULTS = 50
const REPORT_MS = 150
/** Names are not observed, so what was read is used only while the musician keeps typing. */
const FRESH_MS = 3000
const MATCHES_PER_STEP = 500

/** Every word is somewhere in its path, and one at least in its own name. */
function matches({ path }: Found, words: string[]): boolean {
  const own = folded(path.at(-1) ?? '')
  if (!words.some((word) => own.includes(word))) return false
  const whole = folded(path.join('\n'))
  return words.every((word) => whole.includes(word))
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
    const words = searchWords(query)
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
    crawl.prefers = ({ path }) =>
      words.length > 1 && words.some((word) => folded(path.join('\n')).includes(word))
    while (results.length < MAX_RESULTS) {
      index.usedAt = Date.now()
      if (checked === crawl.found.length && index.job.next().done && checked === crawl.found.length) break
      const batch = crawl.found.slice(checked, checked + MATCHES_PER_STEP)
      checked += batch.length
      results.push(...batch.filter((found) => matches(found, words)).slice(0, MAX_RESULTS - results.length))
      if (results.length > reported && Date.now() - reportedAt >= REPORT_MS) {
        this.reply.emit('found', [], { query, results: [...results], done: false })
        ;[reported, reportedAt] = [results.length, Date.now()]
      }
      yield
    }
    this.reply.emit('found', [], { query, results, done: true })
    // A paused crawl still holds the observers of the list that it stopped in.
    this.cancel = this.session.live.scheduler.after(FRESH_MS, () => this.close())
  }
}
