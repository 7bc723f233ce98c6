// One scenario's Live: the built device in a fresh set, on a clock that stands still until told.
import { expect, onTestFinished } from 'vitest'
import { ManualClock } from '../../../m4l/sim/clock.ts'
import { startSimulator, type LiveSet, type Simulator } from '../../../m4l/sim/simulator.ts'
import { ROUTES, type ClientFlag } from '../../../protocol/index.ts'
import { APP_FLAGS, connect, type AnyWatch, type ConnectOptions } from '../client.ts'
import { mouse, type Mouse } from '../mouse.ts'
import { expectShortTurns, strict } from '../strict.ts'
import { Ledger } from './ledger.ts'
import { AddressClient } from './address-client.ts'
import type { Server } from './shared-server.ts'
import { SONG, studioSet } from '../studio.ts'

/** By title. */
export type Scenarios = Record<string, (context: ScenarioContext) => Promise<void>>

export type ScenarioContext = ScenarioDevice & Mouse<Promise<void>>

/** Its methods are bound, so that a scenario can take just those that it needs. */
class ScenarioDevice {
  readonly ledger = new Ledger()
  clients: AddressClient[] = []

  constructor(
    readonly server: Server,
    readonly rig: Simulator,
    private readonly clock: ManualClock,
    private readonly flags: ClientFlag[],
  ) {}

  /** A client of the Knobbler4 API. Unless flags are given it has none under seed 0, and otherwise `batch`. */
  knobbler = async (options: ConnectOptions = {}) => {
    const flags = options.watch ? APP_FLAGS : this.flags
    const client = new AddressClient(this, await connect(this.server, { flags, ...options }))
    this.clients.push(client)
    return client
  }

  /** A client that shakes hands and watches as the app does. */
  app = (watch: AnyWatch = {}) => this.knobbler({ watch })

  /** Pairs a new tablet, whose stage lock and limits are its own. */
  tablet = async (watch?: AnyWatch) => {
    const { url, pairingCode } = this.server
    const code = pairingCode()
    // What comes through a proxy does not count as this computer.
    const remote = { 'x-forwarded-for': '127.0.0.2' }
    const paired = await fetch(new URL(ROUTES.code, url), {
      method: 'POST',
      headers: { ...remote, 'content-type': 'application/json' },
      body: JSON.stringify({ code }),
    })
    const cookie = paired.headers.get('set-cookie')?.split(';')[0] ?? expect.fail(await paired.text())
    const client = await this.knobbler({ watch, headers: { ...remote, cookie } })
    await client.connection.until(() => pairingCode() !== code)
    return client
  }

  /** Does something, and waits until the device has dealt with it and told everyone. */
  act = async (action: () => unknown, sender?: AddressClient) => {
    if (sender) this.ledger.close()
    for (const { connection } of this.clients) connection.clear()
    let { deferred } = this.rig.live.ticks
    action()
    await sender?.connection.settle()
    // Live acts on a launch or on its transport only after the turn that asked.
    while (this.rig.live.ticks.deferred !== deferred) {
      deferred = this.rig.live.ticks.deferred
      await sender?.connection.settle()
    }
    await Promise.all(
      this.clients.filter((client) => client !== sender).map(({ connection }) => connection.settle()),
    )
  }

  /** At the set's 120 BPM a beat is 500 ms. */
  pass = (ms: number) => this.act(() => this.clock.advance(ms))

  /** Closes every client. */
  leave = () => Promise.all(this.clients.splice(0).map(({ connection }) => connection.close()))

  /** Saves the set and opens it again, or opens another. Clients must connect anew. */
  reopen = async (set: LiveSet = this.rig.live.save()) => {
    await this.leave()
    expectShortTurns(this.rig)
    const opened = this.rig.openSet(set)
    // A device that is closed has just the one turn in which to release its observers.
    this.rig.takeLongestTurn()
    await opened
    // Live may take a moment to restore what the device points at.
    this.clock.advance(500)
  }

  /** All that a command could change: the saved set, what plays, and the undo history. */
  condition = () => {
    const { live } = this.rig
    const tracks = live.get(SONG, 'tracks') as { ref: string }[]
    // Reading a slot or a view makes the simulator spell it out when it saves.
    const members = ['fired_slot_index', 'playing_slot_index', 'clip_slots', 'view']
    const playing = tracks.map(({ ref }) => members.map((member) => live.get(ref, member)))
    const condition = { playing, transport: this.transport(), undoSteps: live.undoSteps, set: live.save() }
    return JSON.stringify(condition, (key, value) => (key === 'ids' ? undefined : value))
  }

  private transport() {
    return ['is_playing', 'current_song_time', 'record_mode', 'loop']
      .map((member) => this.rig.live.get(SONG, member))
      .join()
  }
}

export async function openScenario(server: Server, seed: number): Promise<ScenarioContext> {
  const clock = new ManualClock()
  // The server is running already, and a late Task would never run on a clock that stands still.
  const quirks = { serverStartsFirst: true, taskJitterMs: 0 }
  const { file, standIn } = server
  const rig = await startSimulator({
    file,
    standIn,
    name: 'Handspan',
    set: studioSet(),
    seed,
    clock,
    quirks,
  })
  const device = new ScenarioDevice(server, strict(rig), clock, seed === 0 ? [] : ['batch'])
  onTestFinished(() => {
    expect(server.errors.splice(0), "the server's errors").toEqual([])
    expectShortTurns(rig)
  })
  return Object.assign(device, mouse(rig, device.act))
}
