// The part of Live's object model that the engine uses, in Live's own spelling.
import { toDictionary, toFlag, toIds, toName, toNumber, toObject, toText, toTexts } from './atoms.ts'

export type LiveClass = keyof typeof LOM
/** An object's id. It means nothing once the device is unloaded. */
export type Id<Class extends string = string> = number & { readonly class: Class }
/** 0 is no object. */
export type Maybe<Class extends string> = Id<Class> | 0

export interface Routing {
  display_name: string
  identifier: unknown
}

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
  /** The objects in it are children, which the parent owns under this name. */
  owns?: string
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

const one = <Class extends string>(): Decode<Id<Class>> => toObject as Decode<Id<Class>>
const maybe = <Class extends string>(): Decode<Maybe<Class>> => toObject as Decode<Maybe<Class>>
const many = <Class extends string>(): Decode<readonly Id<Class>[]> => toIds as Decode<Id<Class>[]>
const children = <Class extends string>(owns: string): Member<readonly Id<Class>[], false> =>
  observed(many<Class>(), { owns })
const part = <Class extends string>(owns: string): Member<Id<Class>, false> => fixed(one<Class>(), { owns })

const name = settable(observed(toName))
const color = settable(observed(toNumber))
const toggle = settable(observed(toFlag))
const amount = settable(observed(toNumber))
const stream = observed(toNumber, { callback: 'stream' })
/** A plug-in can turn a parameter into another, and its name then changes too. */
const withName = { after: ['name'] }

export const LOM = {
  Application: {},
  Song: {
    tracks: children<'Track'>('tracks'),
    visible_tracks: children<'Track'>('tracks'),
    return_tracks: children<'Track'>('return_tracks'),
    master_track: part<'Track'>('master_track'),
    scenes: children<'Scene'>('scenes'),
    cue_points: children<'CuePoint'>('cue_points'),
    view: part<'Song.View'>('view'),
    arrangement_overdub: toggle,
    back_to_arranger: toggle,
    is_playing: toggle,
    loop: toggle,
    metronome: toggle,
    record_mode: toggle,
    session_record: toggle,
    re_enable_automation_enabled: observed(toFlag),
    current_song_time: settable(stream),
    loop_start: amount,
    loop_length: amount,
    tempo: amount,
    signature_numerator: observed(toNumber),
    signature_denominator: observed(toNumber),
    song_length: observed(toNumber),
    last_event_time: reread(toNumber, { after: ['song_length', 'is_playing', 'cue_points'] }),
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
    selected_track: settable(observed(maybe<'Track'>())),
    selected_scene: settable(observed(maybe<'Scene'>())),
    selected_chain: settable(uncached(maybe<'Chain'>())),
    selected_parameter: observed(maybe<'DeviceParameter'>()),
  },
  Track: {
    name,
    color,
    mute: toggle,
    solo: toggle,
    arm: toggle,
    muted_via_solo: observed(toFlag),
    is_frozen: observed(toFlag),
    devices: children<'Device'>('devices'),
    clip_slots: children<'ClipSlot'>('clip_slots'),
    mixer_device: part<'MixerDevice'>('mixer_device'),
    view: part<'Track.View'>('view'),
    can_be_armed: fixed(toFlag),
    is_foldable: fixed(toFlag),
    fold_state: settable(reread(toFlag, { after: ['song.visible_tracks'] })),
    group_track: reread(maybe<'Track'>(), { after: ['song.tracks', 'song.visible_tracks'] }),
    has_audio_output: reread(toFlag, { after: ['devices'] }),
    playing_slot_index: observed(toNumber),
    fired_slot_index: observed(toNumber),
    output_meter_left: stream,
    output_meter_right: stream,
    output_meter_level: stream,
    input_routing_type: settable(observed(toDictionary as Decode<Routing | undefined>, { callback: 'hint' })),
    available_input_routing_types: uncached(toDictionary as Decode<Routing[] | undefined>),
  },
  'Track.View': { selected_device: observed(maybe<'Device'>()) },
  MixerDevice: {
    volume: part<'DeviceParameter'>('volume'),
    panning: part<'DeviceParameter'>('panning'),
    track_activator: part<'DeviceParameter'>('track_activator'),
    crossfader: part<'DeviceParameter'>('crossfader'),
    cue_volume: part<'DeviceParameter'>('cue_volume'),
    song_tempo: part<'DeviceParameter'>('song_tempo'),
    left_split_stereo: part<'DeviceParameter'>('left_split_stereo'),
    right_split_stereo: part<'DeviceParameter'>('right_split_stereo'),
    sends: children<'DeviceParameter'>('sends'),
    crossfade_assign: amount,
  },
  ChainMixerDevice: {
    volume: part<'DeviceParameter'>('volume'),
    panning: part<'DeviceParameter'>('panning'),
    chain_activator: part<'DeviceParameter'>('chain_activator'),
    sends: children<'DeviceParameter'>('sends'),
  },
  Device: {
    name,
    class_name: fixed(toText),
    parameters: children<'DeviceParameter'>('parameters'),
  },
  RackDevice: {
    chains: children<'Chain'>('chains'),
    return_chains: children<'Chain'>('return_chains'),
    drum_pads: children<'DrumPad'>('drum_pads'),
    chain_selector: part<'DeviceParameter'>('chain_selector'),
    view: part<'RackDevice.View'>('view'),
    visible_macro_count: observed(toNumber),
    variation_count: observed(toNumber),
    selected_variation_index: settable(reread(toNumber, { after: ['variation_count'] })),
  },
  'RackDevice.View': { is_showing_chain_devices: toggle },
  MaxDevice: {},
  DrumPad: { chains: children<'Chain'>('chains') },
  Chain: {
    name,
    color,
    devices: children<'Device'>('devices'),
    mixer_device: part<'ChainMixerDevice'>('mixer_device'),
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
  Scene: { name, color, is_triggered: observed(toFlag) },
  ClipSlot: {
    has_clip: observed(toFlag),
    clip: reread(maybe<'Clip'>(), { after: ['has_clip'], owns: 'clip' }),
    has_stop_button: toggle,
    is_triggered: observed(toFlag),
    playing_status: observed(toNumber),
    controls_other_clips: observed(toFlag),
  },
  Clip: {
    name,
    color,
    is_midi_clip: fixed(toFlag),
    is_recording: observed(toFlag),
    looping: observed(toFlag),
    loop_start: observed(toNumber),
    loop_end: observed(toNumber),
    warping: observed(toFlag),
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

/** An id does not say its class, so members that share a name must be decoded and kept alike. */
export const MEMBERS: ReadonlyMap<string, Member> = new Map(
  Object.values(LOM).flatMap((members) => Object.entries<Member>(members)),
)

/** Functions and their arguments. An object is passed as `['id', n]`. */
export interface Calls {
  Application: { get_version_string: [] }
  Song: Record<
    | 'start_playing'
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
    | 'stop_all_clips',
    []
  > &
    Record<'create_scene' | 'delete_scene', [index: number]>
  'Song.View': { select_device: [device: ['id', Id<'Device'>]] }
  Track: { stop_all_clips: [] }
  RackDevice: Record<
    'randomize_macros' | 'store_variation' | 'recall_selected_variation' | 'delete_selected_variation',
    []
  >
  MaxDevice: { get_bank_count: []; get_bank_name: [bank: number]; get_bank_parameters: [bank: number] }
  DeviceParameter: { str_for_value: [value: number | string] }
  Scene: { fire: [] }
  ClipSlot: {
    fire: [] | [recordLength: number]
    delete_clip: []
    duplicate_clip_to: [target: ['id', Id<'ClipSlot'>]]
  }
  Clip: { duplicate_loop: []; quantize: [grid: number, amount: number] }
  CuePoint: { jump: [] }
}
