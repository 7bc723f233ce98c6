// What one session is shown, and what of that it has yet to be sent.
import { isExtension, stateEntry } from '../../../protocol/table.ts'
import type { StateName, Update } from '../../../protocol/table.ts'

/** While a finger is down, all that is throttled keeps time with the meters, so as to share their packets. */
const METER_MS = 33
/** A finger draws its own fader, and needs only the text. */
const HELD_MS = 2 * METER_MS

interface Entry {
  key: string
  update: Update
  json: string
  sentJson: string | undefined
  sentAt: number
  /** How many views show it. */
  views: number
}

/** An update, with its JSON for telling equal ones. */
export interface Outgoing {
  update: Update
  json: string
}

export const keyOf = (name: StateName, at: readonly number[]): string => `${name} ${at.join(' ')}`

export class Outbox {
  private readonly entries = new Map<string, Entry>()
  private readonly changed = new Set<Entry>()
  private readonly orphans = new Set<string>()
  private readonly held = new Set<string>()

  /** `joins` is true the first time that a view shows this address. */
  show(key: string, update: Update, joins: boolean): void {
    const json = JSON.stringify(update)
    let entry = this.entries.get(key)
    if (!entry)
      this.entries.set(key, (entry = { key, update, json, sentJson: undefined, sentAt: 0, views: 0 }))
    if (joins && entry.views++ === 0) this.orphans.delete(key)
    entry.update = update
    entry.json = json
    if (json === entry.sentJson) this.changed.delete(entry)
    else this.changed.add(entry)
  }

  leave(key: string): void {
    const entry = this.entries.get(key)
    if (entry && --entry.views === 0) this.orphans.add(key)
  }

  /** Sends again all that is shown, or the addresses of some names. */
  resend(...names: StateName[]): void {
    for (const entry of this.entries.values()) {
      if (entry.views === 0 || (names.length > 0 && !names.includes(entry.update[0]))) continue
      entry.sentJson = undefined
      this.changed.add(entry)
    }
  }

  /** For a fader that a client has moved in vain. */
  resendAt(name: StateName, at: readonly number[]): void {
    const entry = this.entries.get(keyOf(name, at))
    if (!entry) return
    entry.sentJson = undefined
    this.changed.add(entry)
  }

  /** Whether the client has a finger on what this address shows. */
  setHeld(name: StateName, at: readonly number[], held: boolean): void {
    if (held) this.held.add(keyOf(name, at))
    else this.held.delete(keyOf(name, at))
  }

  /** What is due, and how long until the next throttled address is. First values wait while `gathering`. */
  takeChanges(now: number, force: boolean, gathering: boolean): { due: Outgoing[]; wait: number } {
    const due: Outgoing[] = []
    let wait = Infinity
    for (const entry of this.changed) {
      if (gathering && entry.sentAt === 0) continue
      const early = this.dueAt(entry) - now
      if (early > 0 && !force) {
        wait = Math.min(wait, early)
        continue
      }
      this.changed.delete(entry)
      entry.sentJson = entry.json
      entry.sentAt = now
      due.push({ update: entry.update, json: entry.json })
    }
    return { due, wait }
  }

  /** Forgets what no view shows any more. Only our own addresses can be withdrawn. */
  takeWithdrawals(): Outgoing[] {
    const withdrawals: Outgoing[] = []
    for (const key of this.orphans) {
      const entry = this.entries.get(key) as Entry
      const [name, at] = entry.update
      this.entries.delete(key)
      this.changed.delete(entry)
      if (entry.sentAt === 0 || !isExtension(stateEntry(name).address)) continue
      withdrawals.push({ update: [name, at, null] as Update, json: key })
    }
    this.orphans.clear()
    return withdrawals
  }

  /** Beats are the clock's, so that addresses share packets, and clients what crosses the link. */
  private dueAt({ key, update, sentAt }: Entry): number {
    const every = this.held.has(key) ? HELD_MS : (stateEntry(update[0]).every ?? 0)
    const beat = this.held.size > 0 ? METER_MS * Math.ceil(every / METER_MS) : every
    return beat ? sentAt - (sentAt % beat) + beat : sentAt
  }
}
