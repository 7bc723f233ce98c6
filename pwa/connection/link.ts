// The app's link to the device. It mends itself, says what is wrong, and never replays anything.
import { signal } from '@preact/signals'
import { Client, commandEntry } from '../../protocol/index.ts'
import type { Choices, CommandName, SendArguments, Topic, Update } from '../../protocol/index.ts'
import { openChannel, type Channel, type Transport } from './channels.ts'
import { BEAT, Heartbeat } from './heartbeat.ts'
import { Moves } from './moves.ts'
import { checkSession } from './pairing.ts'
import { noticeBuild, registerWorker } from './update.ts'
import { stayAwake } from './wake-lock.ts'

const MESSAGES = {
  connecting: 'Connecting…',
  online: 'Connected',
  'no-network': 'No network. Check that the tablet and the computer are on the same Wi-Fi.',
  unpaired: 'This tablet is not paired.',
  closed: 'The device is closed. Open a Live set with Handspan in it.',
  'live-silent': 'Live is not answering. It may be busy, or showing a dialog.',
}
const POOR = 'The Wi-Fi is slow or uneven. Move closer, turn AirDrop off, or use a cable.'
const FULL = 'The device has too many clients. Close Handspan on another tablet.'

export type LinkStatus = keyof typeof MESSAGES
export interface LinkState {
  status: LinkStatus
  /** Milliseconds; null while there is no link. */
  roundTrip: number | null
  poor: boolean
  message: string
  transport: Transport
}

/** What the device must be told whenever it starts over. */
export interface Introduction {
  choices?: Choices
  watch: Topic[]
}

const CONNECT_WITHIN = 3000
const RETRY_AFTER = 400
const UNPAIRED_RETRY_AFTER = 2000
/** Sockets that fail while HTTP works, before the app turns to HTTP. */
const SOCKET_TRIES = 2
/** A gap between beats that means the tablet has slept. */
const SLEPT = 5000
const REPORT_EVERY_BEATS = 13

export const link = signal<LinkState>({
  status: 'connecting',
  roundTrip: null,
  poor: false,
  message: MESSAGES.connecting,
  transport: 'WebSocket',
})

let channel: Channel | undefined
/** Set from the device's `/ack` until the channel is given up. */
let heartbeat: Heartbeat | undefined
let transport: Transport = 'WebSocket'
let failures = 0
/** Goes up whenever a channel is given up, so that late news of it is ignored. */
let attempt = 0
let timer: number | undefined
let lastBeat = 0
let turnedAway = false
let introduction: () => Introduction
const client = new Client((packet) => channel?.send(packet), ['batch', 'chunkAny', 'hs', 'bundle'])
const moves = new Moves({
  behind: () => !!(heartbeat?.behind || channel?.busy()),
  together: (sends) => client.together(sends),
})

function report(status: LinkStatus): void {
  const poor = heartbeat?.isPoor(performance.now()) ?? false
  const roundTrip = heartbeat?.roundTrip ?? null
  const full = turnedAway && status === 'closed'
  const message = full ? FULL : poor && status === 'online' ? POOR : MESSAGES[status]
  const next = { status, roundTrip, poor, message, transport }
  if (JSON.stringify(next) !== JSON.stringify(link.peek())) link.value = next
}

function drop(): void {
  attempt++
  clearTimeout(timer)
  channel?.close()
  channel = heartbeat = undefined
  moves.clear()
}

function retry(status: LinkStatus, after: number): void {
  drop()
  report(status)
  if (!document.hidden) timer = setTimeout(connect, after)
}

/** The choices go first, so that nothing is ever shown or played without them. */
function introduce(): void {
  const { choices, watch } = introduction()
  if (choices) client.send('choose', choices)
  client.send('watch', watch)
}

function connect(): void {
  drop()
  const mine = attempt
  transport = failures % (2 * SOCKET_TRIES) < SOCKET_TRIES ? 'WebSocket' : 'HTTP'
  const session = checkSession()
  const unpaired = link.peek().status === 'unpaired'

  async function failed(): Promise<void> {
    if (heartbeat) return retry('connecting', 0)
    clearTimeout(timer)
    channel?.close()
    const answer = await session
    if (mine !== attempt) return
    if (typeof answer === 'string') return retry(answer, RETRY_AFTER)
    if (!answer.paired) return retry('unpaired', UNPAIRED_RETRY_AFTER)
    if (unpaired) return retry('connecting', 0)
    if (turnedAway) return retry('closed', CONNECT_WITHIN)
    retry('connecting', ++failures > SOCKET_TRIES ? RETRY_AFTER : 100)
  }

  void session.then((answer) => {
    if (typeof answer === 'object' && answer.paired) noticeBuild(answer.build)
  })
  turnedAway = false
  if (unpaired) return void failed()
  timer = setTimeout(failed, CONNECT_WITHIN)
  channel = openChannel(transport, {
    opened: () =>
      client.together(() => {
        client.hello()
        introduce()
      }),
    received: (packet) => client.receive(packet),
    drained: () => moves.flush(),
    closed: failed,
  })
}

function beat(): void {
  const gap = Date.now() - lastBeat
  lastBeat += gap
  if (!heartbeat) return
  if (gap > SLEPT) return resume()
  if (heartbeat.dead) return retry('no-network', 0)
  const ping = heartbeat.beat(performance.now())
  moves.flush()
  client.send('heartbeat', ping)
  if (ping % REPORT_EVERY_BEATS === 0) report(link.peek().status)
}

/** After a sleep a socket may claim to be open and be dead, so it is never trusted. */
function resume(): void {
  if (document.hidden) return
  failures = 0
  retry(heartbeat ? 'connecting' : link.peek().status, 0)
}

function take([name, , value]: Update): void {
  if (name === 'ack') {
    clearTimeout(timer)
    moves.clear()
    // An `/ack` on a link that is up means that the engine has started anew.
    if (heartbeat) client.together(introduce)
    heartbeat ??= new Heartbeat()
    if (transport === 'WebSocket') failures = 0
    report('online')
    stayAwake()
  } else if (!heartbeat) {
    turnedAway ||= name === 'error'
  } else if (name === 'liveAnswers') {
    report(value === false ? 'live-silent' : 'online')
  } else if (name === 'heartbeat') {
    heartbeat.answered(value ?? 0, performance.now())
    if (link.peek().roundTrip === null) report(link.peek().status)
  }
}
client.onUpdate(take)

export function startLink(introducer: () => Introduction): void {
  introduction = introducer
  document.addEventListener('visibilitychange', resume)
  addEventListener('pageshow', ({ persisted }) => persisted && resume())
  addEventListener('online', () => heartbeat ?? resume())
  // Safari may grant the wake lock only to a touch.
  addEventListener('pointerup', () => heartbeat && stayAwake(), true)
  lastBeat = Date.now()
  setInterval(beat, BEAT)
  connect()
  void registerWorker()
}

/** Dropped unless the link is up. */
export function send<Name extends CommandName>(name: Name, ...args: SendArguments<Name>): void {
  if (!heartbeat) return
  const sendNow = (): void => client.send(name, ...args)
  if (commandEntry(name).delivery === 'newest') return moves.add([name, ...args.slice(0, -1)].join(), sendNow)
  moves.flush()
  sendNow()
}

/** Returns how to stop listening. */
export const onUpdate = (listener: (update: Update) => void): (() => void) => client.onUpdate(listener)

/** All state is void and follows anew. Returns how to stop listening. */
export const onReset = (listener: () => void): (() => void) => client.onAck(listener)
