// The small objects of a patcher. Each does only what is known of it, and complains about the rest.
import { notUnderstood } from './box.ts'
import type { Box, MaxObject } from './box.ts'
import type { Message } from './max.ts'

const BANG = ['bang']
/** Objects that keep or rebuild a list cut it here. */
const LIST_ATOMS = 256

function deaf(box: Box, inlets: number, outlets: number): MaxObject {
  return { inlets, outlets, receive: (message) => notUnderstood(box, message) }
}

function router(box: Box, strip: boolean): MaxObject {
  return {
    inlets: 1,
    outlets: box.args.length + 1,
    receive(message) {
      const outlet = box.args.findIndex((word) => word === message[0])
      if (outlet < 0) box.send(box.args.length, message)
      else if (!strip) box.send(outlet, message)
      else box.send(outlet, message.length > 1 ? message.slice(1) : BANG)
    },
  }
}

function gate(box: Box): MaxObject {
  let open = Number(box.args[1] ?? 0)
  return {
    inlets: 2,
    outlets: Number(box.args[0] ?? 1),
    receive(message, inlet) {
      if (inlet === 1) return open > 0 ? box.send(open - 1, message) : undefined
      if (typeof message[0] === 'number') open = message[0]
      else notUnderstood(box, message)
    },
  }
}

function trigger(box: Box): MaxObject {
  if (box.args.some((kind) => kind !== 'b' && kind !== 'l'))
    box.max.error('trigger: only b and l are simulated')
  return {
    inlets: 1,
    outlets: box.args.length,
    receive(message) {
      for (let outlet = box.args.length - 1; outlet >= 0; outlet--) {
        box.send(outlet, box.args[outlet] === 'b' ? BANG : message)
      }
    },
  }
}

function messageBox(box: Box): MaxObject {
  let content: Message = box.args
  return {
    inlets: 2,
    outlets: 1,
    receive(message, inlet) {
      if (inlet === 1) content = message.slice(0, LIST_ATOMS)
      else if (message[0] === 'set') content = message.slice(1, LIST_ATOMS + 1)
      else box.send(0, content)
    },
  }
}

function liveObject(box: Box): MaxObject {
  const { bridge, data, attributes } = box
  return {
    inlets: 2,
    outlets: 1,
    receive(message, inlet) {
      const [selector, id] = message
      if (inlet === 0 && selector === 'getid') box.send(0, ['id', bridge.objectId(data.id)])
      else if (inlet === 1 && selector === 'id' && typeof id === 'number') {
        box.max.operation()
        bridge.pointObject(data.id, id, attributes._persistence === 1)
      } else notUnderstood(box, message)
    },
  }
}

const isByte = (message: Message): message is [number] =>
  message.length === 1 &&
  Number.isInteger(message[0]) &&
  (message[0] as number) >= 0 &&
  (message[0] as number) < 256

/** Passes bytes on, and at a bang ends the notes that are still on. It knows no running status. */
function midiFlush(box: Box): MaxObject {
  const held = new Map<string, number[]>()
  let bytes: number[] = []
  return oneToOne((message) => {
    if (message[0] === 'bang') {
      for (const byte of [...held.values()].flat()) box.send(0, [byte])
      return held.clear()
    }
    if (!isByte(message)) return notUnderstood(box, message)
    bytes = message[0] & 0x80 ? [message[0]] : [...bytes, message[0]]
    const [status = 0, pitch = 0, velocity] = bytes
    const key = `${status & 15} ${pitch}`
    if (velocity && status >> 4 === 9) held.set(key, [status, pitch, 0])
    else if (velocity !== undefined && status >> 5 === 4) held.delete(key)
    box.send(0, message)
  })
}

function oneToOne(receive: (message: Message) => void): MaxObject {
  return { inlets: 1, outlets: 1, receive }
}

export const SMALL_OBJECTS: Record<string, (box: Box) => MaxObject> = {
  'plugin~': (box) => deaf(box, 2, 2),
  'plugout~': (box) => deaf(box, 2, 2),
  loadbang: (box) => ({ ...deaf(box, 1, 1), loadbang: () => box.send(0, BANG) }),
  'live.thisdevice': (box) => ({ ...deaf(box, 1, 3), ready: () => box.send(0, BANG) }),
  'live.object': liveObject,
  route: (box) => router(box, true),
  routepass: (box) => router(box, false),
  prepend: (box) => oneToOne((message) => box.send(0, [...box.args, ...message].slice(0, LIST_ATOMS))),
  deferlow: (box) =>
    oneToOne((message) => box.max.clock.after(0, () => box.max.event(() => box.send(0, message)))),
  iter: (box) => oneToOne((message) => message.forEach((atom) => box.send(0, [atom]))),
  midiflush: midiFlush,
  midiout: (box) => ({
    inlets: 1,
    outlets: 0,
    receive: (message) => (isByte(message) ? box.bridge.sendMidi(message[0]) : notUnderstood(box, message)),
  }),
  gate,
  trigger,
  message: messageBox,
}

/** A [live.text] in button mode. */
export class Button implements MaxObject {
  readonly inlets = 1
  readonly outlets = 2
  hidden: boolean

  constructor(readonly box: Box) {
    this.hidden = box.data.hidden === 1
    if (box.data.mode !== 0) box.max.error('live.text: only buttons are simulated')
  }

  receive(message: Message): void {
    if (message[0] === 'hidden') this.hidden = message[1] !== 0
    else notUnderstood(this.box, message)
  }

  click(): void {
    this.box.max.event(() => this.box.send(0, BANG))
  }
}
