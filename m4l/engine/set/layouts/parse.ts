// Reads the layouts of Live's devices. One begins with `# ClassName`, and has a line for each bank:
//
//   Filter: [filter Freq; Res; Type], Filter On=On, Filter *
//
// - A name is a parameter's original one, and `=Title` gives it a shorter title.
// - `*` stands for any text. It takes what no other line names, and that text is the title, or its `*`.
// - `[kind name; name]` is a picture: filter, envelope, curve or eq.
// - A filter has its frequency, its resonance, and then the list in that bank that sets its type, or one of the words
//   lowpass, highpass, width, amount and gain. ` + ` adds another filter to the picture.
// - `Osc {A B}: Osc-% *` repeats the line, with each word for `%`.
// - `? Sync: Time 0, Beats 12` shows `Time` only while `Sync` is at its first choice, and `Beats` at the next two.
//
// The first bank is what a player reaches for. A parameter that no line takes joins the one before it in Live's list.
import { PICTURES, type Picture } from '../../../../protocol/table.ts'
import { AUDIO_EFFECTS } from './audio-effects.ts'
import { INSTRUMENTS } from './instruments.ts'
import { ORDER } from './order.ts'

export interface Entry {
  /** With at most one `*`. */
  pattern: string
  title?: string
}

export interface BankLayout {
  name: string
  entries: Entry[]
  /** `types` has the third name of each filter. */
  picture?: { kind: Picture['kind']; names: string[]; types: string[] }
}

export interface Alternative {
  switchName: string
  pattern: string
  /** The switch's choices, from 0, at which it applies. */
  choices: number[]
}

export interface Layout {
  banks: BankLayout[]
  alternatives: Alternative[]
  order: string[]
}

const sectionsOf = (text: string): Map<string, string> =>
  new Map(
    text.split(/^# /m).map((section) => [section.split('\n', 1)[0] as string, section.replace(/^.*\n/, '')]),
  )

const [TEXTS, ORDERS] = [sectionsOf(AUDIO_EFFECTS + INSTRUMENTS), sectionsOf(ORDER)]
const parsed = new Map<string, Layout>()

function repeated(line: string): string[] {
  const [braces, words] = /\{(.+?)\}/.exec(line) ?? []
  if (!braces || !words) return [line]
  return words
    .split(' ')
    .map((word) => line.replace(braces, line.startsWith('?') ? '' : word).replaceAll('%', word))
}

function pictureOf(kind: Picture['kind'], text: string): BankLayout['picture'] {
  const parts = text.split(' + ').map((part) => part.split('; '))
  const types = kind === 'filter' ? parts.flatMap((part) => part.splice(2)) : []
  return { kind, names: parts.flat(), types }
}

function bankOf(name: string, items: string[]): BankLayout {
  const [, kind, names = ''] = /^\[(\w+) (.+)\]$/.exec(items[0] ?? '') ?? []
  const known = PICTURES.find((each) => each === kind)
  const entries = items.slice(known ? 1 : 0).map((item): Entry => {
    const [pattern = '', title] = item.split('=')
    return { pattern, title }
  })
  return { name, entries, picture: known && pictureOf(known, names) }
}

function parse(text: string, order: string): Layout {
  const layout: Layout = {
    banks: [],
    alternatives: [],
    order: order
      .split(/,\s+/)
      .map((name) => name.trim())
      .filter(Boolean),
  }
  for (const line of text.split('\n').filter(Boolean).flatMap(repeated)) {
    const [head = '', items] = [
      line.slice(0, line.indexOf(': ')),
      line.slice(line.indexOf(': ') + 2).split(', '),
    ]
    if (!head.startsWith('?')) layout.banks.push(bankOf(head, items))
    for (const item of head.startsWith('?') ? items : []) {
      const [, pattern = '', choices = ''] = /^(.+) (\d+)$/.exec(item) ?? []
      layout.alternatives.push({ switchName: head.slice(2), pattern, choices: [...choices].map(Number) })
    }
  }
  return layout
}

export function layoutOf(className: string): Layout | undefined {
  const text = className && TEXTS.get(className)
  if (text && !parsed.has(className)) parsed.set(className, parse(text, ORDERS.get(className) ?? ''))
  return parsed.get(className)
}

/** What the `*` stands for, or the name itself where there is none. Undefined if it does not fit. */
export function matching(pattern: string, name: string): string | undefined {
  const [before = '', after] = pattern.split('*')
  if (after === undefined) return pattern === name ? name : undefined
  const fits = name.length > before.length + after.length && name.startsWith(before) && name.endsWith(after)
  return fits ? name.slice(before.length, name.length - after.length) : undefined
}
