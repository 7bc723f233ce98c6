// One open set: its objects change in transactions, after each of which observers are told.
import type { Clock } from '../contract.ts'
import type { Quirks } from '../quirks.ts'
import type { SetData } from '../sets/format.ts'
import { History, revert, type Edit } from './history.ts'
import { Application } from './model/application.ts'
import type { LiveObject } from './model/object.ts'
import type { Parameter } from './model/parameter.ts'
import { Song } from './model/song.ts'
import type { Track } from './model/track.ts'
import { Pulse } from './play/pulse.ts'
import { Ticks } from './play/ticks.ts'
import { Transport } from './play/transport.ts'
import { Cell, Watch } from './tracking.ts'
import type { MidiOutput } from './model/midi-output.ts'

interface ChangeOptions {
  byPerson?: boolean
  undoable?: boolean
  /** Changes with the same key can be one undo step. */
  mergeKey?: unknown
}

export class World {
  readonly midiOutputs = new Set<MidiOutput>()
  readonly history = new History()
  readonly ticks = new Ticks(this)
  readonly positions = new Pulse(this, 50)
  readonly meters = new Pulse(this, 30)
  /** Kept as lists so that nobody has to search the set for them. Deleted objects stay in them. */
  readonly soloed = new Cell<readonly Track[]>([])
  readonly overridden = new Cell<readonly Parameter[]>([])
  readonly application = new Application(this)
  readonly song: Song
  readonly transport: Transport
  /** Whether the change under way is made by hand. */
  byPerson = false
  /** How many observer callbacks are running. */
  notifying = 0
  private edits: Edit[] | undefined
  private readonly formerParents = new Map<LiveObject, LiveObject | undefined>()
  private readonly due = new Set<() => void>()

  constructor(
    data: SetData,
    readonly clock: Clock,
    readonly quirks: Quirks,
  ) {
    this.song = new Song(this, data)
    this.transport = new Transport(this)
    this.song.link(data)
  }

  /** All or nothing, and at most one undo step. */
  change<T>(run: () => T, { byPerson = false, undoable = true, mergeKey }: ChangeOptions = {}): T {
    const edits: Edit[] = (this.edits = [])
    this.byPerson = byPerson
    try {
      const result = run()
      this.transport.followRecording()
      if (undoable && edits.length > 0) this.history.add(edits, this.clock.now(), mergeKey)
      return result
    } catch (error) {
      revert(edits)
      throw error
    } finally {
      this.edits = undefined
      this.byPerson = false
      this.settle()
    }
  }

  record(edit: Edit): void {
    this.edits?.push(edit)
  }

  /** Within a change, leaves what `run` does out of the undo step. */
  unrecorded(run: () => void): void {
    const { edits } = this
    this.edits = undefined
    run()
    this.edits = edits
  }

  leaving(object: LiveObject, parent: LiveObject | undefined): void {
    if (!this.formerParents.has(object)) this.formerParents.set(object, parent)
  }

  hasMoved(object: LiveObject): boolean {
    return this.formerParents.has(object)
  }

  /** `react` runs once after each change that touches what the watch last read. */
  watch(react: () => void): Watch {
    return new Watch(() => this.due.add(react))
  }

  notify(): void {
    for (const react of this.due) {
      this.due.delete(react)
      react()
    }
  }

  close(): void {
    this.ticks.close()
    this.transport.close()
    this.positions.close()
    this.meters.close()
  }

  private settle(): void {
    this.transport.follow()
    if (this.formerParents.size > 0) {
      const { moveKeepsIds, undoKeepsIds } = this.quirks
      for (const [object, former] of this.formerParents) {
        const arrived = object.parent && object.parent !== former
        if (arrived && !(former ? moveKeepsIds : undoKeepsIds)) object.renew()
      }
      this.formerParents.clear()
      this.transport.dropDeleted()
      this.song.view.leaveDeleted()
    }
    this.notify()
  }
}
