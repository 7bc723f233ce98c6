// Makes values of what Live says, and refuses what cannot be right, so that no answer leads to the
// wrong object or round in a circle. It keeps the class and origin of each object that it hears of.
import { atomsOf, isQuotedPhrase, toName } from './atoms.ts'
import type { Cursor } from './cursor.ts'
import { unanswered } from './failures.ts'
import { baseClassOf, type Id, type Member } from './lom.ts'
import type { Origin, Origins } from './origins.ts'

export class Answers {
  /** Whether Live puts quotes around a name of several words. */
  addsQuotes = false

  constructor(
    private readonly cursor: Cursor,
    private readonly origins: Origins,
  ) {}

  decode(member: Member, atoms: unknown[]): unknown {
    const value = member.decode(atoms)
    const quoted = member.decode === toName && this.addsQuotes && isQuotedPhrase(value as string)
    return quoted ? (value as string).slice(1, -1) : value
  }

  /** Takes note of the objects in a value, unless one of them cannot be there. */
  accept(parent: Id, name: string, { holds, owns }: Member, value: unknown): void {
    if (!holds) return
    const ids = (value ? atomsOf(value) : []) as Id[]
    for (const id of ids) {
      const known = this.origins.classOf(id)
      // Either this answer or an earlier one is wrong, and the object's type says which.
      if (known && known !== holds && baseClassOf(this.cursor.type(id)) !== holds) unanswered()
    }
    if (owns) {
      const member = owns === true ? name : owns
      this.checkPlace({ parent, member }, ids)
      this.origins.adopt({ parent, member }, ids, member === name)
    }
    for (const id of ids) this.origins.classify(id, holds)
  }

  private checkPlace(place: Origin, ids: readonly Id[]): void {
    const above = this.origins.lineOf(place.parent)
    if (new Set(ids).size < ids.length || ids.some((id) => above.includes(id))) unanswered()
    const moved = ids.find((id) => !isSamePlace(this.origins.get(id) ?? place, place))
    if (moved && !this.isAt(place, moved)) unanswered()
  }

  /** By its path, which for a chain can lead through a drum pad. */
  private isAt({ parent, member }: Origin, id: Id): boolean {
    const [around, path] = [this.cursor.path(parent), this.cursor.path(id)]
    const rest = path.startsWith(`${around} `) ? path.slice(around.length) : ''
    return rest.replace(/^ drum_pads \d+(?= )/, '').replace(/ \d+$/, '') === ` ${member}`
  }
}

/** A rack's chain selector is among its parameters too. */
const isSamePlace = (a: Origin, b: Origin): boolean =>
  a.parent === b.parent && (a.member === b.member || [a.member, b.member].includes('chain_selector'))
