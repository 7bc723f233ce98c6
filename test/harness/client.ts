// An OSC client for tests: it remembers all that it is sent, and waits on conditions.
import { expect } from 'vitest'
import { Client, encodeMessage } from '../../protocol/index.ts'
import type { Atom, ClientFlag, CommandName, SendArguments, Update, Watch } from '../../protocol/index.ts'
import type { StateName, StatePlaces, StateValue, Topic } from '../../protocol/index.ts'
import { openSocket, openUdp, type Line } from '../../scripts/tools/line.ts'
import { closeWithTest } from './lifetime.ts'
import { oscMessage } from './osc.ts'

/** A list of topics, or the short form. */
export type AnyWatch = Watch | Topic[]

export const ALL_FLAGS: ClientFlag[] = ['batch', 'cNav', 'chunkAny', 'col', 'prog', 'hs']
export const APP_FLAGS: ClientFlag[] = ['batch', 'chunkAny', 'hs']

const PATIENCE_MS = 30_000

export interface ConnectOptions {
  /** `ws` unless given. */
  transport?: 'ws' | 'udp'
  /** None, or the app's when there is a `watch`. */
  flags?: ClientFlag[]
  /** With false it sends nothing until the test does. Otherwise it has all state when it is returned. */
  handshake?: boolean
  /** Shakes hands as the app does. */
  watch?: AnyWatch
  /** For the WebSocket's request. */
  headers?: Record<string, string>
}

export class TestClient {
  /** The last argument of each address since the last `/ack`, as it came: JSON is still text. */
  readonly values = new Map<string, Atom>()
  /** Each message in order, out of its batch or chunks. The answers to `settle` are left out. */
  messages: { address: string; value: Atom }[] = []
  /** The same, typed. */
  updates: Update[] = []
  /** The text of each `/error`. */
  errors: string[] = []
  /** As they came; a packet that only answers `settle` is left out. */
  packets: Uint8Array[] = []
  /** Why the connection ended, once it has. */
  closedBy: string | undefined
  readonly typed: Client
  line!: Line
  private watching: AnyWatch | undefined
  private greetings = 0
  private syncs = 0
  private synced = 0
  private readonly waiters = new Set<() => void>()

  constructor(flags: ClientFlag[]) {
    this.typed = new Client((packet) => this.line.send(packet), flags)
    this.typed.onMessage((address, value) => {
      if (address === '/hs/synced' && Number(value) > SYNC_BASE) return void (this.synced = Number(value))
      if (address === '/ack') this.values.clear()
      if (address === '/error') this.errors.push(String(value))
      if (value === null && address.startsWith('/hs/')) this.values.delete(address)
      else this.values.set(address, value)
      this.messages.push({ address, value })
    })
    this.typed.onUpdate((update) => {
      if (update[0] !== 'synced' || Number(update[2]) <= SYNC_BASE) this.updates.push(update)
    })
    this.typed.onAck(() => {
      // One that nobody asked for: the engine has restarted.
      if (this.greetings > 0) this.greetings--
      else if (this.watching) this.send('watch', this.watching)
    })
  }

  get bytes(): number {
    return this.packets.reduce((sum, { length }) => sum + length, 0)
  }

  hello(watch?: AnyWatch): void {
    this.watching = watch
    this.greetings++
    this.typed.hello(watch)
  }

  /** By the table's name: `send('slotValue', 1, 0.5)`. */
  send<Name extends CommandName>(name: Name, ...args: SendArguments<Name>): void {
    if (name === 'watch') this.watching = args[0] as AnyWatch
    this.typed.send(name, ...args)
  }

  /** Sends, and waits for the outcome. */
  async do<Name extends CommandName>(name: Name, ...args: SendArguments<Name>): Promise<void> {
    this.send(name, ...args)
    await this.settle()
  }

  /** Runs a command that must be refused, and returns why. */
  async refused<Name extends CommandName>(name: Name, ...args: SendArguments<Name>): Promise<string> {
    await this.do(name, ...args)
    expect(this.errors).toHaveLength(1)
    return this.errors.pop()!.replace(/^.*?: /, '')
  }

  /** By address: `raw('/val1', 0.5)`. A list or an object goes as JSON; `tag` forces an OSC type. */
  raw(address: string, value: Atom | boolean | object = null, tag?: string): void {
    const atom = typeof value === 'object' && value !== null ? JSON.stringify(value) : value
    if (typeof atom === 'boolean') this.line.send(oscMessage(address, atom ? 'T' : 'F'))
    else this.line.send(tag ? oscMessage(address, tag, atom) : encodeMessage(address, atom))
  }

  sendPacket(packet: Uint8Array): void {
    this.line.send(packet)
  }

  /** By the table's name, typed: `get('level', id)`. */
  get<Name extends StateName>(name: Name, ...at: StatePlaces<Name>): StateValue<Name> | undefined {
    return this.typed.get(name, ...at)
  }

  value(address: string): Atom | undefined {
    return this.values.get(address)
  }

  json<Value = unknown>(address: string): Value {
    return JSON.parse(String(this.values.get(address) ?? null)) as Value
  }

  /** Each argument that came for an address, since `clear`. */
  all(address: string): Atom[] {
    return this.messages.filter((message) => message.address === address).map(({ value }) => value)
  }

  /** Starts the counts afresh: messages, updates, errors and packets. Values stay. */
  clear(): void {
    this.messages = []
    this.updates = []
    this.errors = []
    this.packets = []
  }

  /** Once the engine has done all that was sent, and all that it had to say has come. */
  async settle(): Promise<void> {
    const number = SYNC_BASE + ++this.syncs
    this.send('sync', number)
    await this.until(() => this.synced >= number || this.closedBy, 'the answer to /hs/sync')
    if (this.synced < number) throw new Error(`The connection ended: ${this.closedBy}`)
  }

  /** Looks after each packet, and now and then for what no packet announces. */
  until<Value>(condition: () => Value, what = String(condition)): Promise<NonNullable<Value>> {
    return new Promise((resolve, reject) => {
      const deadline = Date.now() + PATIENCE_MS
      const look = (): void => {
        try {
          const result = condition()
          if (!result && Date.now() < deadline) return
          if (!result) throw new Error(`Waited in vain for ${what}. Errors: ${JSON.stringify(this.errors)}`)
          resolve(result)
        } catch (fault) {
          reject(fault as Error)
        }
        clearInterval(timer)
        this.waiters.delete(look)
      }
      const timer = setInterval(look, 10).unref()
      this.waiters.add(look)
      look()
    })
  }

  close(): Promise<void> {
    return this.line.close()
  }

  receive(packet: Uint8Array): void {
    const { synced } = this
    const count = this.messages.length
    this.typed.receive(packet)
    if (this.synced === synced || this.messages.length > count) this.packets.push(packet)
    for (const look of [...this.waiters]) look()
  }
}

/** Numbers of `/hs/sync` up to this one are the test's own. */
const SYNC_BASE = 1_000_000_000

/** Inside a test it is closed when the test ends; from `beforeAll`, close it yourself. */
export async function connect(
  rig: { url: string; oscPort: number },
  { transport = 'ws', watch, flags = watch ? APP_FLAGS : [], handshake = true, headers }: ConnectOptions = {},
): Promise<TestClient> {
  const client = new TestClient(flags)
  const listener = {
    packet: (packet: Uint8Array) => client.receive(packet),
    closed: (reason: string) => void (client.closedBy = reason),
  }
  client.line =
    transport === 'ws'
      ? await openSocket(rig.url, listener, { headers })
      : await openUdp('127.0.0.1', rig.oscPort, listener)
  closeWithTest(() => client.close())
  if (handshake) {
    client.hello(watch)
    await client.settle()
    // Had the engine come up only just now, the watch went again after that sync.
    if (watch) await client.settle()
  }
  return client
}
