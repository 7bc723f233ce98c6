import { refuse } from '../refusal.ts'
import type { Track } from './track.ts'

export interface Routing {
  display_name: string
  identifier: number
}

/** In place of a routing that came in a form which this Live does not read. */
export const IGNORED_ROUTING = {}

const FIRST_TRACK = 100

const fixed = (...names: string[]): Routing[] =>
  names.map((display_name, identifier) => ({ display_name, identifier }))

/** The choices for `input_routing_type` and its three siblings. The first is the default. */
export function routingChoices(track: Track, member: string): Routing[] {
  if (!track.hasRoutings.value) return []
  const choices = member.endsWith('_type') ? types(track, member) : channels(track, member)
  const plugged = track.world.application.hasAudioInterface.value
  return choices.filter(({ display_name }) => plugged || !display_name.startsWith('Ext. '))
}

function types(track: Track, member: string): Routing[] {
  if (member === 'output_routing_type') return fixed('Main', 'Ext. Out', 'Sends Only')
  const midi = track.has_midi_input
  const others = track.world.song.tracks
    .filter((other) => other !== track && (midi ? other.has_midi_input : other.has_audio_output))
    .map(({ name, serial }) => ({ display_name: name, identifier: FIRST_TRACK + serial }))
  const own = midi
    ? fixed('All Ins', 'Computer Keyboard', 'No Input')
    : fixed('Ext. In', 'Resampling', 'No Input')
  return own.toSpliced(-1, 0, ...others)
}

function channels(track: Track, member: string): Routing[] {
  if (member === 'output_routing_channel') return fixed('Track In')
  const { display_name, identifier } = currentRouting(track, 'input_routing_type') as Routing
  if (identifier >= FIRST_TRACK) return fixed('Post Mixer', 'Post FX', 'Pre FX')
  if (display_name === 'No Input' || display_name === 'Resampling') return fixed('')
  return track.has_midi_input ? fixed('All Channels', 'Ch. 1', 'Ch. 2') : fixed('1/2', '1', '2')
}

/** A track whose source has gone has no input. */
export function currentRouting(track: Track, member: string): Routing | undefined {
  const choices = routingChoices(track, member)
  const chosen = (track.read(member) ?? { identifier: 0 }) as Partial<Routing>
  // Identifiers do not outlive the open set, so a routing from a file is known by its name.
  const key = chosen.identifier === undefined ? 'display_name' : 'identifier'
  return choices.find((choice) => choice[key] === chosen[key]) ?? choices.at(-1)
}

/** Only the identifier is read. */
export function chooseRouting(track: Track, member: string, wanted: Partial<Routing>): void {
  if (wanted === IGNORED_ROUTING) return
  const choice =
    routingChoices(track, member).find(({ identifier }) => identifier === wanted.identifier) ??
    refuse(`${member} needs the identifier of one of available_${member}s`)
  if (choice.identifier === currentRouting(track, member)?.identifier) return
  track.edit(member, choice)
  if (member.endsWith('_type')) track.edit(member.replace('_type', '_channel'), undefined)
}

export const ROUTINGS = ['input', 'output'].flatMap((end) => [
  `${end}_routing_type`,
  `${end}_routing_channel`,
])
