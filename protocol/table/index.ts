// The one table of messages. Parsing, validation, both ends' types and the reference page come from it.
import { clipCommands, clipStates } from './clips.ts'
import type { Argument, CommandEntry, Payload, Places, StateEntry } from './define.ts'
import { deviceCommands, deviceStates } from './devices.ts'
import { mixerCommands, mixerStates } from './mixer.ts'
import { monitorCommands, monitorStates } from './monitor.ts'
import { parameterCommands, parameterStates } from './parameters.ts'
import { performCommands, performStates } from './perform.ts'
import { networkCommands, sessionCommands, sessionStates } from './session.ts'
import { setupCommands, setupStates } from './setup.ts'
import { slotCommands, slotStates } from './slots.ts'
import { transportCommands, transportStates } from './transport.ts'

export * from './clips.ts'
export * from './define.ts'
export * from './devices.ts'
export * from './limits.ts'
export * from './mixer.ts'
export * from './monitor.ts'
export * from './parameters.ts'
export * from './perform.ts'
export * from './session.ts'
export * from './setup.ts'
export * from './slots.ts'
export * from './transport.ts'

export const engineCommands = {
  ...sessionCommands,
  ...slotCommands,
  ...parameterCommands,
  ...deviceCommands,
  ...mixerCommands,
  ...clipCommands,
  ...transportCommands,
  ...performCommands,
}
export const serverCommands = { ...networkCommands, ...monitorCommands, ...setupCommands }
export const commands = { ...engineCommands, ...serverCommands }

export const states = {
  ...sessionStates,
  ...slotStates,
  ...parameterStates,
  ...deviceStates,
  ...mixerStates,
  ...clipStates,
  ...transportStates,
  ...performStates,
  ...monitorStates,
  ...setupStates,
}

/** Addresses whose argument completes them, after this joint: `/xyJoin 3` is `/xyJoin3`. */
export const COMPLETED_BY_ARGUMENT: Record<string, string> = {
  '/xyJoin': '',
  '/xySplit': '',
  '/default': ' ',
  '/bdefault': ' ',
}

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

export const commandEntry = (name: CommandName): CommandEntry => commands[name]
export const stateEntry = (name: StateName): StateEntry => states[name]

/** `/val{slot}` at `[3]` is `/val3`. */
export function fillAddress(template: string, at: readonly number[]): string {
  let next = 0
  return at.length === 0 ? template : template.replace(/\{\w+\}/g, () => String(at[next++]))
}

export const isExtension = (address: string): boolean => address.startsWith('/hs/')
