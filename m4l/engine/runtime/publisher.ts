// After each turn, one message to the server with all that changed.
import type { Update } from '../../../protocol/table.ts'
import type { FromEngine, SessionId } from '../../link/messages.ts'
import type { Scheduler } from '../live/scheduler.ts'
import type { Outgoing } from './outbox.ts'
import type { Reply } from './reply.ts'

/** While views load, another may yet take an address over; but they may never all settle. */
const WITHDRAW_MS = 250
/** A page that takes many turns to load arrives in a few full packets, not in a small one for each. */
const GATHER_MS = 80

/** Other clients can keep the engine busy for good. One whose own work has been done this long has caught up. */
const CAUGHT_UP_MS = 250

export class Publisher {
  private readonly doneSince = new WeakMap<Reply, number>()
  private wakeAt = Infinity
  private withdrawnAt = 0
  private gatherUntil = 0

  constructor(private readonly scheduler: Scheduler) {}

  collect(replies: Iterable<Reply>): FromEngine[] {
    const { viewsSettled } = this.scheduler
    const now = Date.now()
    const withdraw = viewsSettled || now - this.withdrawnAt >= WITHDRAW_MS
    if (withdraw) this.withdrawnAt = now
    const gathering = !viewsSettled && now < this.gatherUntil
    if (!gathering) this.gatherUntil = viewsSettled ? 0 : now + GATHER_MS
    const shared = new Map<string, { update: Update; sessions: SessionId[] }>()
    const news: FromEngine[] = []
    for (const reply of replies) {
      const syncs = this.isCaughtUp(reply, now) ? reply.syncs.splice(0) : []
      const withdrawals: Outgoing[] = withdraw ? reply.outbox.takeWithdrawals() : []
      const { due, wait } = reply.outbox.takeChanges(
        now,
        syncs.length > 0,
        gathering && reply.news.length === 0,
      )
      for (const { update, json } of [...due, ...withdrawals]) {
        const others = shared.get(json)
        if (others) others.sessions.push(reply.session.id)
        else shared.set(json, { update, sessions: [reply.session.id] })
      }
      if (syncs.length > 0) this.doneSince.delete(reply)
      for (const number of syncs) reply.emit('synced', [], number)
      news.push(...reply.news.splice(0))
      this.wakeIn(wait, now)
    }
    // Clients on the same page get the same updates, which then cross the link once.
    const byAudience = new Map<string, Extract<FromEngine, { type: 'state' }>>()
    for (const { update, sessions: audience } of shared.values()) {
      const key = audience.join()
      const message = byAudience.get(key)
      if (message) message.updates.push(update)
      else byAudience.set(key, { type: 'state', sessions: audience, updates: [update] })
    }
    return [...byAudience.values(), ...news]
  }

  private isCaughtUp(reply: Reply, now: number): boolean {
    const asks = reply.syncs.length > 0
    if (asks && this.scheduler.idle) return true
    const done = asks && !this.scheduler.isBusyFor(reply.session)
    if (!done) this.doneSince.delete(reply)
    else if (!this.doneSince.has(reply)) this.doneSince.set(reply, now)
    return now - (this.doneSince.get(reply) ?? now) >= CAUGHT_UP_MS
  }

  private wakeIn(wait: number, now: number): void {
    if (wait === Infinity || (this.wakeAt > now && this.wakeAt <= now + wait)) return
    this.wakeAt = now + wait
    this.scheduler.after(wait, () => {})
  }
}
