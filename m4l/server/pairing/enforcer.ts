// Brings each change of rules to the connections under them, and to what their holder has left running.
import type { Rules } from '../../../protocol/table.ts'
import { dismiss, holderOf, type Holder, type Hub } from '../clients/contract.ts'
import type { RuleBook } from './rules.ts'
import type { UdpGate } from './udp-gate.ts'

export class Enforcer {
  /** By `holderOf`, with the rules that it was last given, as JSON. */
  private readonly known = new Map<string, { holder: Holder; given: string }>()

  constructor(
    private readonly hub: Hub,
    private readonly book: RuleBook,
    private readonly udp: UdpGate,
  ) {
    this.meet()
    hub.onLimitsRenamed((renaming) => book.rename(renaming))
  }

  /** Notes the rules that new holders start with. */
  meet(): void {
    const connected = [...this.hub.connections].map(({ peer }) => peer)
    for (const { transport, address, tablet } of [...this.book.holders, ...connected]) {
      const holder = { transport, address, tablet }
      const key = holderOf(holder)
      if (this.known.has(key)) continue
      const rules = this.rulesOf(holder)
      this.known.set(key, { holder, given: JSON.stringify(rules) })
      // The engine follows a tablet's tracks through renumbering while that tablet is away, too.
      if (rules?.tracks) this.hub.setHolderRules(key, rules)
    }
  }

  enforce(): void {
    this.meet()
    for (const [key, known] of this.known) {
      const rules = this.rulesOf(known.holder)
      if (known.given === (known.given = JSON.stringify(rules))) continue
      for (const connection of [...this.hub.connections]) {
        if (holderOf(connection.peer) !== key) continue
        if (rules) connection.setRules(rules)
        else dismiss(connection, 'no longer paired')
      }
      // Whether it is connected or not: a connection need not have a session.
      this.hub.setHolderRules(key, rules)
    }
  }

  private rulesOf(holder: Holder): Rules | null {
    if (holder.transport === 'udp' && !this.udp.allowed(holder.address)) return null
    return this.book.of(holder) ?? null
  }
}
