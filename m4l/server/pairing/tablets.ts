// The paired tablets.
import { createHash, randomBytes } from 'node:crypto'
import { NO_RULES, type Limits } from '../../../protocol/table.ts'
import type { Records, Tablet } from '../data/records.ts'
import { Refusal } from '../refusal.ts'

const MOST_TABLETS = 64
/** "Last seen" is shown by the day, so a reconnect on stage need not wait for the disk. */
const SEEN_PRECISION = 60 * 60 * 1000

const digestOf = (key: string): string => createHash('sha256').update(key).digest('hex')

export class Tablets {
  constructor(private readonly records: Records) {}

  get all(): readonly Tablet[] {
    return this.records.now.tablets
  }

  byId(id: number): Tablet | undefined {
    return this.all.find((tablet) => tablet.id === id)
  }

  byKey(key: string): Tablet | undefined {
    const digest = digestOf(key)
    return this.all.find((tablet) => tablet.digest === digest)
  }

  /** Returns the new tablet's key. */
  add(limits?: Limits): string {
    if (this.all.length >= MOST_TABLETS)
      throw new Refusal(`${MOST_TABLETS} tablets are paired already. Unpair one in Setup.`, 409)
    const key = randomBytes(24).toString('base64url')
    this.records.change((content) => {
      const id = ++content.lastId
      const digest = digestOf(key)
      content.tablets.push({
        id,
        name: `Tablet ${id}`,
        digest,
        seen: Date.now(),
        rules: { ...NO_RULES, ...limits },
      })
    })
    return key
  }

  edit(id: number, change: (tablet: Tablet) => void): void {
    this.records.change(() => change(this.require(id)))
  }

  saw({ id, seen }: Tablet): void {
    if (Date.now() - seen > SEEN_PRECISION) this.edit(id, (tablet) => (tablet.seen = Date.now()))
  }

  remove(id: number): void {
    this.records.change(({ tablets }) => tablets.splice(tablets.indexOf(this.require(id)), 1))
  }

  private require(id: number): Tablet {
    const tablet = this.byId(id)
    if (!tablet) throw new Refusal('no such tablet')
    return tablet
  }
}
