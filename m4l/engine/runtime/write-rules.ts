// What each kind of write to Live amounts to. A member or function that is left out fails to compile.
import type { Access, Areas, Effect, Scope } from '../../../protocol/table.ts'
import type { CallName } from '../live/live.ts'
import type { LiveClass, SettableName } from '../live/lom.ts'

/** Functions that only answer. */
type Question = 'get_version_string' | 'str_for_value' | `get_bank_${string}`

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
const RECORDING = rule('transport', 'record', 'set')

export const WRITE_RULES: Record<WriteName, Access> = {
  start_playing: CLOCK,
  continue_playing: CLOCK,
  is_playing: rule('transport', 'stop', 'clock'),
  stop_playing: rule('transport', 'stop', 'clock'),
  current_song_time: CLOCK,
  start_time: CLOCK,
  tempo: CLOCK,
  tap_tempo: CLOCK,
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
  input_routing_type: MIX,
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
  create_scene: rule('clips', 'record', 'set'),
  capture_and_insert_scene: rule('clips', 'record', 'set'),
  delete_scene: rule('clips', 'erase', 'set'),
}
