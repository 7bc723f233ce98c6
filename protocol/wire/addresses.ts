// From an address on the wire to its entry in the table.

interface Spelled {
  address: string
  aliases?: readonly string[]
}

export interface Located<Name> {
  name: Name
  at: number[]
  /** The spelling that matched, such as `/val{slot}`. */
  template: string
}

export const PLACE = /\{\w+\}/g
const NUMBER = /0|[1-9]\d*/g

export const spellings = (entry: Spelled): string[] => [entry.address, ...(entry.aliases ?? [])]

/** Ranges are not checked. Of two entries with one spelling, the later wins. */
export function addressBook<Name extends string>(
  entries: Record<Name, Spelled>,
): (address: string) => Located<Name> | undefined {
  const exact = new Map<string, Name>()
  const numbered = new Map<string, [Name, string]>()
  for (const name in entries) {
    for (const template of spellings(entries[name])) {
      if (template.includes('{')) numbered.set(template.replace(PLACE, '0'), [name, template])
      else exact.set(template, name)
    }
  }
  return (address) => {
    const name = exact.get(address)
    if (name) return { name, at: [], template: address }
    const at: number[] = []
    const found = numbered.get(address.replace(NUMBER, (digits) => (at.push(Number(digits)), '0')))
    return found && { name: found[0], at, template: found[1] }
  }
}
