// What Handspan keeps in the set. It is written only when the musician edits it, since each write
// may be a step in Live's undo history.
import type { Access, Area } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job, Scheduler } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import type { Action, Writer } from '../../runtime/writer.ts'
import type { Anchors } from './anchors.ts'
import { DictText } from './dict-text.ts'
import {
  anchoredKeys,
  formatDocument,
  NO_CONTENTS,
  parseDocument,
  usedKeys,
  type Contents,
  type Document,
  type Key,
} from './format.ts'
import type { References } from './references.ts'

const HISTORY = 32
const POLL_MS = 1000

const AREA_OF: Record<keyof Contents, Area> = {
  slots: 'slots',
  pairs: 'slots',
  snapshots: 'slots',
  shortcuts: 'device',
  pins: 'device',
}

type Change = (contents: Contents) => Partial<Contents>

export class Store {
  /** Why nothing is being saved, or empty. */
  readonly notice = new Value('')
  private readonly current = new Value(NO_CONTENTS)
  private history: Contents[] = []
  private readonly text: DictText
  private readonly scheduler: Scheduler
  private readonly anchors: Anchors
  private stored = ''
  private saving = false
  /** Jobs under way whose references are in no contents yet. */
  private drafts = 0
  private cancelPoll = (): void => {}

  constructor(
    live: Live,
    dict: Dict,
    private readonly references: References,
  ) {
    this.text = new DictText(dict)
    this.scheduler = live.scheduler
    this.anchors = references.anchors
  }

  get contents(): Contents {
    return this.current.get()
  }

  /** Keeps up with the dict for as long as any client is connected. */
  follow(inUse: boolean): void {
    const poll = (ms: number): void => {
      this.cancelPoll = this.scheduler.after(ms, () => {
        poll(POLL_MS)
        this.sync()
      })
    }
    this.cancelPoll()
    if (inUse) poll(0)
  }

  /** Follows the dict, which a preset or Live's undo can change without a word. */
  sync(): void {
    if (this.saving) return
    const text = this.text.read()
    if (text === this.stored) return
    this.stored = text
    const parsed = text === '' ? null : parseDocument(text)
    if (parsed && 'problem' in parsed) {
      this.notice.set(
        `The mappings stored in this set are ${parsed.problem}. They are kept untouched, so what you map now is not saved. Update Handspan, or replace the device with a fresh one.`,
      )
      return this.current.set(NO_CONTENTS)
    }
    this.notice.set('')
    if (parsed) this.references.adopt(parsed.document)
    this.current.set(parsed ? contentsOf(parsed.document) : NO_CONTENTS)
  }

  /** `change` may refuse. Without `access`, it is an edit of the set in the area of each part that it changes. */
  edit(write: Writer, change: Change, access?: Access, id?: Id): void {
    this.sync()
    const before = this.current.peek()
    const after = { ...before, ...change(before) }
    if (JSON.stringify(after) === JSON.stringify(before)) return
    if (access) write.require(access, id)
    else requireEdit(write, before, after)
    this.history = [...this.history.slice(1 - HISTORY), before]
    this.replace(after)
  }

  /** The action that is one edit. */
  editing(change: Change): Action {
    return (write) => this.edit(write, change)
  }

  /** An edit that takes a job to prepare. */
  *draft(write: Writer, prepare: Job<Change>): Job {
    this.drafts++
    try {
      this.edit(write, yield* prepare)
    } finally {
      this.drafts--
    }
  }

  undo(write: Writer): void {
    const earlier = this.history.at(-1) ?? refuse('there is no change to take back')
    requireEdit(write, this.current.peek(), earlier)
    this.history.pop()
    this.replace(earlier)
  }

  *export(): Job<string> {
    yield* this.references.redescribe(usedKeys(this.current.peek()))
    return formatDocument(this.described())
  }

  *import(write: Writer, text: string): Job {
    const parsed = parseDocument(text)
    if ('problem' in parsed) refuse(`the mappings in this file are ${parsed.problem}`)
    yield* this.draft(write, this.imported(parsed.document))
  }

  private *imported(document: Document): Job<() => Contents> {
    yield* this.references.import(document)
    return () => contentsOf(document)
  }

  private replace(contents: Contents): void {
    this.current.set(contents)
    if (this.saving || this.notice.peek() !== '') return
    this.saving = true
    this.scheduler.start(this.save())
  }

  /** Anchors first, so that undoing part of a save never leaves a document without them. */
  private *save(): Job {
    try {
      let contents: Contents
      do {
        contents = this.current.peek()
        yield* this.references.anchor(anchoredKeys(contents))
      } while (contents !== this.current.peek())
      const anchors: Record<Key, number> = {}
      for (const key of usedKeys(contents)) {
        const index = this.anchors.indexOf(key)
        if (index !== undefined) anchors[key] = index
      }
      this.stored = this.text.write(formatDocument({ ...this.described(), anchors }))
      if (this.drafts === 0)
        this.references.keepOnly(new Set([contents, ...this.history].flatMap((kept) => [...usedKeys(kept)])))
    } finally {
      this.saving = false
    }
  }

  private described(): Omit<Document, 'anchors'> {
    const contents = this.current.peek()
    const references = [...usedKeys(contents)].map((key) => [key, this.references.fingerprint(key)] as const)
    return { ...contents, references: Object.fromEntries(references) }
  }
}

function requireEdit(write: Writer, before: Contents, after: Contents): void {
  for (const [part, areas] of Object.entries(AREA_OF) as [keyof Contents, Area][]) {
    if (JSON.stringify(before[part]) !== JSON.stringify(after[part]))
      write.require({ areas, effect: 'edit', scope: 'set' })
  }
}

function contentsOf({ slots, pairs, shortcuts, pins, snapshots }: Document): Contents {
  return { slots, pairs, shortcuts, pins, snapshots }
}
