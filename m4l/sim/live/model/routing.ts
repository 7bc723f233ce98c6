import { refuse } from '../refusal.ts'
import type { Track } from './track.ts'

export interface Routing {
  display_name: string
  identifier: number
}

const fixed = (...names: string[]): Routing[] =>
  names.map((display_name, identifier) => ({ display_name, identifier }))

/** The choices for `input_routing_type` and its three siblings. The first is the default. */
export function routingChoices(track: Track, member: string): Routing[] {
  const midi = track.has_midi_input
  if (member === 'input_routing_channel')
    return midi ? fixed('All Channels', 'Ch. 1', 'Ch. 2') : fixed('1/2', '1', '2')
  if (member === 'output_routing_channel') return fixed('Track In')
  if (member === 'output_routing_type') return fixed('Main', 'Ext. Out', 'Sends Only')
  const others = track.world.song.tracks
    .filter((other) => other !== track && (midi ? other.has_midi_input : other.has_audio_output))
    .map(({ name, serial }) => ({ display_name: name, identifier: 100 + serial }))
  const own = midi
    ? fixed('All Ins', 'Computer Keyboard', 'No Input')
    : fixed('Ext. In', 'Resampling', 'No Input')
  return own.toSpliced(-1, 0, ...others)
}

/** A track that is routed from a deleted one has no input. */
export function currentRouting(track: Track, member: string): Routing | undefined {
  const choices = routingChoices(track, member)
  const chosen = track.read(member) as Partial<Routing> | undefined
  if (!chosen) return choices[0]
  // Identifiers do not outlive the open set, so a routing from a file is known by its name.
  const key = chosen.identifier === undefined ? 'display_name' : 'identifier'
  return choices.find((choice) => choice[key] === chosen[key]) ?? choices.at(-1)
}

export function chooseRouting(track: Track, member: string, dictionary: Record<string, unknown>): void {
  const wanted = dictionary[member] as Partial<Routing> | undefined
  const choice =
    routingChoices(track, member).find(({ identifier }) => identifier === wanted?.identifier) ??
    refuse(`${member} must be {"${member}": one of available_${member}s}`)
  if (choice.identifier !== currentRouting(track, member)?.identifier) track.edit(member, choice)
}

export const ROUTINGS = ['input', 'output'].flatMap((end) => [
  `${end}_routing_type`,
  `${end}_routing_channel`,
])
