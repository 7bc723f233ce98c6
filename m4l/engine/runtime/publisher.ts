// After each turn, one message to the server with all that changed.
import type { Update } from '../../../protocol/table.ts'
import type { FromEngine, SessionId } from '../../link/messages.ts'
import type { Scheduler } from '../live/scheduler.ts'
import type { Outgoing } from './outbox.ts'
import type { Session } from './session.ts'

/** While views load, another may yet take an address over; but they may never all settle. */
const WITHDRAW_MS = 250
/** A page that takes many turns to load arrives in a few full packets, not in a small one for each. */
const GATHER_MS = 60

export class Publisher {
  private wakeAt = Infinity
  private withdrawnAt = 0
  private gatherUntil = 0

  constructor(private readonly scheduler: Scheduler) {}

  collect(sessions: Iterable<Session>): FromEngine[] {
    const { idle, viewsSettled } = this.scheduler
    const now = Date.now()
    const withdraw = viewsSettled || now - this.withdrawnAt >= WITHDRAW_MS
    if (withdraw) this.withdrawnAt = now
    const gathering = !viewsSettled && now < this.gatherUntil
    if (!gathering) this.gatherUntil = viewsSettled ? 0 : now + GATHER_MS
    const shared = new Map<string, { update: Update; sessions: SessionId[] }>()
    const news: FromEngine[] = []
    for (const session of sessions) {
      const syncs = idle ? session.syncs.splice(0) : []
      const withdrawals: Outgoing[] = withdraw ? session.outbox.takeWithdrawals() : []
      const { due, wait } = session.outbox.takeChanges(
        now,
        syncs.length > 0,
        gathering && session.news.length === 0,
      )
      for (const { update, json } of [...due, ...withdrawals]) {
        const others = shared.get(json)
        if (others) others.sessions.push(session.id)
        else shared.set(json, { update, sessions: [session.id] })
      }
      for (const number of syncs) session.emit('synced', [], number)
      news.push(...session.news.splice(0))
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

  private wakeIn(wait: number, now: number): void {
    if (wait === Infinity || (this.wakeAt > now && this.wakeAt <= now + wait)) return
    this.wakeAt = now + wait
    this.scheduler.after(wait, () => {})
  }
}
