// Small helpers for writing sets by hand. `more` takes any further members, in Live's spelling.
import type {
  ChainData,
  ClipData,
  DeviceData,
  ObjectData,
  ParameterData,
  SetData,
  TrackData,
} from './format.ts'

type More = Record<string, unknown>

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index))

/** From 0 to 1 unless `more` says otherwise. */
export function parameter(name: string, value = 0, more: More = {}): ParameterData {
  return { type: 'DeviceParameter', name, value, min: 0, max: 1, ...more }
}

export function choice(name: string, items: string[], value = 0, more: More = {}): ParameterData {
  return parameter(name, value, { is_quantized: 1, value_items: items, max: items.length - 1, ...more })
}

export const onOff = (name: string, value = 1): ParameterData => choice(name, ['Off', 'On'], value)

/** "Device On" is put first. */
export function device(name: string, parameters: ParameterData[] = [], more: More = {}): DeviceData {
  return {
    type: 'Device',
    name,
    class_name: name.replaceAll(' ', ''),
    class_display_name: name,
    parameters: [onOff('Device On'), ...parameters],
    ...more,
  }
}

export function instrument(name: string, parameters: ParameterData[] = [], more: More = {}): DeviceData {
  return device(name, parameters, { device_type: 1, ...more })
}

export function chain(name: string, devices: DeviceData[] = [], more: More = {}): ChainData {
  return { type: 'Chain', name, devices, ...more }
}

/** An Audio Effect Rack with 16 macros or `macroCount`, of which `macros` gives the first few their names and values. */
export function rack(
  name: string,
  chains: ChainData[] = [],
  more: More & { macros?: Record<string, number>; macroCount?: number } = {},
): DeviceData {
  const { macros = {}, macroCount = 16, ...rest } = more
  const named = Object.entries(macros)
  const knobs = times(macroCount, (i) => {
    const original_name = `Macro ${i + 1}`
    const [label, value] = named[i] ?? [original_name, 0]
    return parameter(label, value, { max: 127, original_name })
  })
  const kind = { class_name: 'AudioEffectGroupDevice', class_display_name: 'Audio Effect Rack' }
  return device(name, knobs, { type: 'RackDevice', ...kind, chains, ...rest })
}

export function clip(name: string, length = 4, more: More = {}): ClipData {
  return { type: 'Clip', name, length, ...more }
}

/** An audio track. `clips` fills its slots from the top, with null for an empty one. */
export function track(name: string, more: More & { clips?: (ClipData | null)[] } = {}): TrackData {
  const { clips = [], ...rest } = more
  const clip_slots = clips.map((held) => ({ type: 'ClipSlot', ...(held && { clip: held }) }))
  return { type: 'Track', name, has_audio_output: 1, clip_slots, ...rest }
}

/** It has audio output only if one of its devices is an instrument. */
export function midiTrack(name: string, more: Parameters<typeof track>[1] = {}): TrackData {
  const sounds = (more.devices as DeviceData[] | undefined)?.some(({ device_type }) => device_type === 1)
  return track(name, { has_midi_input: 1, has_audio_output: sounds ? 1 : 0, ...more })
}

export const group = (name: string, more: More = {}): TrackData => track(name, { is_foldable: 1, ...more })

/** For a track's `more`: puts it in the group at that index. */
export const inGroup = (index: number): More => ({ group_track: { ref: `live_set tracks ${index}` } })

export const scene = (name: string, more: More = {}): ObjectData => ({ type: 'Scene', name, ...more })

export const cue = (name: string, time: number): ObjectData => ({ type: 'CuePoint', name, time })

/** Unless `more` has scenes, there are as many as the clips need, and at least four. */
export function song(tracks: TrackData[], more: More = {}): SetData {
  const rows = Math.max(4, ...tracks.map(({ clip_slots = [] }) => clip_slots.length))
  return { type: 'Song', tempo: 120, tracks, scenes: times(rows, (i) => scene(`Scene ${i + 1}`)), ...more }
}
