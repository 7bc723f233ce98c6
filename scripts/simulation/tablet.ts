// A client of the hub that speaks as the app does: the same greeting, watch, sync and heartbeat.
import { every, type Cancel } from '../../m4l/server/clients/clock.ts'
import type { Connection } from '../../m4l/server/clients/contract.ts'
import { Client, fillAddress, NO_RULES, stateEntry } from '../../protocol/index.ts'
import type { ClientFlag, Topic, Update, Watch } from '../../protocol/index.ts'
import { BEAT } from '../../pwa/connection/heartbeat.ts'
import type { InProcessRig } from './in-process.ts'
import { asTheAppAsks } from '../bench/pages.ts'

export interface TabletOptions {
  /** A plain client on UDP with these flags, in place of the app. */
  udp?: ClientFlag[]
  /** Milliseconds between heartbeats, if not the app's. */
  beat?: number
}

export class Tablet extends Client {
  /** Every value that it holds, by address. */
  readonly picture = new Map<string, unknown>()
  /** OSC payload received. The answers to heartbeats come whatever else happens, and are counted apart. */
  readonly received = { packets: 0, bytes: 0, heartbeatBytes: 0 }
  readonly errors: string[] = []
  watch: Watch | undefined
  /** With false the radio is dead: nothing gets through either way. */
  inReach = true
  private connection: Connection | undefined
  private stopBeating: Cancel | undefined
  private beats = 0
  private wasHeartbeat = false

  constructor(
    private readonly rig: InProcessRig,
    private readonly options: TabletOptions = {},
  ) {
    super((packet) => void (this.inReach && this.connection?.receive(packet)), options.udp)
    this.onUpdate((update) => this.note(update))
  }

  get connected(): boolean {
    return this.connection !== undefined
  }

  connect(watch = this.watch): void {
    this.leave()
    const { rig, options } = this
    this.connection = rig.hub.attach(
      {
        transport: options.udp ? 'udp' : 'ws',
        address: '127.0.0.1',
        local: true,
        send: (packet) => this.count(packet),
        waiting: () => 0,
        close: () => this.leave(),
      },
      NO_RULES,
    )
    rig.tablets.add(this)
    this.inReach = true
    this.watch = watch
    this.hello(watch && asTheAppAsks(watch))
    if (options.udp) return
    this.send('sync', 1)
    this.stopBeating = every(rig.clock, options.beat ?? BEAT, () => this.send('heartbeat', ++this.beats))
  }

  /** For a watch in its long form, which a reconnect does not repeat. */
  showTopics(topics: Topic[]): void {
    this.send('watch', topics)
  }

  show(watch: Watch): void {
    if (JSON.stringify(watch) !== JSON.stringify(this.watch))
      this.send('watch', asTheAppAsks((this.watch = watch)))
  }

  leave(): void {
    this.stopBeating?.()
    this.connection?.closed()
    this.connection = undefined
    this.rig.tablets.delete(this)
  }

  private count(packet: Uint8Array): void {
    if (!this.inReach) return
    this.wasHeartbeat = false
    this.receive(packet)
    if (this.wasHeartbeat) return void (this.received.heartbeatBytes += packet.length)
    this.received.packets++
    this.received.bytes += packet.length
  }

  private note([name, at, value]: Update): void {
    const { address, event } = stateEntry(name)
    this.wasHeartbeat = name === 'heartbeat'
    if (name === 'ack') this.picture.clear()
    if (name === 'error') this.errors.push(String(value))
    if (event) return
    if (value === null) this.picture.delete(fillAddress(address, at))
    else this.picture.set(fillAddress(address, at), value)
  }
}
