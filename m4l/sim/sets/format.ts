// A set file: one JSON tree in the names of Live's object model. Any property of an object's class
// may be given; those spelled out here are the ones that the loader itself looks at.

/** Written by `Live.save`. A file without one is version 1. */
export const SET_VERSION = 1

export interface Ref {
  ref: string
}

export interface ObjectData {
  type: string
  [member: string]: unknown
}

export interface ParameterData extends ObjectData {
  name: string
  value: number
  min: number
  max: number
  value_items?: string[]
  /** The shape of its text, such as dB, Hz or pan. */
  unit?: string
  /** What the unit is applied to at `min` and at `max`, in place of the value. It may fall. */
  display_range?: [number, number]
  curve?: 'linear' | 'log'
  /** Texts at even steps from `min` to `max`, for what is stepped but not quantized. */
  labels?: string[]
  /** Shown at the very end, in place of a figure. */
  min_text?: string
  max_text?: string
  /** The macro of the enclosing rack that drives it, from 1. */
  macro?: number
}

export interface Bank {
  name: string
  /** Parameter indices, -1 for a gap. */
  parameters: number[]
}

/** What a Max device keeps in the set: stored parameters by long name, [live.object] targets by box. */
export interface StoredData {
  parameters: Record<string, unknown>
  objects: Record<string, Ref>
  /** Where the device's ids began and ended when the set was saved. */
  ids: [first: number, next: number]
}

export interface DeviceData extends ObjectData {
  name: string
  class_name?: string
  /** Live's `Device.type`: 1 instrument, 2 audio effect, 4 MIDI effect. */
  device_type?: number
  parameters?: ParameterData[]
  chains?: ChainData[]
  return_chains?: ChainData[]
  chain_selector?: ParameterData
  /** Each holds the macros' values. */
  variations?: number[][]
  variation_count?: number
  banks?: Bank[]
  presets?: string[]
  stored?: StoredData
}

export interface MixerData extends ObjectData {
  volume?: ParameterData
  panning?: ParameterData
  sends?: ParameterData[]
}

export interface ChainData extends ObjectData {
  name: string
  devices?: DeviceData[]
  mixer_device?: MixerData
}

export interface Note {
  pitch: number
  start_time: number
  duration: number
  velocity?: number
}

export interface ClipData extends ObjectData {
  name: string
  length?: number
  notes?: Note[]
}

export interface SlotData extends ObjectData {
  clip?: ClipData
}

export interface TrackData extends ChainData {
  group_track?: Ref
  clip_slots?: SlotData[]
  view?: ObjectData & { selected_device?: Ref | null }
}

export interface SetData extends ObjectData {
  version?: number
  tempo?: number
  tracks?: TrackData[]
  return_tracks?: TrackData[]
  master_track?: TrackData
  scenes?: ObjectData[]
  cue_points?: ObjectData[]
  view?: ObjectData & { selected_track?: Ref; selected_scene?: Ref; selected_parameter?: Ref }
}
