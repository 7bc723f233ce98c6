// The object model as lom.json states it, and what a person can do beyond it.
import lom from './lom.json' with { type: 'json' }
import { MORE_CLASSES } from './lom-devices.ts'

export interface Member {
  type: string
  /** Present on children only. */
  list?: boolean
  get?: boolean
  set: boolean
  observe: boolean
  unavailableOn?: string[]
}

export interface Argument {
  name: string
  type: string
  optional?: boolean
}

export interface Signature {
  args: Argument[]
  returns?: string
  unavailableOn?: string[]
}

export interface Description {
  extends: string | null
  children: Record<string, Member>
  properties: Record<string, Member>
  functions: Record<string, Signature>
}

export interface LomClass {
  /** The class and those that it extends. */
  lineage: string[]
  members: Map<string, Member>
  functions: Map<string, Signature>
  /** What only a person can set, and call. */
  handMembers: Set<string>
  handFunctions: Map<string, Signature>
}

const HAND_MEMBERS: Record<string, string[]> = {
  Song: [
    'exclusive_arm',
    'exclusive_solo',
    'select_on_launch',
    'count_in_duration',
    'is_counting_in',
    'scale_intervals',
    'name',
    'file_path',
  ],
  'Song.View': ['selected_parameter'],
  Track: ['is_frozen'],
  'Track.View': ['selected_device'],
  CuePoint: ['time'],
  RackDevice: ['visible_macro_count'],
  DeviceParameter: ['name', 'original_name', 'min', 'max', 'default_value', 'is_enabled', 'automation_state'],
}

const HOLDS_DEVICES = { add_device: 'device:DeviceData index:int?', duplicate_device: 'index:int' }
const HAND_FUNCTIONS: Record<string, Record<string, string>> = {
  Application: { unplug_audio_interface: '', plug_in_audio_interface: '' },
  Song: {
    move_track: 'from:int to:int group:id?',
    group_tracks: 'first:int count:int',
    ungroup_track: 'index:int',
    move_return_track: 'from:int to:int',
    duplicate_return_track: 'index:int',
    move_scene: 'from:int to:int',
  },
  Track: { ...HOLDS_DEVICES, click_arm: '', click_solo: '' },
  Chain: HOLDS_DEVICES,
  ClipSlot: { click: '', move_clip_to: 'target:id', add_clip: 'clip:ClipData' },
  Device: {
    load_preset: 'preset:DeviceData',
    add_parameter: 'parameter:DeviceParameterData index:int?',
    remove_parameter: 'index:int',
    move_parameter: 'from:int to:int',
    group_device: '',
  },
  RackDevice: { delete_chain: 'index:int', duplicate_chain: 'index:int', move_chain: 'from:int to:int' },
  DeviceParameter: { become: 'parameter:DeviceParameterData', map_to_macro: 'macro:int' },
}

/** Limits that lom.json gives in its notes, by class and member, or by member alone. */
const RANGES: Record<string, [min: number, max: number]> = {
  color: [0, 0xffffff],
  color_index: [0, 69],
  tempo: [20, 999],
  signature_numerator: [1, 99],
  time_signature_numerator: [1, 99],
  clip_trigger_quantization: [0, 13],
  midi_recording_quantization: [0, 8],
  current_song_time: [0, Infinity],
  'Song.start_time': [0, Infinity],
  'Song.loop_start': [0, Infinity],
  'Song.loop_length': [1 / 16, Infinity],
  'CuePoint.time': [0, Infinity],
  root_note: [0, 11],
  swing_amount: [0, 1],
  current_monitoring_state: [0, 2],
  fold_state: [0, 1],
  device_insert_mode: [0, 2],
  gain: [0, 1],
  launch_mode: [0, 3],
  launch_quantization: [0, 14],
  pitch_coarse: [-48, 48],
  pitch_fine: [-50, 49],
  warp_mode: [0, 6],
  playback_mode: [0, 2],
  drum_pads_scroll_position: [0, 28],
  visible_macro_count: [1, 32],
  crossfade_assign: [0, 2],
  panning_mode: [0, 1],
  automation_state: [0, 2],
}

/** Why a number will not do for a member, if it will not. */
export function rangeFault(lomClass: string, member: string, value: number): string | undefined {
  if (member.endsWith('signature_denominator'))
    return [1, 2, 4, 8, 16].includes(value) ? undefined : `must be 1, 2, 4, 8 or 16, not ${value}`
  const [min, max] = RANGES[`${lomClass}.${member}`] ?? RANGES[member] ?? [-Infinity, Infinity]
  return value < min || value > max ? `${value} is outside ${min}..${max}` : undefined
}

function signature(text: string): Signature {
  const args = [...text.matchAll(/(\w+):(\w+)(\??)/g)]
  return { args: args.map(([, name = '', type = '', mark]) => ({ name, type, optional: mark === '?' })) }
}

const described = new Map(
  Object.entries({ ...(lom.classes as Record<string, Description>), ...MORE_CLASSES }),
)
const bare = { children: {}, properties: {}, functions: {} }
for (const name of lom.meta.otherDeviceTypes)
  if (!described.has(name)) described.set(name, { ...bare, extends: 'Device' })

function assemble(name: string): LomClass {
  const {
    extends: parent,
    children,
    properties,
    functions,
  } = described.get(name) ?? { ...bare, extends: null }
  const base = parent ? assemble(parent) : undefined
  const byHand = Object.entries(HAND_FUNCTIONS[name] ?? {}).map(
    ([key, text]) => [key, signature(text)] as const,
  )
  return {
    lineage: [name, ...(base?.lineage ?? [])],
    members: new Map([...(base?.members ?? []), ...Object.entries({ ...children, ...properties })]),
    functions: new Map([...(base?.functions ?? []), ...Object.entries(functions)]),
    handMembers: new Set([...(base?.handMembers ?? []), ...(HAND_MEMBERS[name] ?? [])]),
    handFunctions: new Map([...(base?.handFunctions ?? []), ...byHand]),
  }
}

const classes = new Map([...described.keys()].map((name) => [name, assemble(name)]))

/** A class that lom.json mentions without describing it has no members. */
export const classNamed = (name: string): LomClass => classes.get(name) ?? assemble(name)

export const isObjectType = (type: string): boolean => /^[A-Z]/.test(type)
