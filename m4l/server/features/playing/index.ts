// Notes go from here straight to the device's MIDI output, past the engine, which only routes that to a track.
import {
  commands,
  fillAddress,
  playingFeature,
  routeFeature,
  type Command,
} from '../../../../protocol/table.ts'
import type { Aside } from '../../../link/messages.ts'
import type { Cancel, Clock } from '../../clients/clock.ts'
import type { FeatureClient, ServerFeature } from '../../clients/contract.ts'
import { MidiOutput } from './output.ts'
import { Player } from './player.ts'

/** A tablet keeps the output for so long after its last note. */
const KEPT_MS = 2000
/** The first notes on a track wait for the route, but no longer than this. */
const ROUTE_MS = 500
/** How long a note sounds that was over before the route was there. */
const BLIP_MS = 60
/** Nothing says that a sender over UDP has gone, and its note-off can be lost. */
const UDP_HOLD_MS = 60_000

interface Request {
  client: FeatureClient
  track: number
  at: number
  /** Velocities by pitch, and those that have been let go since. */
  notes: Map<number, number>
  lifted: Set<number>
}

export class Playing implements ServerFeature {
  readonly commands = { ...playingFeature.commands, ...routeFeature.commands }
  private readonly players = new Map<FeatureClient, Player>()
  private readonly output: MidiOutput
  private readonly udpTimers = new Map<FeatureClient, Cancel>()
  private trackName = ''
  /** The engine may yet act on it, so until it answers nobody plays on another track. */
  private requests: Request[] = []

  constructor(
    private readonly clock: Clock,
    send: (bytes: number[]) => void,
  ) {
    this.output = new MidiOutput(send)
  }

  handle(client: FeatureClient, { name, at: [track = 0], value }: Command): void {
    const player = this.playerOf(client)
    if (name === 'bend') player.bend(value)
    else if (name === 'sustain') player.sustain(value)
    else if (name === 'repeat') player.repeat(value)
    else if (name === 'playOn') this.request(client, track, 'playOn')
    else if (name === 'note') this.note(client, track, ...(value as [number, number, number?]))
  }

  hears(client: FeatureClient, aside: Aside): void {
    const player = this.playerOf(client)
    if ('pulse' in aside) return void (player.pulse = aside.pulse)
    player.route = aside.route
    if (!aside.route) return player.silence()
    this.trackName = aside.name
    const request = this.requests.find((each) => each.client === client && each.track === aside.route)
    this.requests = this.requests.filter((each) => each !== request)
    // A later request is on its way, and would strand these notes.
    if (this.requests.some(({ track }) => track !== aside.route)) return void (player.route = 0)
    if (!request || this.clock.now() - request.at > ROUTE_MS) return
    for (const [pitch, velocity] of request.notes) player.press(pitch, velocity)
    for (const pitch of request.lifted) this.clock.after(BLIP_MS, () => player.lift(pitch))
  }

  refused(client: FeatureClient, address: string): void {
    const isAnswered = (request: Request): boolean =>
      request.client === client &&
      (['note', 'playOn'] as const).some((name) => address === addressOf(name, request.track))
    this.requests = this.requests.filter((request) => !isAnswered(request))
  }

  letGo(client: FeatureClient, gone: boolean): void {
    const player = this.players.get(client)
    this.requests = this.requests.filter((request) => request.client !== client)
    this.udpTimers.get(client)?.()
    this.udpTimers.delete(client)
    player?.silence()
    player?.sustain(false)
    if (player) player.route = 0
    if (gone) this.players.delete(client)
  }

  private playerOf(client: FeatureClient): Player {
    const player = this.players.get(client) ?? new Player(this.clock, this.output)
    this.players.set(client, player)
    return player
  }

  private note(client: FeatureClient, track: number, pitch: number, velocity: number, sent?: number): void {
    const player = this.playerOf(client)
    const late = sent !== undefined && player.isLate(sent)
    const waiting = this.requests.find((request) => request.client === client && request.track === track)
    if (velocity === 0) {
      if (waiting?.notes.has(pitch)) waiting.lifted.add(pitch)
      return player.route === track ? player.lift(pitch) : undefined
    }
    if (late) return
    if (client.peer.transport === 'udp') {
      this.udpTimers.get(client)?.()
      this.udpTimers.set(
        client,
        this.clock.after(UDP_HOLD_MS, () => player.silence()),
      )
    }
    if (player.route === track) return player.press(pitch, velocity)
    const request = waiting ?? this.request(client, track, 'note')
    request?.notes.set(pitch, velocity)
    request?.lifted.delete(pitch)
  }

  private request(client: FeatureClient, track: number, name: 'note' | 'playOn'): Request | undefined {
    const now = this.clock.now()
    const elsewhere = [...this.players].filter(([, { route }]) => route !== 0 && route !== track)
    const taken =
      elsewhere.some(
        ([other, player]) => other !== client && (player.sounds || now - player.playedAt < KEPT_MS),
      ) || this.requests.some((other) => other.client !== client && other.track !== track)
    if (taken) {
      client.refuse(
        addressOf(name, track),
        `another tablet is playing ${this.trackName || 'another track'}, and Handspan has one MIDI output. Wait until it rests, or play that track too`,
      )
      return undefined
    }
    // Their note-offs must leave while the output still leads to their track.
    for (const [, player] of elsewhere) {
      player.silence()
      player.route = 0
    }
    const request = { client, track, at: now, notes: new Map(), lifted: new Set<number>() }
    this.requests.push(request)
    client.toEngine({ name: 'playOn', at: [track], value: null }, addressOf(name, track))
    return this.requests.includes(request) ? request : undefined
  }
}

const addressOf = (name: 'note' | 'playOn', track: number): string =>
  fillAddress(commands[name].address, [track])
