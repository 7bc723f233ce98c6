// Sorts a device's parameters into sections by how their names begin.
import { LIMITS } from '../../../protocol/table.ts'
import { chunks } from './banks.ts'
import { hasLetterOrDigit } from './letters.ts'

export interface Section {
  name: string
  /** Places in the list of names, in order. At most one bank's worth. */
  members: number[]
}

const SMALLEST_SECTION = 3
const SPELLED_OUT: Record<string, string> = {
  Env: 'Envelope',
  Flt: 'Filter',
  Mod: 'Modulation',
  'S/C': 'Sidechain',
}

/** True where a plug-in only numbers a parameter, or leaves it blank. `number` counts from 1. */
export function isUnnamed(name: string, number: number): boolean {
  const digits = /^\S*?\s?0*(\d+)$/.exec(name)?.[1]
  return digits === undefined ? !hasLetterOrDigit(name) : Math.abs(Number(digits) - number) <= 1
}

/** Null where the names have too little in common. */
export function groupByName(names: readonly string[]): Section[] | null {
  const words = names.map(wordsOf)
  const byStart = split(
    names.map((_, i) => i),
    0,
    words,
  )
  // What is left may end alike, as "Gain 1" and "Freq 1" do.
  const byEnd = split(
    byStart.rest,
    0,
    names.map((name) => /\s(\d+|[A-Z])$/.exec(name)?.slice(1) ?? []),
  )
  const { rest } = byEnd
  // In the order of a plug-in's Configure panel.
  const sections = [...byStart.sections, ...byEnd.sections].sort(
    (a, b) => (a.members[0] as number) - (b.members[0] as number),
  )
  if (sections.length < 2 || rest.length > names.length * 0.6) return null
  return [...sections, { name: 'Other', members: rest }].flatMap(({ name, members }) => {
    const parts = evenParts(members)
    const title = Object.hasOwn(SPELLED_OUT, name)
      ? (SPELLED_OUT[name] as string)
      : /^\d+$/.test(name)
        ? `Band ${name}`
        : name
    return parts.map((part, i) => ({
      name: parts.length > 1 ? `${title} ${i + 1}/${parts.length}` : title,
      members: part,
    }))
  })
}

/** A number or a single letter stays with the word before it, as in "Osc 1" or "Filter B". "Osc1Level" is two. */
function wordsOf(name: string): string[] {
  return (
    name.replace(/([a-z\d])([A-Z][a-z])/g, '$1 $2').match(/[^\s_:]+(?: (?:\d+|[A-Z])(?=[\s_:]+\S))?/g) ?? []
  )
}

/** Groups by the word at `depth`, and a group too large for one bank by the next word again. */
function split(members: number[], depth: number, words: string[][]): { sections: Section[]; rest: number[] } {
  const groups = new Map<string, number[]>()
  for (const member of members) {
    const name = words[member]?.slice(0, depth + 1) ?? []
    const key = name.length > depth && hasLetterOrDigit(name[depth] ?? '') ? name.join(' ') : ''
    const group = groups.get(key)
    if (group) group.push(member)
    else groups.set(key, [member])
  }
  const sections: Section[] = []
  const rest: number[] = []
  for (const [name, group] of groups) {
    if (name === '' || group.length < SMALLEST_SECTION + depth) rest.push(...group)
    else if (group.length <= LIMITS.bankSize) sections.push({ name, members: group })
    else {
      const inner = split(group, depth + 1, words)
      sections.push({ name, members: inner.rest }, ...inner.sections)
    }
  }
  return {
    sections: sections.filter((section) => section.members.length > 0),
    rest: rest.sort((a, b) => a - b),
  }
}

/** 17 become 9 and 8, not 16 and 1. */
function evenParts(members: number[]): number[][] {
  if (members.length === 0) return []
  return chunks(members, Math.ceil(members.length / Math.ceil(members.length / LIMITS.bankSize)))
}
