// The built engine on a manual clock, with no server: a whole show runs in moments, and in order.
import { expect, onTestFinished } from 'vitest'
import { commandEntry, NO_RULES } from '../../protocol/index.ts'
import { openEngineRig } from './rig.ts'

const MOST_STEPS = 100_000

class Session {
  values = new Map()
  events = []
  errors = []
  synced = 0
  private syncs = 0

  constructor(
    private readonly rig,
    readonly id,
    private readonly watch,
    private readonly rules,
  ) {}

  opening() {
    this.values.clear()
    const profile = { standard: !this.watch, progress: true, rules: { ...NO_RULES, ...this.rules } }
    return [
      { type: 'open', session: this.id, profile },
      ...(this.watch ? [this.command('watch', [this.watch])] : []),
    ]
  }

  take([name, at, value]) {
    if (name === 'synced') this.synced = value
    else if (value === null) this.values.delete([name, ...at].join())
    else this.values.set([name, ...at].join(), value)
    if (name !== 'level' && name !== 'slotLevel') this.events.push([name, value])
  }

  get(name, ...at) {
    return this.values.get([name, ...at].join())
  }

  /** Sends without waiting for the outcome. */
  post(name, ...args) {
    this.rig.send(this.command(name, args))
  }

  do(name, ...args) {
    this.post(name, ...args)
    this.settle()
  }

  /** Runs a command that must be refused, and returns why. */
  refused(name, ...args) {
    this.do(name, ...args)
    expect(this.errors).toHaveLength(1)
    return this.errors.pop()
  }

  settle() {
    this.post('sync', ++this.syncs)
    for (let step = 0; this.synced < this.syncs; step++) {
      if (step === MOST_STEPS) throw new Error('The engine does not come to rest')
      this.rig.clock.advance(step === 0 ? 0 : 1)
    }
  }

  leave() {
    this.rig.sessions.delete(this.id)
    this.rig.send({ type: 'close', session: this.id })
  }

  private command(name, args) {
    const at = args.slice(0, commandEntry(name).address.split('{').length - 1)
    return { type: 'command', session: this.id, command: { name, at, value: args[at.length] ?? null } }
  }
}

export async function openEngine(options) {
  const sessions = new Map()
  let greeted = false
  let joined = 0
  const rig = await openEngineRig({
    ...options,
    receive(message, send) {
      if (message.type === 'error') sessions.get(message.session)?.errors.push(message.cause)
      if (message.type === 'state') {
        for (const id of message.sessions) message.updates.forEach((update) => sessions.get(id)?.take(update))
      }
      if (message.type !== 'hello') return
      greeted = true
      if (sessions.size > 0) send(...[...sessions.values()].flatMap((session) => session.opening()))
    },
  })
  const engine = Object.assign(rig, {
    sessions,
    /** Lets time pass, and the engine come to rest. */
    pass(ms = 0) {
      rig.clock.advance(ms)
      for (const session of sessions.values()) session.settle()
    },
    /** Without a watch it is a standard client. */
    join(watch?, rules?) {
      const session = new Session(engine, ++joined, watch, rules)
      sessions.set(session.id, session)
      rig.send(...session.opening())
      session.settle()
      return session
    },
    /** Saves the set and opens it again, or opens another, and waits until mappings have been looked up. */
    async open(set = rig.live.save(), wait = 3000) {
      greeted = false
      expectShortTurns()
      const opening = rig.openSet(set)
      // An unloading device gets no further turn, so it must disarm all its observers in one.
      rig.stats()
      await opening
      start()
      engine.pass(wait)
    },
  })
  function expectShortTurns() {
    expect(rig.stats().longestTurn, 'operations in the longest turn').toBeLessThanOrEqual(64)
  }
  function start() {
    for (let step = 0; !greeted && step < 500; step++) rig.clock.advance(10)
    rig.clock.advance(20)
    expect(greeted, 'the engine says hello').toBe(true)
  }
  onTestFinished(expectShortTurns)
  start()
  return engine
}

export const SELECTION = 'live_set view'

/** As a musician does: a click in Live, then a touch on the slot. */
export function mapSlot(engine, session, slot, path) {
  engine.live.set(SELECTION, 'selected_parameter', { ref: path })
  session.do('slotMap', slot, 0)
}
