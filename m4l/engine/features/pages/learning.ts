// A fader from two sounds: whatever is moved between "this is the bottom" and "this is the top".
import { LIMITS } from '../../../../protocol/table.ts'
import { Effect } from '../../live/effect.ts'
import type { Job } from '../../live/scheduler.ts'
import { untracked, Value } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import { withEntry } from '../../set/lists.ts'
import { locate } from '../../set/location.ts'
import { exactPositionOf, slackOf, type Parameter } from '../../set/parameters.ts'
import { selectedParameter } from '../../services/current.ts'
import type { Services } from '../../services/index.ts'
import { FRESH } from '../../services/slots.ts'
import { withTargets, type StoredSlot, type StoredTarget } from '../../services/stored/contents.ts'

interface Lesson {
  page: number
  /** Where each parameter stood before it was first moved. */
  bottoms: Map<Parameter, number>
  /** The mouse selects a parameter as it takes hold of it. */
  watcher: Effect
}

export class Learning {
  /** By holder, so that a reconnect loses nothing. */
  readonly lessons = new Value<ReadonlyMap<string, Lesson>>(new Map())

  constructor(
    private readonly services: Pick<Services, 'live' | 'store' | 'references' | 'slots' | 'parameters'>,
  ) {
    services.parameters.onMove.add((_, parameter, before) => {
      for (const { bottoms } of this.lessons.peek().values())
        if (!bottoms.has(parameter)) bottoms.set(parameter, before)
    })
  }

  /** The slots are noted at once, since a snapshot or a loop may move them too. */
  *begin(holder: string, page: number): Job {
    const { live, store, slots } = this.services
    const bottoms = new Map<Parameter, number>()
    const note = (parameter: Parameter): unknown =>
      bottoms.has(parameter) || bottoms.set(parameter, exactPositionOf(live, parameter))
    const watcher = new Effect(live.scheduler, () => {
      const selected = selectedParameter(live)
      if (selected) untracked(() => note(selected))
    })
    this.end(holder)
    this.lessons.set(withEntry(this.lessons.peek(), holder, { page, bottoms, watcher }))
    for (const stored of store.contents.slots.filter(Boolean)) {
      yield* live.scheduler.read(() => slots.mapped(stored)?.targets.forEach(({ id }) => note(id)))
      yield
    }
  }

  end(holder: string): void {
    this.lessons.peek().get(holder)?.watcher.close()
    this.lessons.set(withEntry(this.lessons.peek(), holder, undefined))
  }

  /** It takes those that have moved furthest. `left` is how many more there were. */
  *fader(holder: string): Job<{ page: number; slot: StoredSlot; left: number }> {
    const { live, references, parameters } = this.services
    const { page, bottoms } = this.lessons.peek().get(holder) ?? refuse('set the sound for the bottom first')
    const moved: { parameter: Parameter; range: StoredTarget['range']; far: number }[] = []
    for (const [parameter, bottom] of bottoms) {
      yield* live.scheduler.read(() => {
        if (!locate(live, parameter) || parameters.isDriven(parameter)) return
        const top = exactPositionOf(live, parameter)
        const far = Math.abs(top - bottom)
        if (far >= slackOf(live, parameter) && live.get(parameter, 'automation_state') !== 1)
          moved.push({ parameter, range: [bottom, top], far })
      })
      yield
    }
    if (moved.length === 0) refuse('nothing has been moved yet; set the sound for the top first')
    const targets: StoredTarget[] = []
    for (const { parameter, range } of moved.sort((a, b) => b.far - a.far).slice(0, LIMITS.targets))
      targets.push({ target: yield* live.scheduler.read(() => references.refer(parameter)), range })
    const name = targets.length > 1 ? 'Build' : null
    return {
      page,
      slot: withTargets({ ...FRESH, name, target: '' }, targets),
      left: moved.length - targets.length,
    }
  }
}
