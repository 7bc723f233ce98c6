// Which of several copies of the device serves. One that finds the port taken tells its holder when its
// own mappings were last edited, and the holder gives way if those are the ones that the user means.
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import * as v from 'valibot'
import type { Cancel, Clock } from '../clients/clock.ts'
import type { Obstacle } from './listen.ts'

export const COPY_ROUTE = '/copy'
/** Past this, a copy with mappings keeps the port: a track that is dragged in must not take over a show. */
export const SETTLING_MS = 30_000
const ANSWER_MS = 1000
const HANDOVER = { takeAfterMs: 20, stayAwayMs: 1500 }
/** Another program on the port is not asked twice a second. */
const ASK_OTHERS_MS = 5000
/** A copy that has not asked for this long has gone. */
const GONE_MS = 2000
const RIVAL =
  'Another copy of Handspan has mappings too, which are not in use. Delete the copy that you do not want.'

export const copyRequest = v.object({ changedAt: v.number() })
const copyAnswer = v.object({ changedAt: v.number(), givesWay: v.boolean() })
type Answer = v.InferOutput<typeof copyAnswer>

interface Options {
  clock: Clock
  port: number
  host: string | undefined
  /** Frees every port, and waits. */
  giveWay(obstacle: Obstacle): void
  /** For the copy that serves. */
  warn(text: string | null): void
}

export class Copies {
  /** It never falls, so that an undo or unmapping the last slot does not hand the tablets to another copy. */
  private changedAt = 0
  private servingSince = 0
  private askAfter = 0
  private cancelWarning: Cancel | undefined

  constructor(private readonly options: Options) {}

  noteStored(changedAt: number): void {
    this.changedAt = Math.max(this.changedAt, changedAt)
  }

  noteServing(): void {
    this.servingSince = this.options.clock.now()
  }

  /** `reply` resolves once the answer has left. */
  async answer(theirs: number, reply: (answer: Answer) => Promise<unknown>): Promise<void> {
    const { clock, giveWay, warn } = this.options
    const { changedAt } = this
    const givesWay = theirs > changedAt && (changedAt === 0 || clock.now() - this.servingSince < SETTLING_MS)
    await reply({ changedAt, givesWay })
    if (givesWay) return giveWay({ problem: this.whyWaiting(theirs), retryMs: HANDOVER.stayAwayMs })
    if (theirs === 0) return
    warn(RIVAL)
    this.cancelWarning?.()
    this.cancelWarning = clock.after(GONE_MS, () => warn(null))
  }

  /** Nothing if the port's holder is not a copy of ours. */
  async ask(): Promise<Obstacle | undefined> {
    const { clock } = this.options
    if (clock.now() < this.askAfter) return undefined
    const answer = v.safeParse(copyAnswer, await this.post().catch(({ code }: NodeJS.ErrnoException) => code))
    if (answer.success) {
      const { changedAt, givesWay } = answer.output
      if (!givesWay) return { problem: this.whyWaiting(changedAt) }
      return { problem: 'Taking over from another copy of Handspan.', retryMs: HANDOVER.takeAfterMs }
    }
    // A copy that is closing or giving way just then refuses the connection, or breaks it off.
    if (answer.output !== 'ECONNREFUSED' && answer.output !== 'ECONNRESET')
      this.askAfter = clock.now() + ASK_OTHERS_MS
    return undefined
  }

  private post(): Promise<unknown> {
    const { host, port } = this.options
    const anywhere = !host || host === '0.0.0.0' || host === '::'
    const place = { host: anywhere ? '127.0.0.1' : host, port, path: COPY_ROUTE, method: 'POST' }
    return new Promise((resolve, reject) => {
      request({ ...place, agent: false, signal: AbortSignal.timeout(ANSWER_MS) }, (response) =>
        resolve(json(response)),
      )
        .on('error', reject)
        .end(JSON.stringify({ changedAt: this.changedAt }))
    })
  }

  private whyWaiting(theirs: number): string {
    const taken = `Port ${this.options.port} is taken by a second copy of Handspan`
    if (this.changedAt > 0)
      return `${taken}, with mappings of its own. Delete that copy to use the ones in this.`
    return theirs > 0
      ? `${taken}, which has the mappings. This copy has none.`
      : `${taken}. A set needs only one.`
  }
}
