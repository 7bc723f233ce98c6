// One scenario's Live: the built device in a fresh set, on a clock that stands still until told.
import { expect, onTestFinished } from 'vitest'
import { ManualClock } from '../../../m4l/sim/clock.ts'
import { startSimulator, type LiveSet, type Simulator } from '../../../m4l/sim/simulator.ts'
import { ROUTES, type ClientFlag, type Watch } from '../../../protocol/index.ts'
import { APP_FLAGS, connect, type ConnectOptions } from '../../support/client.ts'
import { strict } from '../../support/rig.ts'
import { Ledger } from './ledger.ts'
import { roughly } from './matchers.ts'
import { Pad } from './pad.ts'
import type { Server } from './server.ts'
import { SONG, studioSet, VIEW } from './studio.ts'

export function expectShortTurns(rig: Simulator) {
  expect(rig.stats().longestTurn, 'operations in the longest turn').toBeLessThanOrEqual(64)
}

/** By title. */
export type Scenarios = Record<string, (stage: Stage) => Promise<void>>

type LiveApi = new (callback: null, path: string) => { id: unknown }

/** Its methods are bound, so that a scenario can take just those that it needs. */
export class Stage {
  readonly ledger = new Ledger()
  pads: Pad[] = []

  private constructor(
    readonly server: Server,
    readonly rig: Simulator,
    private readonly clock: ManualClock,
    private readonly flags: ClientFlag[],
  ) {}

  static async open(server: Server, seed: number): Promise<Stage> {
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
    const stage = new Stage(server, strict(rig), clock, seed === 0 ? [] : ['batch'])
    onTestFinished(() => {
      expect(server.errors.splice(0), "the server's errors").toEqual([])
      expectShortTurns(rig)
    })
    return stage
  }

  /** A client of the standard API. Unless flags are given it has none under seed 0, and otherwise `batch`. */
  standard = async (options: ConnectOptions = {}) => {
    const flags = options.watch ? APP_FLAGS : this.flags
    const pad = new Pad(this, await connect(this.server, { flags, ...options }))
    this.pads.push(pad)
    return pad
  }

  /** A client that shakes hands and watches as the app does. */
  app = (watch: Watch = {}) => this.standard({ watch })

  /** Pairs a new tablet, whose stage lock and limits are its own. */
  tablet = async (watch?: Watch) => {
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
    const pad = await this.standard({ watch, headers: { ...remote, cookie } })
    await pad.client.until(() => pairingCode() !== code)
    return pad
  }

  /** Does something, and waits until the device has dealt with it and told everyone. */
  act = async (action: () => unknown, sender?: Pad) => {
    if (sender) this.ledger.close()
    for (const { client } of this.pads) client.clear()
    const before = this.transport()
    action()
    await sender?.client.settle()
    // Live may tell of a change to its transport only after the turn that made it.
    if (this.transport() !== before) await sender?.client.settle()
    await Promise.all(this.pads.filter((pad) => pad !== sender).map(({ client }) => client.settle()))
  }

  // The hand on the mouse.
  get = (path: string, member: string) => this.rig.live.get(path, member)
  set = (path: string, member: string, value: unknown) =>
    this.act(() => this.rig.live.set(path, member, value))
  call = (path: string, member: string, ...args: unknown[]) =>
    this.act(() => this.rig.live.call(path, member, ...args))
  click = (parameter: string | null) => this.set(VIEW, 'selected_parameter', parameter && { ref: parameter })

  /** A track, or a device with its track. */
  select = (path: string) =>
    this.act(() => {
      const [track = '', device] = path.split(' devices ')
      this.rig.live.set(VIEW, 'selected_track', { ref: track })
      if (device) this.rig.live.call(VIEW, 'select_device', { ref: path })
    })

  /** At the set's 120 BPM a beat is 500 ms. */
  pass = (ms: number) => this.act(() => this.clock.advance(ms))

  /** Checks members of an object in Live. */
  inLive = (path: string, expected: Record<string, unknown>) => {
    const got = Object.keys(expected).map((member) => [member, this.get(path, member)])
    expect(Object.fromEntries(got), path).toEqual(roughly(expected))
  }

  /** The id that Live gives this device for an object. */
  id = (path: string) => {
    const api = new (this.rig.device.bridge.LiveAPI as LiveApi)(null, path)
    return Number(api.id) || expect.fail(`Nothing is at ${path}`)
  }

  /** Closes every client. */
  leave = () => Promise.all(this.pads.splice(0).map(({ client }) => client.close()))

  /** Saves the set and opens it again, or opens another. Clients must connect anew. */
  reopen = async (set: LiveSet = this.rig.live.save()) => {
    await this.leave()
    expectShortTurns(this.rig)
    const opened = this.rig.openSet(set)
    // A device that is closed has just the one turn in which to release its observers.
    this.rig.stats()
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
      .map((member) => this.get(SONG, member))
      .join()
  }
}
