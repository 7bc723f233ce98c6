// What Handspan keeps in the set. It is written only when the musician edits it, since each write
// may be a step in Live's undo history.
import type { Engine } from '../../runtime/engine.ts'
import type { Live } from '../../live/live.ts'
import type { Job, Scheduler } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import type { Anchors } from './anchors.ts'
import { DictText } from './dict-text.ts'
import { anchoredKeys, formatDocument, NO_CONTENTS, parseDocument, usedKeys } from './format.ts'
import type { Contents, Document, Key } from './format.ts'
import { References } from './references.ts'

const HISTORY = 32

class Store {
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

  /** The last thing that a command does. `change` may refuse. */
  edit(change: (contents: Contents) => Partial<Contents>): void {
    this.scheduler.beforeWrite()
    this.sync()
    const before = this.current.peek()
    const after = { ...before, ...change(before) }
    if (JSON.stringify(after) === JSON.stringify(before)) return
    this.history = [...this.history.slice(1 - HISTORY), before]
    this.replace(after)
  }

  /** An edit that takes a job to prepare. */
  *draft(prepare: Job<(contents: Contents) => Partial<Contents>>): Job {
    this.drafts++
    try {
      this.edit(yield* prepare)
    } finally {
      this.drafts--
    }
  }

  undo(): void {
    this.replace(this.history.pop() ?? refuse('there is no change to take back'))
  }

  *export(): Job<string> {
    yield* this.references.redescribe(usedKeys(this.current.peek()))
    return formatDocument(this.described())
  }

  *import(text: string): Job {
    const parsed = parseDocument(text)
    if ('problem' in parsed) refuse(`the mappings in this file are ${parsed.problem}`)
    yield* this.draft(this.imported(parsed.document))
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

function contentsOf({ slots, pairs, shortcuts, pins, snapshots }: Document): Contents {
  return { slots, pairs, shortcuts, pins, snapshots }
}

/** For `engine.own()`. */
class Owned extends Store {
  constructor(engine: Engine) {
    super(engine.live, engine.patch.dict, engine.own(References))
  }
}
export { Owned as Store }
