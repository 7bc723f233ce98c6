// What each client may do. The engine enforces it; here it is kept.
import { NO_RULES, type Rules } from '../../../protocol/table.ts'
import type { Renaming } from '../../link/messages.ts'
import { holderOf, type Holder } from '../clients/contract.ts'
import type { Records } from '../data/records.ts'
import type { Tablets } from './tablets.ts'

export const isLimited = ({ areas, tracks }: Rules): boolean => areas !== null || tracks !== null

export class RuleBook {
  /** A UDP client has no Setup page to find a forgotten lock on, so its lock ends with the set. */
  private readonly udp = new Map<string, Rules>()

  constructor(
    private readonly records: Records,
    private readonly tablets: Tablets,
    private readonly changed: () => void,
  ) {}

  /** This computer, each paired tablet and each UDP address that was allowed. */
  get holders(): Holder[] {
    return [
      { transport: 'ws', address: '' },
      ...this.tablets.all.map(({ id }): Holder => ({ transport: 'ws', address: '', tablet: String(id) })),
      ...this.records.now.udp.map(({ address }): Holder => ({ transport: 'udp', address })),
    ]
  }

  /** Nothing for a tablet that is no longer paired. */
  of({ transport, address, tablet }: Holder): Rules | undefined {
    if (transport === 'udp') return this.udp.get(address) ?? NO_RULES
    return tablet === undefined ? this.records.now.computer : this.tablets.byId(Number(tablet))?.rules
  }

  /** Unless the limits have been changed meanwhile. */
  rename({ holder, from, to }: Renaming): void {
    const id = Number(this.holders.find((each) => holderOf(each) === holder)?.tablet)
    if (JSON.stringify(this.tablets.byId(id)?.rules.tracks) !== JSON.stringify(from)) return
    this.tablets.edit(id, (record) => (record.rules = { ...record.rules, tracks: to }))
  }

  setLock({ transport, address, tablet }: Holder, lock: Pick<Rules, 'locked' | 'capVolume'>): void {
    if (transport === 'udp') {
      this.udp.set(address, { ...NO_RULES, ...lock })
      this.changed()
    } else if (tablet === undefined) {
      this.records.change((content) => (content.computer = { ...NO_RULES, ...lock }))
    } else {
      this.tablets.edit(Number(tablet), (record) => (record.rules = { ...record.rules, ...lock }))
    }
  }
}
