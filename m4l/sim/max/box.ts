import type { DeviceBridge } from '../contract.ts'
import type { BoxData, DeviceFile } from './file.ts'
import type { Atom, Max, Message } from './max.ts'

/** A box at work. */
export interface MaxObject {
  readonly inlets: number
  readonly outlets: number
  receive(message: Message, inlet: number): void
  /** The patcher is complete, but Live has restored nothing yet. */
  loadbang?(): void
  /** Live puts back what the set holds. */
  restore?(): void
  /** The Live API can be used. It may come again. */
  ready?(): void
  free?(): void | Promise<void>
}

/** What a box is made from, and what it can reach. */
export interface Box {
  max: Max
  file: DeviceFile
  bridge: DeviceBridge
  data: BoxData
  /** The text after the class name and before the first attribute; all of it for a message box. */
  args: Atom[]
  /** Saved attributes, and those typed in the box. */
  attributes: Record<string, unknown>
  /** The long name, if Live saves this box. */
  storedAs: string | undefined
  send(outlet: number, message: Message): void
}

export function parseAtoms(text: string, prefix: string): Atom[] {
  return (text.match(/\S+/g) ?? []).map((word) =>
    /^-?\d+(\.\d*)?$/.test(word) ? Number(word) : word.replace(/^---/, prefix),
  )
}

export function notUnderstood({ max, data }: Box, message: Message): void {
  max.error(`${data.text ?? data.maxclass}: doesn't understand "${message[0]}"`)
}
