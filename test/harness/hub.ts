// The hub in this process, on a manual clock, with the test in the engine's place.
import { FrameReader, FrameWriter } from '../../m4l/link/framing.ts'
import type { FromEngine, ToEngine } from '../../m4l/link/messages.ts'
import type { Peer } from '../../m4l/server/clients/contract.ts'
import { ClientHub } from '../../m4l/server/clients/hub.ts'
import { ManualClock } from '../../m4l/sim/clock.ts'
import { commandEntry, fillAddress, NO_RULES, type ClientFlag, type Update } from '../../protocol/index.ts'
import { TestClient } from './client.ts'

export function openHub({ greeted = true } = {}) {
  const clock = new ManualClock()
  const writer = new FrameWriter<FromEngine[]>((frame) => hub.fromEngine(frame))
  const engine = {
    heard: [] as ToEngine[],
    answersPings: true,
    say: (...messages: FromEngine[]) => writer.write(messages),
    /** All that it has been sent since the last call, pings aside. */
    take() {
      clock.advance(0)
      return engine.heard.splice(0).filter(({ type }) => type !== 'ping')
    },
    /** The same, as "address value" for a command and the type for any other. */
    lines: () =>
      engine.take().map((message) => {
        if (message.type !== 'command') return message.type
        const { name, at, value } = message.command
        const address = fillAddress(commandEntry(name).address, at)
        return value === null ? address : `${address} ${JSON.stringify(value)}`
      }),
    /** To the session that was opened last. */
    show: (...updates: Update[]) => engine.say({ type: 'state', sessions: [engine.session], updates }),
    session: 0,
  }
  const reader = new FrameReader<ToEngine[]>({
    message(messages) {
      for (const message of messages) {
        engine.heard.push(message)
        if (message.type === 'open') engine.session = message.session
        if (message.type === 'ping' && engine.answersPings) engine.say({ type: 'pong' })
      }
    },
    damaged: () => fail(new Error('the hub sent a damaged frame')),
  })
  const panel = { liveSilent: false, log: [] as string[] }
  const hub: ClientHub = new ClientHub({
    clock,
    toEngine: (frame) => reader.read(frame),
    setup: () => {},
    liveSilent: (silent) => (panel.liveSilent = silent),
    log: (text) => panel.log.push(text),
    report: fail,
  })
  engine.take()
  if (greeted) engine.say({ type: 'hello' })

  /** A client that has sent nothing. `backlog` is what its transport has yet to deliver. */
  function attach(flags: ClientFlag[] = [], peer: Partial<Peer> = {}) {
    const client = Object.assign(new TestClient(flags), { backlog: 0 })
    const connection = hub.attach(
      {
        transport: 'ws',
        address: '127.0.0.1',
        local: true,
        send: (packet) => client.receive(packet),
        waiting: () => client.backlog,
        close: (reason) => (client.closedBy = reason),
        ...peer,
      },
      NO_RULES,
    )
    client.line = { send: (packet) => connection?.receive(packet), close: async () => connection?.closed() }
    return client
  }

  /** A client that has shaken hands, after a quiet spell, with that forgotten on both sides. */
  function join(flags: ClientFlag[] = [], peer: Partial<Peer> = {}) {
    const client = attach(flags, peer)
    client.hello()
    clock.advance(50)
    engine.take()
    client.clear()
    return client
  }

  return { clock, hub, engine, panel, attach, join }
}

function fail(fault: unknown): never {
  throw fault
}

/** What a client has been sent since the last call, as "address value". */
export function heard(client: TestClient): string[] {
  return client.messages
    .splice(0)
    .map(({ address, value }) => (value === null ? address : `${address} ${value}`))
}
