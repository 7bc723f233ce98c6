// The part of Live's object model that the engine uses, in Live's own spelling. A device has the
// members of `Device` and those of its own type.
import {
  toCount,
  toFlag,
  toIds,
  toName,
  toNumber,
  toNumbers,
  toObject,
  toRouting,
  toRoutings,
  toText,
  toTexts,
} from './atoms.ts'
import { unanswered } from './failures.ts'

export type { Routing } from './atoms.ts'

export type LiveClass = keyof typeof LOM
/** An object's id. It means nothing once the device is unloaded. */
export type Id<Class extends string = string> = number & { readonly class: Class }
/** 0 is no object. */
export type Maybe<Class extends string> = Id<Class> | 0

/**
 * How a member is kept up to date: by an observer; never, as it cannot change; by reading it again
 * when one of `after` changes; or by reading it every time.
 */
type Upkeep = 'observed' | 'fixed' | 'reread' | 'uncached'

export interface Member<T = unknown, Writable extends boolean = boolean> {
  decode: (atoms: unknown[]) => T
  upkeep: Upkeep
  writable: Writable
  /** Members of the same object or, after "song.", of the song. */
  after?: string[]
  /** The class of the objects in it. */
  holds?: string
  /** Those objects are children, which the parent owns under this member's name or under the one given. */
  owns?: true | string
  /** A write is read back, since Live does not say whether it worked, and the next step relies on it. */
  confirmed?: true
  /** What a callback is worth: `hint` only says to read again; `stream` is soon overtaken anyway. */
  callback?: 'hint' | 'stream'
}

type Decode<T> = (atoms: unknown[]) => T
const member =
  (upkeep: Upkeep) =>
  <T>(decode: Decode<T>, more: Partial<Member> = {}): Member<T, false> => ({
    ...more,
    decode,
    upkeep,
    writable: false,
  })
const [observed, fixed, reread, uncached] = [
  member('observed'),
  member('fixed'),
  member('reread'),
  member('uncached'),
]
const settable = <T>(base: Member<T, false>): Member<T, true> => ({ ...base, writable: true })

type Objects<T> = Member<T, false>
/** Another object, or none. */
const link = <Class extends string>(
  holds: Class,
  kept = observed,
  more: Partial<Member> = {},
): Objects<Maybe<Class>> => kept(toObject as Decode<Maybe<Class>>, { ...more, holds })
const links = <Class extends string>(
  holds: Class,
  more: Partial<Member> = {},
): Objects<readonly Id<Class>[]> => observed(toIds as Decode<Id<Class>[]>, { ...more, holds })
const children = <Class extends string>(
  holds: Class,
  more: Partial<Member> = {},
): Objects<readonly Id<Class>[]> => links(holds, { owns: true, ...more })
/** A child that is always there. */
const part = <Class extends string>(holds: Class): Objects<Id<Class>> =>
  fixed((atoms) => (toObject(atoms) || unanswered()) as Id<Class>, { holds, owns: true })

const name = settable(observed(toName))
const color = settable(observed(toNumber))
const toggle = settable(observed(toFlag))
const amount = settable(observed(toNumber))
const stream = observed(toNumber, { callback: 'stream' })
const routing = settable(observed(toRouting, { callback: 'hint', confirmed: true }))
/** A plug-in can turn a parameter into another, and its name then changes too. */
const withName = { after: ['name'] }

export const LOM = {
  Application: {},
  Song: {
    tracks: children('Track'),
    visible_tracks: children('Track', { owns: 'tracks' }),
    return_tracks: children('Track'),
    master_track: part('Track'),
    scenes: children('Scene'),
    cue_points: children('CuePoint'),
    view: part('Song.View'),
    arrangement_overdub: toggle,
    back_to_arranger: toggle,
    is_playing: toggle,
    loop: toggle,
    metronome: toggle,
    record_mode: toggle,
    session_record: toggle,
    re_enable_automation_enabled: observed(toFlag),
    current_song_time: settable(stream),
    start_time: amount,
    loop_start: amount,
    loop_length: amount,
    tempo: amount,
    signature_numerator: amount,
    signature_denominator: amount,
    clip_trigger_quantization: amount,
    nudge_down: toggle,
    nudge_up: toggle,
    song_length: observed(toNumber),
    last_event_time: reread(toNumber, { after: ['song_length', 'is_playing', 'cue_points'] }),
    punch_in: toggle,
    punch_out: toggle,
    session_automation_record: toggle,
    midi_recording_quantization: amount,
    count_in_duration: observed(toNumber),
    is_counting_in: observed(toFlag),
    root_note: observed(toNumber),
    scale_name: observed(toText),
    scale_intervals: observed(toNumbers),
    can_undo: uncached(toFlag),
    can_redo: uncached(toFlag),
    can_capture_midi: uncached(toFlag),
    can_jump_to_next_cue: uncached(toFlag),
    can_jump_to_prev_cue: uncached(toFlag),
    exclusive_arm: uncached(toFlag),
    exclusive_solo: uncached(toFlag),
    select_on_launch: uncached(toFlag),
  },
  'Song.View': {
    selected_track: settable(link('Track')),
    selected_scene: settable(link('Scene')),
    selected_chain: settable(link('Chain', uncached)),
    selected_parameter: link('DeviceParameter'),
  },
  Track: {
    name,
    color,
    mute: toggle,
    solo: toggle,
    arm: toggle,
    muted_via_solo: observed(toFlag),
    is_frozen: observed(toFlag),
    devices: children('Device'),
    clip_slots: children('ClipSlot'),
    mixer_device: part('MixerDevice'),
    view: part('Track.View'),
    can_be_armed: fixed(toFlag),
    is_foldable: fixed(toFlag),
    fold_state: settable(reread(toFlag, { after: ['song.visible_tracks'] })),
    group_track: link('Track', reread, { after: ['song.tracks', 'song.visible_tracks'] }),
    has_audio_output: reread(toFlag, { after: ['devices'] }),
    playing_slot_index: observed(toNumber),
    fired_slot_index: observed(toNumber),
    output_meter_left: stream,
    output_meter_right: stream,
    output_meter_level: stream,
    input_routing_type: routing,
    available_input_routing_types: uncached(toRoutings),
    input_routing_channel: routing,
    available_input_routing_channels: uncached(toRoutings),
    output_routing_type: routing,
    available_output_routing_types: uncached(toRoutings),
    output_routing_channel: routing,
    available_output_routing_channels: uncached(toRoutings),
    current_monitoring_state: amount,
    has_midi_input: fixed(toFlag),
    input_meter_level: stream,
  },
  'Track.View': { selected_device: link('Device') },
  MixerDevice: {
    volume: part('DeviceParameter'),
    panning: part('DeviceParameter'),
    track_activator: part('DeviceParameter'),
    crossfader: part('DeviceParameter'),
    cue_volume: part('DeviceParameter'),
    song_tempo: part('DeviceParameter'),
    left_split_stereo: part('DeviceParameter'),
    right_split_stereo: part('DeviceParameter'),
    sends: children('DeviceParameter'),
    crossfade_assign: amount,
  },
  ChainMixerDevice: {
    volume: part('DeviceParameter'),
    panning: part('DeviceParameter'),
    chain_activator: part('DeviceParameter'),
    sends: children('DeviceParameter'),
  },
  Device: {
    name,
    class_name: fixed(toText),
    type: fixed(toNumber),
    class_display_name: fixed(toText),
    can_compare_ab: fixed(toFlag),
    is_using_compare_preset_b: toggle,
    parameters: children('DeviceParameter'),
  },
  RackDevice: {
    chains: children('Chain'),
    return_chains: children('Chain'),
    has_macro_mappings: observed(toFlag),
    can_have_drum_pads: fixed(toFlag),
    drum_pads: children('DrumPad'),
    chain_selector: part('DeviceParameter'),
    view: part('RackDevice.View'),
    visible_macro_count: observed(toCount),
    variation_count: observed(toCount),
    selected_variation_index: settable(reread(toNumber, { after: ['variation_count'], confirmed: true })),
  },
  'RackDevice.View': { is_showing_chain_devices: toggle },
  MaxDevice: { midi_outputs: fixed(toIds as Decode<Id<'DeviceIO'>[]>, { holds: 'DeviceIO', owns: true }) },
  PluginDevice: { presets: observed(toTexts), selected_preset_index: amount },
  SimplerDevice: { playback_mode: amount },
  CompressorDevice: { input_routing_type: routing, available_input_routing_types: uncached(toRoutings) },
  WavetableDevice: {
    oscillator_wavetable_categories: fixed(toTexts),
    oscillator_1_wavetables: observed(toTexts),
    oscillator_2_wavetables: observed(toTexts),
    oscillator_1_wavetable_category: amount,
    oscillator_2_wavetable_category: amount,
    oscillator_1_wavetable_index: amount,
    oscillator_2_wavetable_index: amount,
  },
  LooperDevice: {},
  DeviceIO: {
    routing_type: routing,
    routing_channel: routing,
    available_routing_types: uncached(toRoutings),
    available_routing_channels: uncached(toRoutings),
  },
  DrumPad: { chains: links('Chain') },
  Chain: {
    name,
    color,
    devices: children('Device'),
    mixer_device: part('ChainMixerDevice'),
    mute: toggle,
    solo: toggle,
    /** Only in a Drum Rack. */
    in_note: observed(toNumber),
  },
  DeviceParameter: {
    name: observed(toName),
    original_name: reread(toName, withName),
    value: amount,
    automation_state: observed(toNumber),
    state: observed(toNumber),
    is_enabled: uncached(toFlag),
    default_value: uncached(toNumber),
    min: reread(toNumber, withName),
    max: reread(toNumber, withName),
    is_quantized: reread(toFlag, withName),
    value_items: reread(toTexts, withName),
  },
  Scene: {
    name,
    color,
    is_triggered: observed(toFlag),
    time_signature_numerator: uncached(toNumber),
    time_signature_denominator: uncached(toNumber),
  },
  ClipSlot: {
    has_clip: observed(toFlag),
    clip: link('Clip', reread, { after: ['has_clip'], owns: true }),
    has_stop_button: toggle,
    is_triggered: observed(toFlag),
    will_record_on_start: uncached(toFlag),
    playing_status: observed(toNumber),
    controls_other_clips: observed(toFlag),
  },
  Clip: {
    name,
    color,
    is_midi_clip: fixed(toFlag),
    is_recording: observed(toFlag),
    is_overdubbing: uncached(toFlag),
    muted: toggle,
    launch_mode: amount,
    launch_quantization: amount,
    legato: toggle,
    looping: toggle,
    loop_start: amount,
    loop_end: amount,
    start_marker: amount,
    end_marker: amount,
    signature_numerator: observed(toNumber),
    signature_denominator: observed(toNumber),
    warping: toggle,
    warp_mode: amount,
    available_warp_modes: fixed(toNumbers),
    gain: amount,
    gain_display_string: reread(toText, { after: ['gain'] }),
    pitch_coarse: amount,
    /** It can only be listened to. */
    notes: observed(toText, { callback: 'hint' }),
    playing_position: stream,
  },
  CuePoint: { name, time: observed(toNumber) },
} satisfies Record<string, Record<string, Member>>

type Lom = typeof LOM
export type MemberName<Class extends LiveClass> = keyof Lom[Class] & string
export type ValueOf<Class extends LiveClass, Name extends MemberName<Class>> = Class extends unknown
  ? Lom[Class][Name & keyof Lom[Class]] extends Member<infer T>
    ? T
    : never
  : never
export type SettableName<Class extends LiveClass> = {
  [Name in MemberName<Class>]: Lom[Class][Name] extends { writable: true } ? Name : never
}[MemberName<Class>]

const MEMBERS = new Map(
  Object.entries(LOM).map(([lomClass, members]) => [lomClass, new Map(Object.entries<Member>(members))]),
)

export const memberOf = (lomClass: string, name: string): Member | undefined =>
  MEMBERS.get(lomClass)?.get(name)

/** The class under which a list holds objects of this `LiveAPI.type`. Undefined for what is no type. */
export function baseClassOf(type: string): string | undefined {
  if (type === 'DrumChain') return 'Chain'
  if (type.endsWith('Device') && !type.endsWith('MixerDevice')) return 'Device'
  return MEMBERS.has(type) ? type : undefined
}

/** Functions and their arguments. An object is passed as `['id', n]`. */
export interface Calls {
  Application: { get_version_string: [] }
  Song: Record<
    | 'start_playing'
    | 'continue_playing'
    | 'stop_playing'
    | 'tap_tempo'
    | 'undo'
    | 'redo'
    | 'capture_midi'
    | 'capture_and_insert_scene'
    | 're_enable_automation'
    | 'jump_to_next_cue'
    | 'jump_to_prev_cue'
    | 'set_or_delete_cue'
    | 'create_return_track'
    | 'get_current_beats_song_time'
    | 'stop_all_clips',
    []
  > &
    Record<
      | `${'create' | 'delete' | 'duplicate'}_scene`
      | `create_${'midi' | 'audio'}_track`
      | 'duplicate_track'
      | 'delete_track'
      | 'delete_return_track',
      [index: number]
    > &
    Record<'move_device', [device: ['id', Id], holder: ['id', Id], place: number]>
  'Song.View': { select_device: [device: ['id', Id<'Device'>]] }
  Track: { stop_all_clips: []; insert_device: [name: string, index: number]; delete_device: [index: number] }
  Chain: { delete_device: [index: number] }
  RackDevice: Record<
    'randomize_macros' | 'store_variation' | 'recall_selected_variation' | 'delete_selected_variation',
    []
  >
  MaxDevice: { get_bank_count: []; get_bank_name: [bank: number]; get_bank_parameters: [bank: number] }
  LooperDevice: Record<
    'record' | 'overdub' | 'play' | 'stop' | 'undo' | 'clear' | `${'half' | 'double'}_${'speed' | 'length'}`,
    []
  >
  DeviceParameter: { str_for_value: [value: number | string] }
  Scene: { fire: [] }
  ClipSlot: {
    fire: [] | [recordLength: number]
    set_fire_button_state: [pressed: 0 | 1]
    create_clip: [beats: number]
    delete_clip: []
    duplicate_clip_to: [target: ['id', Id<'ClipSlot'>]]
  }
  Clip: {
    duplicate_loop: []
    quantize: [grid: number, amount: number]
    remove_notes_by_id: number[]
  } & Record<'add_new_notes' | 'apply_note_modifications', [{ notes: object[] }]> &
    Record<
      'get_notes_extended' | 'remove_notes_extended',
      [pitch: number, pitches: number, time: number, beats: number]
    >
  CuePoint: { jump: [] }
}
