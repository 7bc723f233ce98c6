// Which changes a tablet's rules bar. It goes by what changed, and knows neither the command nor the engine.
import { UNITY, type Area, type Rules } from '../../../protocol/index.ts'
import { spell, type LiveChange } from '../../harness/live-changes.ts'
import { LOW, MAPPED } from './show.ts'

interface Kind {
  /** The pages on which a musician could bring it about. */
  pages: Area[]
  /** Whether the show goes on under stage lock with nothing lost. */
  harmless: boolean | ((change: LiveChange) => boolean)
  /** It is on no track, and yet for a limited tablet to change. */
  clock?: true
}

const onlyAdds = ({ before, after }: LiveChange) => before.every((one) => after.includes(one))

const SCENES = /^Song\.scenes$|^Track\.clip_slots$/

/** The first that fits counts. A change that fits none is barred by any restriction at all. */
const KINDS: [RegExp, Kind][] = [
  [
    /^Song\.(is_playing|jumped|start_time|tempo|metronome|loop(_start|_length)?|nudge_\w+|clip_trigger_quantization)$/,
    { pages: ['transport'], harmless: true, clock: true },
  ],
  [
    /^Song\.(session_record|overdub|back_to_arranger)$/,
    { pages: ['transport', 'clips'], harmless: true, clock: true },
  ],
  [/^Song\.(record_mode|arrangement_overdub)$/, { pages: ['transport'], harmless: true }],
  [
    /^Song\.(punch_\w+|session_automation_record|midi_recording_quantization)$/,
    { pages: ['transport'], harmless: true },
  ],
  [/^Song\.signature_\w+$/, { pages: ['transport'], harmless: false, clock: true }],
  [/^(?!Rack|Max)\w*Device\.(?!.*View)(?!sends|crossfade_assign)/, { pages: ['device'], harmless: true }],
  [/^DeviceIO\.routing_/, { pages: ['clips'], harmless: true, clock: true }],
  [/^Track\.current_monitoring_state$/, { pages: ['mixer'], harmless: true }],
  [
    /^Song\.((return_|visible_)?tracks)$|^MixerDevice\.sends$/,
    { pages: ['mixer', 'clips', 'device'], harmless: false },
  ],
  [/^(Track|Chain)\.devices$/, { pages: ['device'], harmless: false }],
  [/^Chain\.(mute|solo)$/, { pages: ['mixer'], harmless: true }],
  [/^Song\.cue_points$|^CuePoint\./, { pages: ['transport'], harmless: false }],
  [SCENES, { pages: ['clips'], harmless: false }],
  [
    /^(Song|Track)\.View\.|^Song\.appointed_device$/,
    { pages: ['slots', 'device', 'mixer', 'clips'], harmless: true },
  ],
  [/^Track\.(name|color)$/, { pages: ['mixer', 'clips'], harmless: false }],
  [/^Track\.arm$/, { pages: ['mixer', 'clips'], harmless: true }],
  [/^Track\.fold_state$/, { pages: ['mixer', 'clips', 'device'], harmless: true }],
  [
    /^Track\.(mute|solo|input_routing_\w+)$|^MixerDevice\.crossfade_assign$/,
    { pages: ['mixer'], harmless: true },
  ],
  [
    /^Track\.(\w+_slot_index|back_to_arranger)$|^Clip\.is_(playing|triggered|overdubbing)$/,
    { pages: ['clips', 'transport'], harmless: true },
  ],
  [/^Clip\.is_recording$/, { pages: ['clips', 'transport', 'mixer'], harmless: true }],
  [/^ClipSlot\.clip$/, { pages: ['clips', 'transport'], harmless: ({ before }) => before === null }],
  [/^(Clip|ClipSlot|Scene)\./, { pages: ['clips'], harmless: false }],
  [/^RackDevice\.variation_count$/, { pages: ['device'], harmless: ({ before, after }) => after > before }],
  [/^RackDevice\.(View\.|selected_variation_index|is_showing_chains)/, { pages: ['device'], harmless: true }],
  [
    /^DeviceParameter\.automation_state$/,
    { pages: ['slots', 'device', 'mixer', 'transport'], harmless: true },
  ],
  [/^MaxDevice\.stored$/, { pages: ['slots', 'device', 'transport'], harmless: false }],
  [
    /^Handspan\.gestureLoop$/,
    { pages: ['slots'], harmless: ({ before, after }) => !before || /playing|stopped/.test(after) },
  ],
  [/^Handspan\./, { pages: ['slots'], harmless: true }],
]

function kindOf(change: LiveChange): Kind | undefined {
  const { what, path } = change
  // Capture MIDI adds a scene where its track has no empty slot.
  if (SCENES.test(what) && onlyAdds(change)) return { pages: ['clips', 'transport'], harmless: true }
  if (what !== 'DeviceParameter.value') return KINDS.find(([pattern]) => pattern.test(what))?.[1]
  const page = path.includes(' devices ') && !path.endsWith('chain_activator') ? 'device' : 'mixer'
  return { pages: MAPPED.includes(path) ? [page, 'slots'] : [page], harmless: true }
}

/** Without what Live itself does when the transport stops or jumps, a take ends, or what was selected goes from sight. */
function causes(changes: LiveChange[]) {
  const moved = changes.some(({ what }) => what === 'Song.is_playing' || what === 'Song.jumped')
  const ended = changes
    .filter(({ what, after }) => what === 'Clip.is_recording' && !after)
    .map(({ path }) => path)
  const hidden = changes.some(
    ({ what, after }) =>
      what === 'Track.fold_state' || what === 'Track.devices' || (what === 'ClipSlot.clip' && !after),
  )
  const shifted = changes.some(({ what }) => what === 'Song.tracks')
  return changes.filter(({ what, member, path }) => {
    // The running loop goes with its track, to another place or out of the set.
    if (shifted && (what === 'Handspan.gestureLoop' || path.endsWith('devices 0 parameters 1'))) return false
    if (hidden && /^Song\.(View\.|appointed_device)/.test(what)) return false
    if (moved && /^Clip\.is_(playing|recording)$/.test(what)) return false
    return !(ended.includes(path) && /^(notes|length|loop_end|end_marker|end_time)$/.test(member))
  })
}

/** A monitor mix, in these tests always that of the first return. */
const isOwnMix = ({ what, path }: LiveChange, { areas }: Rules) =>
  areas?.includes('monitor') &&
  what === 'DeviceParameter.value' &&
  /tracks \d+ mixer_device sends 0$|^live_set return_tracks 0 mixer_device volume$/.test(path)

function loudness({ what, path, before, after }: LiveChange, { locked, capVolume }: Rules) {
  const louder = what === 'DeviceParameter.value' && path.endsWith(' volume') && after > before
  return locked && capVolume && louder && after > UNITY + 1e-6 ? 'above 0 dB' : undefined
}

function whyBarred(change: LiveChange, rules: Rules, held: boolean) {
  const { what, track, after } = change
  if (isOwnMix(change, rules)) return loudness(change, rules)
  const kind = kindOf(change)
  if (!kind) return 'not known to be allowed'
  const { pages, harmless, clock } = kind
  if (rules.areas && !pages.some((page) => rules.areas!.includes(page))) return 'on none of its pages'
  if (rules.tracks && !clock && !LOW.includes(track!)) return 'not on its tracks'
  if (!rules.locked) return undefined
  if (!(typeof harmless === 'function' ? harmless(change) : harmless)) return 'an edit under stage lock'
  if (what === 'Song.is_playing' && !after && !held) return 'a stop under stage lock'
  return loudness(change, rules)
}

/** `held` is whether a key was held down, as a stop under stage lock asks. */
export function barred(changes: LiveChange[], rules: Rules, held = false): string[] {
  return causes(changes).flatMap((change) => {
    const why = whyBarred(change, rules, held)
    return why ? `${why}: ${spell(change)}` : []
  })
}
