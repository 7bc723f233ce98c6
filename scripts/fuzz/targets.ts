// Each target throws at the first fault. Those with a rig run the built engine behind the real hub.
import { deepStrictEqual, ok } from 'node:assert'
import { FrameReader, FrameWriter } from '../../m4l/link/framing.ts'
import { Refusal } from '../../m4l/sim/live/index.ts'
import { demoSet } from '../../m4l/sim/sets/demo.ts'
import { encodeBundle, encodeMessage, NO_RULES, type Watch } from '../../protocol/index.ts'
import { withInProcessRig, type InProcessRig } from '../simulation/in-process.ts'
import type { Tablet } from '../simulation/tablet.ts'
import { Dice } from '../soak/dice.ts'
import { Editor } from '../soak/editor.ts'
import { AWKWARD_VALUES, damageBytes, damageJson } from './damage.ts'
import { Messages } from './messages.ts'

export type Target = (seed: number, rounds: number) => Promise<void>

const LONGEST_TURN = 64
const ALL_VIEWS: Watch = { slots: [1, 8], device: true, perform: true, mixer: [0, 16], clips: [0, 0, 12, 8] }

interface Table {
  rig: InProcessRig
  dice: Dice
  messages: Messages
  /** A client that sends nothing wrong, and must play on. */
  bystander: Tablet
}

/** `prepare` returns one round, which says what it did. */
function staged(prepare: (table: Table) => () => unknown): Target {
  return (seed, rounds) =>
    withInProcessRig(demoSet(), { seed }, (rig) => {
      const dice = new Dice(seed)
      const messages = new Messages(dice)
      const bystander = rig.join(ALL_VIEWS)
      messages.learnFrom(bystander)
      const round = prepare({ rig, dice, messages, bystander })
      const story: unknown[] = []
      try {
        for (let i = 0; i < rounds; i++) {
          story.push(round())
          rig.clock.advance(dice.pick([0, 0, 0, 5, 20, 200]) as number)
          rig.check()
          ok(rig.counts.longestTurn <= LONGEST_TURN, `a turn took ${rig.counts.longestTurn} operations`)
        }
        bystander.send('tempo', 77)
        rig.clock.advance(500)
        ok(bystander.connected && bystander.errors.length === 0, 'another client was disturbed')
        deepStrictEqual(rig.live.get('live_set', 'tempo'), 77)
      } catch (fault) {
        const last = story.slice(-6).map((step) => JSON.stringify(step)?.slice(0, 300))
        throw new Error(
          `Seed ${seed}, round ${story.length}: ${(fault as Error).message}\n${last.join('\n')}`,
          { cause: fault },
        )
      }
    })
}

/** Sends raw packets as a client of its own, and comes back if it is dropped. */
function rawClient({ rig }: Table): (packet: Uint8Array) => void {
  let connection: ReturnType<InProcessRig['hub']['attach']>
  const peer = {
    transport: 'ws' as const,
    address: '127.0.0.1',
    local: true,
    send() {},
    waiting: () => 0,
    close: () => (connection = undefined),
  }
  return (packet) => (connection ??= rig.hub.attach(peer, NO_RULES))?.receive(packet)
}

const osc = staged((table) => {
  const { dice, messages } = table
  const send = rawClient(table)
  const packet = (): Uint8Array =>
    dice.below(4)
      ? encodeMessage(...messages.next())
      : encodeBundle(Array.from({ length: dice.below(4) }, packet))
  return () => {
    const bytes = damageBytes(dice, packet())
    send(bytes)
    return Buffer.from(bytes).toString('latin1')
  }
})

const batch = staged((table) => {
  const send = rawClient(table)
  return () => {
    const [address, json] = table.messages.batch()
    const text = table.dice.below(4)
      ? json
      : Buffer.from(damageBytes(table.dice, Buffer.from(json))).toString()
    send(encodeMessage(address, text))
    return text
  }
})

/** Commands for objects that come and go, while the set is edited. */
const engine = staged((table) => {
  const { rig, dice, messages, bystander } = table
  const clients = [rawClient(table), rawClient(table)]
  const editor = new Editor(rig, dice, { tracks: 12, scenes: 8 })
  const byHand = (): void => {
    const track = `live_set tracks ${dice.below(10)}`
    const parameter = { ref: `${track} devices 0 parameters ${dice.below(4)}` }
    try {
      if (dice.below(4) > 0) rig.live.set('live_set view', 'selected_parameter', parameter)
      else rig.live.set(track, 'is_frozen', dice.below(3) === 0)
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
    }
  }
  return () => {
    if (dice.below(8) === 0) {
      if (dice.below(3)) editor.edit()
      else byHand()
      messages.learnFrom(bystander)
      return 'an edit in Live'
    }
    const message = messages.next()
    // One of the two stays a Knobbler4 client.
    clients[message[0] === '/hs/watch' ? 0 : dice.below(2)]?.(encodeMessage(...message))
    return message
  }
})

/** The set's stored state and an imported file go through one parser; only a file can be had without reopening. */
const stored = staged((table) => {
  const { rig, dice, bystander } = table
  const send = rawClient(table)
  let exported = ''
  bystander.onUpdate(([name, , value]) => name === 'mappings' && (exported = String(value)))
  bystander.send('slotMap', 1, 0)
  bystander.send('slotMapMixer', 2, '/mixer/1/send1')
  bystander.send('xyJoin', 1)
  bystander.send('shortcutPress', 1)
  bystander.send('pin', bystander.get('selectedDevice') ?? 0)
  bystander.send('snapshotStore', { name: 'A', scope: 'both' })
  bystander.send('mappingsExport')
  rig.quiet()
  const keys = Object.keys((JSON.parse(exported) as { references: object }).references)
  let copy = 0
  return () => {
    // New keys, or it would keep the objects that it has and never follow the damaged paths.
    copy++
    const document: unknown = JSON.parse(
      keys.reduce((text, key) => text.replaceAll(key, `${key}${copy}`), exported),
    )
    const text = JSON.stringify(damageJson(dice, damageJson(dice, document)))
    send(encodeMessage('/hs/mappings/import', text))
    send(
      encodeMessage(
        '/batch',
        JSON.stringify({
          '/val1': 0.5,
          '/val2': 0.5,
          '/shortcut1Map': 1,
          '/hs/snapshot/recall': { name: 'A' },
        }),
      ),
    )
    rig.clock.advance(100)
    return text
  }
})

/** Frames are lost, cut, repeated and garbled. What arrives must have been sent, and the link must heal. */
const link: Target = async (seed, rounds) => {
  const dice = new Dice(seed)
  let frames: unknown[][] = []
  let received: unknown[] = []
  const writer = new FrameWriter<unknown>((frame) => frames.push(frame))
  const reader = new FrameReader<unknown>({ message: (message) => received.push(message), damaged() {} })
  const carry = (message: unknown, spoil = (frame: unknown[]): unknown[][] => [frame]): void => {
    ;[frames, received] = [[], []]
    writer.write(message)
    for (const frame of frames.flatMap(spoil)) reader.read(frame)
  }
  for (let round = 0; round < rounds; round++) {
    const message = [round, ...Array.from({ length: dice.below(40) }, () => dice.pick(AWKWARD_VALUES))]
    carry(message, (frame) =>
      dice.weighted<() => unknown[][]>([
        [4, () => [frame]],
        [1, () => []],
        [1, () => [frame, frame]],
        [1, () => [frame.slice(0, dice.below(frame.length))]],
        [1, () => [frame.with(dice.below(3), dice.pick(AWKWARD_VALUES))]],
        [1, () => [frame.with(dice.below(frame.length), dice.pick([-1, 0.5, 2 ** 24, 'x']))]],
      ])(),
    )
    for (const arrived of received)
      deepStrictEqual(arrived, message, `Seed ${seed}, round ${round}: it was altered`)
    carry(message)
    deepStrictEqual(received, [message], `Seed ${seed}, round ${round}: the link did not heal`)
  }
}

export const TARGETS = { osc, batch, link, stored, engine } satisfies Record<string, Target>
