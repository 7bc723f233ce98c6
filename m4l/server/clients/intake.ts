// From one client's packets to checked commands: limits, time tags, batches and patterns.
import { readMessage } from '../../../protocol/commands.ts'
import { decodePacket, type Message, type TimedMessage } from '../../../protocol/wire/osc.ts'
import { isPattern } from '../../../protocol/wire/patterns.ts'
import { commandEntry, commands, type Command } from '../../../protocol/table.ts'
import { Allowance } from './allowance.ts'
import type { Cancel, Clock } from './clock.ts'
import type { Dialect } from './dialect.ts'
import { NETWORK_LIMITS } from './limits.ts'

const { packetBytes, messagesPerSecond, costlyMessage, bytesPerMessage, scheduleMs, scheduledMessages } =
  NETWORK_LIMITS
const TOO_FAST = `more than ${messagesPerSecond} messages a second`
/** An import must not leave its sender unheard. */
const MOST_FOR_A_PACKET = messagesPerSecond / 3
const MOST_FINGERS = 1024
/** What a refusal names when no address can be read. */
export const NO_ADDRESS = 'packet'

export interface IntakeListener {
  /** Each message as it is about to be read. */
  heard(message: Message): void
  command(command: Command, message: Message): void
  refuse(address: string, cause: string): void
  /** Some of what it sent was too much, and was dropped unread. */
  unheard(): void
  /** The messages that came together have all been read. */
  done(): void
}

export class Intake {
  private readonly allowance: Allowance
  /** In order of time, then of arrival. */
  private scheduled: TimedMessage[] = []
  private cancelWake: Cancel | undefined
  /** The addresses on which a finger is down. Its release passes the limit on messages. */
  private readonly pressed = new Set<string>()

  constructor(
    private readonly clock: Clock,
    private readonly dialect: Pick<Dialect, 'strips' | 'isCostly'>,
    private readonly listener: IntakeListener,
  ) {
    this.allowance = new Allowance(clock, messagesPerSecond)
  }

  receive(packet: Uint8Array): void {
    const now = this.clock.now()
    const messages = this.decode(packet)
    this.run(messages.filter(({ time }) => time <= now))
    const later = messages.filter(({ time }) => time > now)
    if (later.length > 0) this.schedule(later, now)
  }

  /** Drops the messages that wait for their time. */
  clear(): void {
    this.scheduled = []
    this.cancelWake?.()
  }

  private decode(packet: Uint8Array): TimedMessage[] {
    try {
      if (packet.length > packetBytes) throw new Error(`it is longer than ${packetBytes} bytes`)
      const mayRelease = this.pressed.size > 0 && packet.length <= NETWORK_LIMITS.datagramBytes
      if (!this.allowance.spend(Math.min(packet.length / bytesPerMessage, MOST_FOR_A_PACKET)) && !mayRelease)
        throw new Error(TOO_FAST)
      return decodePacket(packet)
    } catch (fault) {
      if ((fault as Error).message === TOO_FAST) this.listener.unheard()
      this.listener.refuse(addressOf(packet), (fault as Error).message)
      return []
    }
  }

  private schedule(messages: TimedMessage[], now: number): void {
    for (const message of messages) {
      if (message.time > now + scheduleMs) {
        this.listener.refuse(message.address, `its time tag is more than ${scheduleMs / 1000} s ahead`)
      } else if (this.scheduled.length >= scheduledMessages) {
        this.listener.refuse(message.address, `${scheduledMessages} messages are waiting for their time`)
      } else {
        this.scheduled.push(message)
      }
    }
    this.scheduled.sort((a, b) => a.time - b.time)
    this.wakeForNext()
  }

  private wakeForNext(): void {
    this.cancelWake?.()
    const time = this.scheduled[0]?.time
    if (time === undefined) return
    this.cancelWake = this.clock.after(Math.min(scheduleMs, time - this.clock.now()), () => {
      const due = this.scheduled.filter((message) => message.time <= time)
      this.scheduled.splice(0, due.length)
      this.wakeForNext()
      this.run(due)
    })
  }

  private run(messages: Message[]): void {
    for (const message of messages) if (!this.read(message, false)) break
    this.listener.done()
  }

  /** False once the allowance is spent, and no release can follow. */
  private read(message: Message, inBatch: boolean): boolean {
    const { address } = message
    const costly = isPattern(address) || this.dialect.isCostly(address)
    const batch = address === commands.batch.address
    const mayRelease = batch ? this.pressed.size > 0 : !message.value && this.pressed.delete(address)
    if (!this.allowance.spend(costly ? costlyMessage : 1) && !mayRelease) {
      this.listener.unheard()
      this.listener.refuse(address, TOO_FAST)
      return this.pressed.size > 0
    }
    if (!batch) this.listener.heard(message)
    const reading =
      batch && inBatch ? { cause: 'a batch cannot hold another' } : readMessage(message, this.dialect.strips)
    if ('cause' in reading) {
      this.listener.refuse(address, reading.cause)
      return true
    }
    for (const command of reading.commands) {
      if (command.name === 'batch') {
        return Object.entries(command.value).every(([inner, value]) =>
          this.read({ address: inner, value }, true),
        )
      }
      const presses = commandEntry(command.name).delivery === 'release' && command.value
      if (presses && this.pressed.size < MOST_FINGERS) this.pressed.add(address)
      this.listener.command(command, message)
    }
    return true
  }
}

function addressOf(packet: Uint8Array): string {
  return /^\/[ -~]*(?=\0)/.exec(String.fromCharCode(...packet.subarray(0, 128)))?.[0] ?? NO_ADDRESS
}
