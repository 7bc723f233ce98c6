// Named JSON records in the stored [dict]. Each write to the dict is a step in Live's undo history,
// and each distinct text stays in Max's memory for good, so an edit writes little, and mostly once.
//
// The key `state` holds the head: the newest records themselves, and a list of bundles, oldest first,
// that hold the rest. A bundle is a JSON object, cut into keys `p0`, `p1` and so on. Bundles go into
// keys that the head does not name, and the head goes last, so Undo always stops at a whole state.
import * as v from 'valibot'

const HEAD = 'state'
/** A Max symbol holds 32,767 characters. */
const PIECE_LENGTH = 20_000
/** When the head's own records move into a bundle: if a second write suits, and at the latest. */
const HEAD_LENGTH = { usual: 3000, most: 16_000 }
const GONE = 'null'
/** Version 1 kept one text: in the head, or for a long one "@a3", meaning the keys `a0` to `a2`. */
const VERSION_1_POINTER = /^@([ab])(\d{1,4})$/

const records = v.record(v.string(), v.unknown())
export const headSchema = v.object({
  changedAt: v.number(),
  bundles: v.array(v.array(v.pipe(v.number(), v.integer()))),
  newest: records,
})

/** JSON texts by name. */
export type Records = Map<string, string>

interface Bundle {
  pieces: number[]
  records: Records
}

export const toAscii = (json: string): string =>
  json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

const textsOf = (values: Record<string, unknown>): Records =>
  new Map(Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]))

const objectText = (texts: Records): string =>
  toAscii(`{${[...texts].map(([name, text]) => `${JSON.stringify(name)}:${text}`).join()}}`)

const lengthOf = (texts: Records): number => objectText(texts).length

export class DictRecords {
  private bundles: Bundle[] = []
  private newest: Records = new Map()

  constructor(private readonly dict: Dict) {}

  /** It differs whenever the records do. Empty on a new device. */
  head(): string {
    return this.entry(HEAD)
  }

  /** The head, or all of version 1's text. */
  firstText(): string {
    const head = this.head()
    const [, letter, count] = VERSION_1_POINTER.exec(head) ?? []
    if (!letter) return head
    return Array.from({ length: Number(count) }, (_, i) => this.piece(`${letter}${i}`)).join('') || head
  }

  /** Without a head, the next write starts afresh. Throws if a bundle is damaged. */
  load(head?: v.InferOutput<typeof headSchema>): Records {
    this.newest = textsOf(head?.newest ?? {})
    this.bundles = (head?.bundles ?? []).map((pieces) => ({
      pieces,
      records: textsOf(v.parse(records, JSON.parse(pieces.map((i) => this.piece(`p${i}`)).join('')))),
    }))
    return new Map([...this.merged()].filter(([, text]) => text !== GONE))
  }

  /** Writes what differs. `once` asks for a single write. `title` holds the head's other fields. */
  save(wanted: Records, title: object, once: boolean): void {
    const taken = new Set(this.bundles.flatMap(({ pieces }) => pieces))
    const stored = this.merged()
    for (const name of stored.keys()) if (!wanted.has(name)) this.put(name, GONE, stored)
    for (const [name, text] of wanted) this.put(name, text, stored)
    this.dropUnused()
    if (lengthOf(this.newest) > (once ? HEAD_LENGTH.most : HEAD_LENGTH.usual)) this.bundleNewest(taken)
    const fields = JSON.stringify({ ...title, bundles: this.bundles.map(({ pieces }) => pieces) })
    this.dict.set(HEAD, `${fields.slice(0, -1)},"newest":${objectText(this.newest)}}`)
  }

  private put(name: string, text: string, stored: Records): void {
    if (text !== stored.get(name)) this.newest.set(name, text)
  }

  private merged(): Records {
    return new Map([...this.bundles.flatMap((bundle) => [...bundle.records]), ...this.newest])
  }

  /** For each bundle, the records that nothing later replaces, and that still say something. */
  private current(): Map<Bundle, Records> {
    const replaced = new Set(this.newest.keys())
    const current = new Map<Bundle, Records>()
    for (const bundle of [...this.bundles].reverse()) {
      const others = this.bundles.filter((other) => other !== bundle)
      const counts = ([name, text]: [string, string]): boolean =>
        !replaced.has(name) && (text !== GONE || others.some((other) => other.records.has(name)))
      current.set(bundle, new Map([...bundle.records].filter(counts)))
      for (const name of bundle.records.keys()) replaced.add(name)
    }
    return current
  }

  private dropUnused(): void {
    const current = this.current()
    this.bundles = this.bundles.filter((bundle) => current.get(bundle)?.size)
    for (const [name, text] of this.newest) {
      if (text === GONE && !this.bundles.some((bundle) => bundle.records.has(name))) this.newest.delete(name)
    }
  }

  /** The emptiest bundles go along as far as they fit, so that their number stays low. */
  private bundleNewest(taken: Set<number>): void {
    const groups = grouped(this.newest)
    const last = groups.at(-1) as Records
    const remains = [...this.current()].map(([bundle, texts]) => ({ bundle, texts, size: lengthOf(texts) }))
    let room = PIECE_LENGTH - lengthOf(last)
    for (const { bundle, texts, size } of remains.sort((a, b) => a.size - b.size)) {
      if ((room -= size) < 0) break
      for (const [name, text] of texts) last.set(name, text)
      this.bundles = this.bundles.filter((other) => other !== bundle)
    }
    this.bundles.push(...groups.map((texts) => ({ records: texts, pieces: this.write(texts, taken) })))
    this.newest = new Map()
  }

  private write(texts: Records, taken: Set<number>): number[] {
    const text = objectText(texts)
    return Array.from({ length: Math.ceil(text.length / PIECE_LENGTH) }, (_, i) => {
      let free = 0
      while (taken.has(free)) free++
      taken.add(free)
      // The bars keep a piece from reading as a number, or losing a space at its end.
      this.dict.set(`p${free}`, `|${text.slice(i * PIECE_LENGTH, (i + 1) * PIECE_LENGTH)}|`)
      return free
    })
  }

  private piece(key: string): string {
    return this.entry(key).slice(1, -1)
  }

  private entry(key: string): string {
    return [this.dict.getkeys()].flat().includes(key) ? String(this.dict.get(key)) : ''
  }
}

/** Each group fits one piece, unless a record alone is longer. */
function grouped(texts: Records): Records[] {
  const groups: Records[] = []
  let room = 0
  for (const record of texts) {
    const size = lengthOf(new Map([record]))
    if (size > room) {
      groups.push(new Map())
      room = PIECE_LENGTH
    }
    groups.at(-1)?.set(...record)
    room -= size
  }
  return groups
}
