// What each kind of write to Live amounts to. A member or function that is left out fails to compile.
import type { Access, Areas, Effect, Scope } from '../../../protocol/table.ts'
import type { CallName } from '../live/live.ts'
import type { LiveClass, SettableName } from '../live/lom.ts'

/** Functions that only answer. */
type Question = 'str_for_value' | `get_${string}`

/** A parameter's value has rules of its own; see `Writer.move`. */
export type Settable<Class extends LiveClass> = Exclude<SettableName<Class>, 'value'>
export type Callable<Class extends LiveClass> = Exclude<CallName<Class>, Question>
export type WriteName = { [Class in LiveClass]: Settable<Class> | Callable<Class> }[LiveClass]

/** With the scope `track`, a write to something on no track, such as a scene, reaches the set. */
const rule = (areas: Areas, effect: Effect, scope: Scope = 'track'): Access => ({ areas, effect, scope })

const CLOCK = rule('transport', 'play', 'clock')
const SELECTION = rule(['device', 'mixer', 'clips', 'slots'], 'play', 'set')
const LABEL = rule(['mixer', 'clips', 'transport'], 'edit')
const MIX = rule('mixer', 'play')
const CLIP_EDIT = rule('clips', 'edit')
const ROUTING = rule('mixer', 'edit')
const STRUCTURE = rule(['mixer', 'clips', 'device'], 'edit', 'set')
const RECORDING = rule('transport', 'record', 'set')

const each = <Name extends WriteName>(access: Access, ...names: Name[]): Record<Name, Access> =>
  Object.fromEntries(names.map((name) => [name, access])) as Record<Name, Access>

export const WRITE_RULES: Record<WriteName, Access> = {
  start_playing: CLOCK,
  continue_playing: CLOCK,
  is_playing: rule('transport', 'stop', 'clock'),
  stop_playing: rule('transport', 'stop', 'clock'),
  current_song_time: CLOCK,
  start_time: CLOCK,
  tempo: CLOCK,
  tap_tempo: CLOCK,
  ...each(CLOCK, 'clip_trigger_quantization', 'nudge_down', 'nudge_up'),
  ...each(rule('transport', 'edit', 'clock'), 'signature_numerator', 'signature_denominator'),
  metronome: CLOCK,
  loop: CLOCK,
  loop_start: CLOCK,
  loop_length: CLOCK,
  jump: CLOCK,
  jump_to_next_cue: CLOCK,
  jump_to_prev_cue: CLOCK,
  set_or_delete_cue: rule('transport', 'erase', 'set'),
  back_to_arranger: rule('transport', 'play', 'set'),
  re_enable_automation: rule('transport', 'play', 'set'),
  record_mode: RECORDING,
  arrangement_overdub: RECORDING,
  capture_midi: RECORDING,
  // It records on every armed track, so whoever sets it must first see to those.
  session_record: rule(['clips', 'transport'], 'record', 'clock'),
  undo: rule('every', 'edit', 'set'),
  redo: rule('every', 'edit', 'set'),

  selected_track: SELECTION,
  selected_scene: SELECTION,
  selected_chain: SELECTION,
  select_device: SELECTION,
  fold_state: rule(['mixer', 'clips', 'device'], 'play'),
  name: LABEL,
  color: LABEL,

  mute: MIX,
  solo: MIX,
  crossfade_assign: MIX,
  // A track's input, or a compressor's sidechain.
  input_routing_type: rule(['mixer', 'device'], 'play'),
  arm: rule(['mixer', 'clips'], 'record'),

  is_showing_chain_devices: rule('device', 'play'),
  randomize_macros: rule('device', 'play'),
  selected_variation_index: rule('device', 'play'),
  recall_selected_variation: rule('device', 'play'),
  store_variation: rule('device', 'record'),
  delete_selected_variation: rule('device', 'erase'),

  fire: rule('clips', 'record'),
  set_fire_button_state: rule('clips', 'record'),
  stop_all_clips: rule('clips', 'play'),
  duplicate_clip_to: rule('clips', 'record'),
  has_stop_button: rule('clips', 'edit'),
  duplicate_loop: rule('clips', 'edit'),
  quantize: rule('clips', 'edit'),
  delete_clip: rule('clips', 'erase'),
  create_clip: rule('clips', 'record'),
  ...each(
    CLIP_EDIT,
    'add_new_notes',
    'apply_note_modifications',
    'muted',
    'launch_mode',
    'launch_quantization',
    'legato',
    'looping',
    'loop_end',
    'start_marker',
    'end_marker',
    'warping',
    'warp_mode',
    'gain',
    'pitch_coarse',
  ),
  ...each(rule('clips', 'erase'), 'remove_notes_by_id', 'remove_notes_extended'),
  ...each(STRUCTURE, 'create_midi_track', 'create_audio_track', 'create_return_track', 'duplicate_track'),
  ...each({ ...STRUCTURE, effect: 'erase' }, 'delete_track', 'delete_return_track'),
  ...each(rule('device', 'edit'), 'insert_device', 'move_device'),
  ...each(
    rule('device', 'play'),
    'is_using_compare_preset_b',
    'selected_preset_index',
    'playback_mode',
    'oscillator_1_wavetable_category',
    'oscillator_2_wavetable_category',
    'oscillator_1_wavetable_index',
    'oscillator_2_wavetable_index',
  ),
  ...each(rule('device', 'record'), 'record', 'overdub', 'play', 'stop', 'half_speed', 'double_speed'),
  ...each(rule('device', 'erase'), 'clear', 'half_length', 'double_length'),
  delete_device: rule('device', 'erase'),
  ...each(ROUTING, 'input_routing_channel', 'output_routing_type', 'output_routing_channel'),
  current_monitoring_state: MIX,
  // Handspan's own MIDI output, which every player shares. Whoever sets it checks the track that it leads to.
  ...each(rule('clips', 'record', 'clock'), 'routing_type', 'routing_channel'),
  ...each(RECORDING, 'punch_in', 'punch_out', 'session_automation_record', 'midi_recording_quantization'),
  duplicate_scene: rule('clips', 'record', 'set'),
  create_scene: rule('clips', 'record', 'set'),
  capture_and_insert_scene: rule('clips', 'record', 'set'),
  delete_scene: rule('clips', 'erase', 'set'),
}

/** Where one name means different things on the song and on something in a track. */
export const IN_TRACK_RULES: Partial<Record<WriteName, Access>> = {
  loop_start: CLIP_EDIT,
  undo: rule('device', 'erase'),
}
