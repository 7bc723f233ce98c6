// Fits a device's actual parameters, by their original names, into its layout.
import { matching, type BankLayout, type Layout } from './parse.ts'

export interface Member {
  /** Among the names that were given. */
  index: number
  title: string
}

export interface Arranged {
  name: string
  members: Member[]
  picture?: BankLayout['picture']
}

/** A pattern whose fixed part only names the section, as in `LFO *`, `Osc 1 *`, `1 * A` or `* (Low)`. */
const ONE_SECTION = /^\S+ \*$|^\* ?\(|^\S+ \S+ \*$|^\S+ \* \w$/

const isWild = (pattern: string): boolean => pattern.includes('*')

/** Where short titles would be the same, the words that tell them apart come back. */
function distinct(members: Member[], names: readonly string[], own: Set<number>): Member[] {
  const isShared = ({ index, title }: Member): boolean =>
    members.some((other) => other.index !== index && other.title === title)
  return members.map((member) => {
    const name = names[member.index] as string
    const isBare = /^([\d<>]|\w$)/.test(member.title) && !/^\d \w/.test(member.title)
    return !own.has(member.index) && (isShared(member) || isBare)
      ? { ...member, title: name.replace(/ [AB]$/, (end) => (/^\d/.test(name) ? '' : end)) }
      : member
  })
}

/** Every parameter ends up in some bank. Each line that names a repeated name takes its next bearer. */
export function arrange({ banks }: Layout, names: readonly string[]): Arranged[] {
  const homes = new Map<number, number>()
  const uses = new Map<string, number>()
  const named = banks.map(({ entries }, bank) =>
    entries.map(({ pattern }) => {
      const bearers = isWild(pattern) ? [] : names.flatMap((name, index) => (name === pattern ? [index] : []))
      const use = bank === 0 ? 0 : (uses.get(pattern) ?? 0)
      if (bank > 0) uses.set(pattern, use + 1)
      const index = bearers[Math.min(use, bearers.length - 1)]
      if (index !== undefined && (bank > 0 || !homes.has(index))) homes.set(index, bank)
      return index
    }),
  )
  const arranged = banks.map(({ name, entries, picture }, bank): Arranged => {
    const titled = new Set<number>()
    const members = entries.flatMap(({ pattern, title }, i): Member[] => {
      const index = named[bank]?.[i]
      if (index !== undefined && title) titled.add(index)
      if (!isWild(pattern)) return index === undefined ? [] : [{ index, title: title ?? pattern }]
      return names.flatMap((each, at) => {
        // What the first bank has picked is in its own section too.
        const free = !homes.has(at) || (homes.get(at) === 0 && bank > 0)
        const short = free ? matching(pattern, each) : undefined
        if (short === undefined) return []
        homes.set(at, bank)
        if (title) titled.add(at)
        const usual = ONE_SECTION.test(pattern) ? short.trim() : each
        return [{ index: at, title: title?.split('*').join(short) ?? usual }]
      })
    })
    return { name, picture, members: distinct(members, names, titled) }
  })
  names.forEach((name, index) => {
    if (homes.has(index)) return
    const bank = homes.get(index - 1) ?? 0
    homes.set(index, bank)
    arranged[bank]?.members.push({ index, title: name })
  })
  return arranged.filter(({ members }, bank) => bank === 0 || members.length > 0)
}
