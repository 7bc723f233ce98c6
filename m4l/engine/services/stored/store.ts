// What Handspan keeps in the set. It is written only when the musician edits it, since each write
// is a step in Live's undo history.
import { LIMITS, mayUse, type Access } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Job } from '../../live/scheduler.ts'
import { Value } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import type { Action, Writer } from '../../runtime/writer.ts'
import {
  isEmpty,
  NO_CONTENTS,
  PARTS,
  presentIn,
  problemOf,
  usedKeys,
  type Contents,
  type Key,
} from './contents.ts'
import { DictRecords } from './dict-records.ts'
import { applied, describe, differenceOf, keysAfter, reversed, type Difference } from './difference.ts'
import { hasLookAlike, readTrackNames } from './fingerprint.ts'
import { formatFile, parseDict, parseFile, recordsOf, sizeOf, TITLE, type Document } from './format.ts'
import { History, type Entry } from './history.ts'
import type { References } from './references.ts'

/** How often the head of the dict is compared, once for all clients. It costs Live no operation. */
const POLL_MS = 1000
/** How many changed names go along with one edit. */
const RENAMED_PER_EDIT = 16

export type Change = (contents: Contents) => Partial<Contents>

export interface EditTerms {
  /** What Undo calls it, where the part that it changes cannot tell. */
  name?: string
  /** Without it, this is an edit of the set in the area of each part that it changes. */
  access?: Access
  /** For an access with the scope `track`: on which. */
  id?: Id
}

export class Store {
  /** Why nothing is being saved, or empty. */
  readonly notice = new Value('')
  readonly history = new History()
  /** When the contents were last edited, in Unix milliseconds; 0 if there are none. */
  changedAt = 0
  private readonly current = new Value(NO_CONTENTS)
  private readonly dict: DictRecords
  private head: string | undefined
  private saving = false
  /** References in what was edited since the last save. */
  private readonly edited = new Set<Key>()
  /** Jobs under way whose references are in no contents yet. */
  private drafts = 0
  private cancelPoll = (): void => {}

  constructor(
    private readonly live: Live,
    dict: Dict,
    private readonly references: References,
  ) {
    this.dict = new DictRecords(dict)
  }

  get contents(): Contents {
    return this.current.get()
  }

  /** Keeps up with the dict for as long as any client is connected. */
  follow(inUse: boolean): void {
    const poll = (ms: number): void => {
      this.cancelPoll = this.live.scheduler.after(ms, () => {
        poll(POLL_MS)
        this.sync()
      })
    }
    this.cancelPoll()
    if (inUse) poll(0)
  }

  /** Follows the dict, which a preset or Live's undo can change without a word. */
  sync(): void {
    if (this.saving || this.dict.head() === this.head) return
    this.head = this.dict.head()
    const parsed = parseDict(this.dict)
    if ('problem' in parsed) {
      this.notice.set(
        `The mappings stored in this set are ${parsed.problem}. They are kept untouched, so what you map now is not saved. Update Handspan, or replace the device with a fresh one.`,
      )
      return this.replace(NO_CONTENTS, 0)
    }
    this.notice.set('')
    this.references.adopt(parsed)
    this.replace(parsed.contents, parsed.changedAt)
  }

  /** `change` may refuse. */
  edit(write: Writer, change: Change, terms: EditTerms = {}): void {
    const difference = this.apply(write, change, terms)
    if (difference.length > 0) this.history.add(write, terms.name ?? describe(difference), difference)
  }

  /** The action that is one edit. */
  editing(change: Change, name?: string): Action {
    return (write) => this.edit(write, change, { name })
  }

  /** An edit that takes a job to prepare. */
  *draft(write: Writer, prepare: Job<Change>, name?: string): Job {
    this.drafts++
    try {
      this.edit(write, yield* prepare, { name })
    } finally {
      this.drafts--
    }
  }

  /** Takes an edit back, or makes it again, and leaves all other edits as they are. */
  travel(write: Writer, entry: Entry): void {
    const difference = entry.way === 'undo' ? reversed(entry.difference) : entry.difference
    requireEdit(write, difference)
    try {
      this.apply(write, (contents) => applied(difference, contents), {})
    } catch (thrown) {
      // It would otherwise stand in the way of every older one.
      this.history.forget(entry)
      throw thrown
    }
    this.history.turn(write, entry)
  }

  *export(): Job<string> {
    yield* this.references.redescribe(usedKeys(this.current.peek()), yield* readTrackNames(this.live))
    return formatFile(this.described(this.current.peek()))
  }

  /** Returns how many of the objects that the file names it found. */
  *import(write: Writer, text: string): Job<{ found: number; of: number }> {
    const parsed = parseFile(text)
    if ('problem' in parsed) refuse(`the mappings in this file are ${parsed.problem}`)
    const { references } = this
    const used = usedKeys(parsed.contents)
    const count = { found: 0, of: used.size }
    function* prepare({ contents, references: described }: Document): Job<Change> {
      count.found = yield* references.import(new Map([...described].filter(([key]) => used.has(key))))
      // A tablet that may not use the Device page leaves the pins and shortcuts as they are.
      const usable = PARTS.filter(([, { area }]) => mayUse(write.session.rules, area))
      return () => Object.fromEntries(usable.map(([name]) => [name, contents[name]]))
    }
    yield* this.draft(write, prepare(parsed), 'Import mappings')
    return count
  }

  private apply(write: Writer, change: Change, { access, id }: EditTerms): Difference {
    this.sync()
    const before = this.current.peek()
    const after = { ...before, ...change(before) }
    const difference = differenceOf(before, after)
    if (difference.length === 0) return difference
    if (access) write.require(access, id)
    else requireEdit(write, difference)
    this.requireRoom(difference, before, after)
    for (const key of keysAfter(difference)) this.edited.add(key)
    this.replace(after, Date.now())
    if (!this.saving && this.notice.peek() === '') {
      this.saving = true
      this.live.scheduler.start(this.save())
    }
    return difference
  }

  /** What is over a limit already, as version 1 allowed, can still be made smaller. */
  private requireRoom(difference: Difference, before: Contents, after: Contents): void {
    for (const { name, part } of difference) {
      const [was, is] = [presentIn(before, name), presentIn(after, name)]
      const problem = problemOf(part, is)
      if (problem && (is.length > was.length || !problemOf(part, was))) refuse(problem)
    }
    if (after.actions.some((action, i) => action && after.slots[i]))
      refuse('another control has taken that slot since')
    const size = sizeOf(this.described(after))
    if (size > LIMITS.storedBytes && size > sizeOf(this.described(before)))
      refuse('there is no room for more in the set; delete a snapshot or a loop first')
  }

  private replace(contents: Contents, at: number): void {
    this.changedAt = isEmpty(contents) ? 0 : at
    this.current.set(contents)
  }

  /** Anchors first, so that undoing part of a save never leaves a document without them. */
  private *save(): Job {
    const { references } = this
    const { anchors } = references
    try {
      const pointings = anchors.pointings
      let contents: Contents
      do {
        contents = this.current.peek()
        yield* references.redescribe(references.renamed().slice(0, RENAMED_PER_EDIT))
        yield* this.anchor(contents)
      } while (contents !== this.current.peek())
      this.edited.clear()
      const records = recordsOf({ ...this.described(contents), boxes: anchors.stored })
      this.dict.save(records, { ...TITLE, changedAt: this.changedAt }, anchors.pointings > pointings)
      this.head = this.dict.head()
      if (this.drafts === 0) references.keepOnly(new Set([...usedKeys(contents), ...this.history.keys()]))
    } finally {
      this.saving = false
    }
  }

  /** Controls need their boxes most, then what snapshots could not find by name, then their other tracks. */
  private anchor(contents: Contents): Job {
    const { references } = this
    const [used, controls] = [usedKeys(contents), usedKeys({ ...contents, snapshots: [] })]
    const rank = (key: Key): number =>
      controls.has(key) ? 0 : !used.has(key) ? 3 : hasLookAlike(references.fingerprint(key)) ? 1 : 2
    const keys = [...used].filter((key) => this.edited.has(key) || references.anchors.has(key))
    return references.anchor(
      keys.sort((a, b) => rank(a) - rank(b)),
      rank,
    )
  }

  private described(contents: Contents): Pick<Document, 'contents' | 'references'> {
    const keys = [...usedKeys(contents)]
    return { contents, references: new Map(keys.map((key) => [key, this.references.fingerprint(key)])) }
  }
}

function requireEdit(write: Writer, difference: Difference): void {
  for (const { part } of difference) write.require({ areas: part.area, effect: 'edit', scope: 'set' })
}
