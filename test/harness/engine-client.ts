// A session of the engine, with the test in the server's place. Nothing parses what it sends.
import { expect } from 'vitest'
import type { ToEngine } from '../../m4l/link/messages.ts'
import { commandEntry, NO_RULES, type Rules, type Update } from '../../protocol/index.ts'
import type { EngineSimulation } from '../../scripts/simulation/engine.ts'
import type { AnyWatch } from './client.ts'

const MOST_STEPS = 100_000

export interface JoinOptions extends Partial<Rules> {
  /** Whose rules these are. A later client with the same holder is the same tablet. */
  holder?: string
  /** Sent as `/hs/choose` before the watch, as the app does on a reconnect. */
  choices?: unknown
}

export class EngineClient {
  readonly values = new Map<string, unknown>()
  /** All that has come since `clear`. The answers to `settle` are left out. */
  updates: Update[] = []
  /** The cause of each refusal. */
  errors: string[] = []
  rules: Rules
  closed = false
  private readonly holder: string | undefined
  private readonly knobbler: boolean
  private synced = 0
  private syncs = 0

  /** Without a watch it is a Knobbler4 client. */
  constructor(
    private readonly rig: EngineSimulation,
    readonly id: number,
    private watch: AnyWatch | undefined,
    { holder, choices, ...rules }: JoinOptions = {},
  ) {
    this.rules = { ...NO_RULES, ...rules }
    this.holder = holder
    this.knobbler = !watch
    this.open(choices)
  }

  /** By the table's name: `get('level', id)`. */
  get(name, ...at) {
    return this.values.get([name, ...at].join())
  }

  /** Each value that came for a state, since `clear`. */
  all(name, ...at) {
    const wanted = [name, ...at].join()
    return this.updates.filter(([name, at]) => [name, ...at].join() === wanted).map(([, , value]) => value)
  }

  clear() {
    this.updates = []
    this.errors = []
  }

  /** By the table's name, without waiting for the outcome: `send('slotValue', 1, 0.5)`. */
  send(name, ...args) {
    if (name === 'watch') this.watch = args[0]
    this.rig.send(this.message(name, ...args))
  }

  /** Sends, and waits for the outcome. */
  do(name, ...args) {
    this.send(name, ...args)
    this.settle()
  }

  /** Runs a command that must be refused, and returns why. */
  refused(name, ...args) {
    this.do(name, ...args)
    expect(this.errors).toHaveLength(1)
    return this.errors.pop()
  }

  /** Changes some of its rules in mid-session. */
  setRules(rules: Partial<Rules>) {
    this.rules = { ...this.rules, ...rules }
    this.rig.send({ type: 'profile', session: this.id, profile: this.profile() })
    this.settle()
  }

  /** Advances the clock until the engine has done all that was sent, and said all that it had to say. */
  settle() {
    const { live, clock } = this.rig
    // Live acts on a launch or on its transport only at its next tick.
    for (let deferred = -1; deferred !== live.ticks.deferred;) {
      deferred = live.ticks.deferred
      for (let step = 0; live.ticks.pending; step++) clock.advance(step === 0 ? 0 : 1)
      this.sync()
    }
  }

  private sync() {
    this.send('sync', ++this.syncs)
    for (let step = 0; this.synced < this.syncs; step++) {
      if (step === MOST_STEPS) throw new Error('The engine does not come to rest')
      this.rig.clock.advance(step === 0 ? 0 : 1)
    }
  }

  close() {
    this.closed = true
    this.rig.send({ type: 'close', session: this.id })
  }

  /** What `send` puts on the link, for a test that sends many in one frame or lets one expire. */
  message(name, ...args): ToEngine {
    const at = args.slice(0, commandEntry(name).address.split('{').length - 1)
    return { type: 'command', session: this.id, command: { name, at, value: args[at.length] ?? null } }
  }

  /** Starts its session afresh, as the server does whenever the engine says hello. */
  open(choices?: unknown) {
    this.values.clear()
    this.rig.send(
      { type: 'open', session: this.id, profile: this.profile() },
      ...(choices ? [this.message('choose', choices)] : []),
      ...(this.watch ? [this.message('watch', this.watch)] : []),
    )
  }

  take(update: Update) {
    const [name, at, value] = update
    if (name === 'synced') return void (this.synced = value as number)
    if (value === null) this.values.delete([name, ...at].join())
    else this.values.set([name, ...at].join(), value)
    this.updates.push(update)
  }

  private profile() {
    return { knobbler: this.knobbler, progress: true, rules: this.rules, holder: this.holder }
  }
}
