// The built engine on a manual clock, with no server: a whole show runs in moments, and in order.
import { expect, onTestFinished } from 'vitest'
import { simulateEngine, type EngineOptions } from '../../scripts/simulation/engine.ts'
import type { AnyWatch } from './client.ts'
import { EngineClient, type JoinOptions } from './engine-client.ts'
import { mouse } from './mouse.ts'
import { expectShortTurns, strict } from './strict.ts'
import { studioSet, VIEW } from './studio.ts'

export type Engine = Awaited<ReturnType<typeof openEngine>>

export async function openEngine({
  set = studioSet(),
  ...options
}: Partial<Omit<EngineOptions, 'receive'>> = {}) {
  let joined: EngineClient[] = []
  let joins = 0
  const clients = () => (joined = joined.filter((client) => !client.closed))
  const byId = (id: number) => clients().find((client) => client.id === id)
  let greeted = false
  const rig = strict(
    await simulateEngine({
      ...options,
      set,
      receive(message) {
        if (message.type === 'error') byId(message.session)?.errors.push(message.cause)
        if (message.type === 'state') {
          for (const client of message.sessions.map(byId))
            message.updates.forEach((update) => client?.take(update))
        }
        if (message.type !== 'hello') return
        greeted = true
        for (const client of clients()) client.open()
      },
    }),
  )

  function start() {
    for (let step = 0; !greeted && step < 500; step++) rig.clock.advance(10)
    rig.clock.advance(20 + 4 * (options.taskGap ?? 0))
    expect(greeted, 'the engine says hello').toBe(true)
  }

  /** Lets time pass, and the engine come to rest. At 120 BPM a beat is 500 ms. */
  function pass(ms = 0) {
    rig.clock.advance(ms)
    for (const client of clients()) client.settle()
  }

  function act(action: () => unknown) {
    action()
    pass()
  }

  function join(watch: AnyWatch | undefined, options?: JoinOptions) {
    const client = new EngineClient(rig, ++joins, watch, options)
    joined = [...joined, client]
    client.settle()
    return client
  }

  onTestFinished(() => expectShortTurns(rig))
  start()
  return Object.assign(rig, mouse(rig, act), {
    pass,
    app: (watch: AnyWatch = [], options?: JoinOptions) => join(watch, options),
    knobbler: (options?: JoinOptions) => join(undefined, options),
    /** Saves the set and opens it again, or opens another, and waits until mappings have been looked up. */
    async reopen(next = rig.live.save(), wait = 3000) {
      greeted = false
      expectShortTurns(rig)
      const opening = rig.openSet(next)
      // An unloading device gets no further turn, so it must disarm all its observers in one.
      rig.takeLongestTurn()
      await opening
      start()
      pass(wait)
    },
  })
}

/** As a musician does: a click in Live, then a touch on the slot. */
export function mapSlot(engine: Engine, client: EngineClient, slot: number, path: string) {
  engine.live.set(VIEW, 'selected_parameter', { ref: path })
  client.do('slotMap', slot, 0)
}
