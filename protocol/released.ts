// Exports of the first release, from before commands declared their rules. Handspan itself uses none.
import type { Area, Argument, CommandExtras, ReleasedFields } from './declare.ts'
import { gather } from './declare.ts'
import * as table from './table.ts'

export type CommandOptions = Omit<CommandExtras & ReleasedFields, 'area' | 'target'>

export interface CommandEntry<Address extends string = string, Value = unknown> extends CommandOptions {
  address: Address
  argument: Argument<Value>
  doc: string
  area?: Area
}

export function command<const Address extends string, Value>(
  address: Address,
  argument: Argument<Value>,
  doc: string,
  options: CommandOptions = {},
): CommandEntry<Address, Value> {
  return { address, argument, doc, ...options }
}

export function within<Entries extends Record<string, CommandEntry>>(area: Area, entries: Entries): Entries {
  return Object.fromEntries(
    Object.entries(entries).map(([name, entry]) => [name, { ...entry, area }]),
  ) as Entries
}

const network = [table.knobblerConnection, table.connectionFeature]
const session = [table.watching, table.sessionFeature, table.knobblerPages]
const slots = [table.slotsFeature, table.mappingsFeature, table.knobblerSlots]
const parameters = [table.parametersFeature, table.knobblerCurrent]
const devices = [
  table.devicesFeature,
  table.navigationFeature,
  table.knobblerDevices,
  table.knobblerNavigation,
]
const mixer = [table.mixerFeature, table.knobblerMixer]
const clips = [table.clipsFeature, table.knobblerClips]
const transport = [table.transportFeature, table.knobblerTransport]
const perform = [table.snapshotsFeature, table.loopsFeature, table.namesFeature]

export const networkCommands = gather(network, 'commands')
export const sessionCommands = gather(session, 'commands')
export const sessionStates = gather([...network, ...session], 'states')
export const slotCommands = gather(slots, 'commands')
export const slotStates = gather(slots, 'states')
export const parameterCommands = gather(parameters, 'commands')
export const parameterStates = gather(parameters, 'states')
export const deviceCommands = gather(devices, 'commands')
export const deviceStates = gather(devices, 'states')
export const mixerCommands = { ...gather(mixer, 'commands'), trackMapMute: table.commands.trackMapMute }
export const mixerStates = gather(mixer, 'states')
export const clipCommands = gather(clips, 'commands')
export const clipStates = gather(clips, 'states')
export const transportCommands = gather(transport, 'commands')
export const transportStates = gather(transport, 'states')
export const performCommands = gather(perform, 'commands')
export const performStates = gather(perform, 'states')
export const { commands: monitorCommands, states: monitorStates } = table.monitorFeature
export const { commands: setupCommands, states: setupStates } = table.setupFeature
