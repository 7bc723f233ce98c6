// The one table of messages. Parsing, validation, both ends' types and the reference pages come from it.
import { gather, type Argument, type DeclaredCommand, type Payload } from './declare.ts'
import type { Places, StateEntry } from './declare.ts'
import { ENGINE_FEATURES, SERVER_FEATURES } from './features/index.ts'
import { KNOBBLER_PARTS, knobblerConnection } from './knobbler/index.ts'
import { watching } from './watch.ts'

export * from './access.ts'
export * from './catalogue.ts'
export * from './controls.ts'
export * from './declare.ts'
export * from './features/index.ts'
export * from './grid.ts'
export * from './knobbler/index.ts'
export * from './limits.ts'
export * from './watch.ts'

const ENGINE = [watching, ...ENGINE_FEATURES, ...KNOBBLER_PARTS]
const SERVER = [knobblerConnection, ...SERVER_FEATURES]

export const engineCommands = gather(ENGINE, 'commands')
export const serverCommands = gather(SERVER, 'commands')
export const commands = gather([...ENGINE, ...SERVER], 'commands')
export const states = gather([...SERVER, ...ENGINE], 'states')

export type CommandName = keyof typeof commands
export type EngineCommandName = keyof typeof engineCommands
export type ServerCommandName = keyof typeof serverCommands
export type StateName = keyof typeof states

export type CommandPlaces<Name extends CommandName> = Places<(typeof commands)[Name]['address']>
/** The argument once parsed. Only colours and `/mkMap` are sent in another form. */
export type CommandValue<Name extends CommandName> =
  (typeof commands)[Name]['argument'] extends Argument<infer Value> ? Value : never
export type StatePlaces<Name extends StateName> = Places<(typeof states)[Name]['address']>
export type StateValue<Name extends StateName> =
  (typeof states)[Name]['payload'] extends Payload<infer Value> ? Value : never

/** A command that has been checked against the table. */
export type Command<Name extends CommandName = CommandName> = {
  [N in Name]: { name: N; at: CommandPlaces<N>; value: CommandValue<N> }
}[Name]

/** A value of null withdraws an address under `/hs/`. */
export type Update<Name extends StateName = StateName> = {
  [N in Name]: [name: N, at: StatePlaces<N>, value: StateValue<N> | null]
}[Name]

export const commandEntry = (name: CommandName): DeclaredCommand => commands[name]
export const stateEntry = (name: StateName): StateEntry => states[name]

/** `/val{slot}` at `[3]` is `/val3`. */
export function fillAddress(template: string, at: readonly number[]): string {
  let next = 0
  return at.length === 0 ? template : template.replace(/\{\w+\}/g, () => String(at[next++]))
}

export const isExtension = (address: string): boolean => address.startsWith('/hs/')

/** Whether it must reach the engine however late, and while Live is not answering. */
export function neverExpires({ name, value }: { name: CommandName; value: unknown }): boolean {
  const { delivery, effect, scope } = commandEntry(name)
  if (delivery === 'release') return !value
  return delivery === 'always' || (delivery === 'ordered' && effect === 'look' && scope === 'client')
}

/** The control that a command is about. Of two `newest` values for one target, only the later matters. */
export function targetOf({ name, at, value }: { name: CommandName; at: number[]; value: unknown }): string {
  return [name, ...at, commandEntry(name).target?.(value as never)].join()
}
