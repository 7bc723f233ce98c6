// What a tablet should hold, worked out from Live's model and the message table alone.
import { layoutOf } from '../../m4l/engine/set/layouts/parse.ts'
import type { LiveObject } from '../../m4l/sim/live/model/object.ts'
import { CLIP_STATE, LIMITS, type Cell, type Watch } from '../../protocol/index.ts'
import type { InProcessRig } from '../simulation/in-process.ts'
import type { Tablet } from '../simulation/tablet.ts'
import { Model, SONG } from './model.ts'

/** The parameter that each slot was last mapped to. */
export type Mappings = Map<number, LiveObject>

const MAIN = `${SONG} master_track`
const TRANSPORT = {
  '/isPlaying': 'is_playing',
  '/recordMode': 'record_mode',
  '/metronome': 'metronome',
  '/loop': 'loop',
  '/arrangementOverdub': 'arrangement_overdub',
  '/sessionRecord': 'session_record',
  '/reEnableAutomationEnabled': 're_enable_automation_enabled',
  '/backToArranger': 'back_to_arranger',
  '/tempo': 'tempo',
  '/songPos': 'current_song_time',
  '/songLen': 'last_event_time',
  '/loopStart': 'loop_start',
  '/loopLength': 'loop_length',
}
/** The device's own state, of which Live's model knows nothing. */
const NOT_LIVES =
  /^\/(deviceVersion|focusLock|xyPairs|hs\/(live|rules|loops|pins|shortcuts|choices|mappings\/changes|recordings|pages|pairs|controls|hasSelection|cues|songs\/running|solos|overview|track\/\d+\/groups|panel\/\d+\/(variationKeys|picture|extras)))$/

const trackOf = (path: string): string => /^live_set (master_track|\w+ \d+)/.exec(path)?.[0] ?? MAIN

class Truth extends Model {
  readonly due = new Map<string, unknown>()

  constructor(
    private readonly on: InProcessRig,
    private readonly tablet: Tablet,
  ) {
    super(on)
  }

  workOut({ transport, slots, device, mixer, clips, ...more }: Watch, mappings: Mappings): void {
    const [tracks, returns] = [this.list(SONG, 'visible_tracks'), this.list(SONG, 'return_tracks')]
    const selected = this.child(`${SONG} view`, 'selected_track')
    this.due.set('/hs/tracks', this.ids(tracks)).set('/hs/returns', this.ids(returns))
    this.due.set('/hs/trackCount', this.list(SONG, 'tracks').length)
    this.due.set('/hs/main', this.id(MAIN)).set('/nav/currTrackId', this.id(selected))
    this.slots(slots, mappings)
    if (transport) this.transport()
    // An address of the Knobbler4 API cannot be withdrawn, so it keeps its last value.
    this.due.set('/nav/currDeviceId', this.tablet.get('selectedDevice'))
    if (device && selected) this.chain(selected)
    if (device) this.device(selected && this.child(`${selected} view`, 'selected_device'))
    if (mixer) this.mixer([...tracks, ...returns, MAIN].slice(mixer[0], mixer[0] + mixer[1]), mixer[0], more)
    if (clips) this.grid(tracks.slice(clips[0], clips[2]), clips[1], clips[3])
  }

  private ids(paths: string[]): number[] {
    return paths.map((path) => this.id(path))
  }

  private transport(): void {
    for (const [address, member] of Object.entries(TRANSPORT))
      this.due.set(address, this.number(SONG, member))
    const signature = ['numerator', 'denominator'].map((part) => this.number(SONG, `signature_${part}`))
    this.due.set('/songSig', signature)
  }

  private level(parameter: string): unknown[] {
    const [value = 0, min = 0, max = 0] = ['value', 'min', 'max'].map((name) => this.number(parameter, name))
    const text = this.on.live.call(parameter, 'str_for_value', value)
    return [(value - min) / (max - min), text, this.number(parameter, 'automation_state')]
  }

  /** Returns its id. */
  private fader(parameter: string): number {
    this.due.set(`/hs/level/${this.id(parameter)}`, this.level(parameter))
    return this.id(parameter)
  }

  private control(parameter: string): object {
    const stepped = this.flag(parameter, 'is_quantized')
    return {
      name: this.text(parameter, 'name'),
      steps: stepped ? this.number(parameter, 'max') - this.number(parameter, 'min') + 1 : 0,
      items: stepped ? this.on.live.get(parameter, 'value_items') : [],
      enabled: this.flag(parameter, 'is_enabled'),
    }
  }

  private slots([first, count] = [1, 0], mappings: Mappings): void {
    // A slot keeps the name that it was mapped under, so only whether it has one can be known here.
    const names = this.tablet.get('slotNames') ?? []
    const name = (index: number): string | null =>
      mappings.has(index + 1) ? (names[index] ?? 'a name') : null
    this.due.set('/hs/slots', [...Array(LIMITS.slots).keys()].map(name))
    for (const [slot, parameter] of mappings) {
      if (slot < first || slot >= first + count) continue
      const path = parameter.alive && parameter.path
      this.due.set(`/hs/slot/${slot}`, path ? this.mapped(path) : { status: 'missing', id: 0 })
      if (path) this.due.set(`/hs/slot/${slot}/level`, this.level(path))
    }
  }

  private mapped(parameter: string): object {
    const owner = /^.* chains \d+/.exec(parameter)?.[0] ?? trackOf(parameter)
    const device = /^(.*) parameters \d+$/.exec(parameter)?.[1]
    return {
      ...this.control(parameter),
      status: 'mapped',
      id: this.id(parameter),
      device: device ? this.text(device, 'name') : 'Mixer',
      track: this.text(owner, 'name'),
      color: this.number(owner, 'color'),
    }
  }

  /** The device chooses how banks are laid out, so only the first is known to begin with its first parameters. */
  private device(device: string | undefined): void {
    this.due.set('/nav/currDeviceId', device ? this.id(device) : -1)
    if (!device) return
    const [on, ...all] = this.list(device, 'parameters')
    const shown = this.tablet.get('panel', this.id(device))
    const places = shown?.parameters ?? []
    const filled = places.filter(Boolean)
    const own = all.filter((path) => filled.includes(this.id(path)))
    const isDesigned = layoutOf(this.text(device, 'class_name')) !== undefined
    const bank = shown?.bank === 0 && !isDesigned ? all.slice(0, filled.length || 1) : own
    const ids = bank.map((path) => this.fader(path))
    this.due.set(`/hs/panel/${this.id(device)}`, {
      name: this.text(device, 'name'),
      track: this.text(trackOf(device), 'name'),
      on: on && this.fader(on),
      parameters: places.filter((id) => id === 0 || ids.includes(id)),
    })
    for (const path of bank) this.due.set(`/hs/control/${this.id(path)}`, this.control(path))
    const drawn = this.tablet.get('picture', this.id(device))?.parameters.flat() ?? []
    for (const path of all.filter((each) => drawn.includes(this.id(each))))
      this.due.set(`/hs/position/${this.id(path)}`, this.level(path)[0])
  }

  /** The selected track's own row. A selected device inside a rack would add more. */
  private chain(track: string): void {
    const devices = this.list(track, 'devices').map((device) => ({
      id: this.id(device),
      name: this.text(device, 'name'),
      on: this.fader(`${device} parameters 0`),
    }))
    this.due.set('/hs/chain', { track: this.id(track), rows: [{ devices }] })
  }

  private groupOf(track: string): string | undefined {
    return track.includes(' tracks ') ? this.child(track, 'group_track') : undefined
  }

  private header(track: string): void {
    const plain = track.includes(' tracks ')
    const group = plain && this.flag(track, 'is_foldable')
    let depth = 0
    for (let at = this.groupOf(track); at; at = this.groupOf(at)) depth++
    this.due.set(`/hs/track/${this.id(track)}`, {
      name: this.text(track, 'name'),
      color: this.number(track, 'color'),
      kind: group ? 'group' : plain ? 'track' : track === MAIN ? 'main' : 'return',
      depth,
      folded: group && this.flag(track, 'fold_state'),
    })
  }

  private arm(track: string): boolean | undefined {
    return track.includes(' tracks ') && this.flag(track, 'can_be_armed')
      ? this.flag(track, 'arm')
      : undefined
  }

  private mixer(tracks: string[], first: number, { sends, meters, crossfader }: Watch): void {
    for (const track of tracks) {
      const mixer = `${track} mixer_device`
      const audible = track === MAIN || this.flag(track, 'has_audio_output')
      const flag = (member: string): boolean | undefined =>
        track === MAIN ? undefined : this.flag(track, member)
      // A band names each group around the strip, even one that is off the screen.
      for (let at: string | undefined = track; at; at = this.groupOf(at)) this.header(at)
      this.due.set(`/hs/strip/${this.id(track)}`, {
        mute: flag('mute'),
        solo: flag('solo'),
        mutedBySolo: flag('muted_via_solo'),
        arm: this.arm(track),
        crossfade: crossfader && track !== MAIN ? this.number(mixer, 'crossfade_assign') : undefined,
        volume: audible ? this.fader(`${mixer} volume`) : undefined,
        cue: track === MAIN ? this.fader(`${mixer} cue_volume`) : undefined,
        pan: audible ? this.fader(`${mixer} panning`) : undefined,
      })
      if (!sends) continue
      const faders =
        audible && track !== MAIN ? this.list(mixer, 'sends').map((send) => this.fader(send)) : []
      this.due.set(`/hs/strip/${this.id(track)}/sends`, faders)
    }
    if (sends) for (const track of this.list(SONG, 'return_tracks')) this.header(track)
    if (crossfader) this.due.set('/hs/crossfader', this.fader(`${MAIN} mixer_device crossfader`))
    // Pictures are compared while Live is stopped.
    if (meters) this.due.set('/hs/meters', [first, ...tracks.flatMap(() => [0, 0])])
  }

  private grid(tracks: string[], top: number, bottom: number): void {
    const scenes = this.list(SONG, 'scenes')
    this.due.set('/hs/scenes', this.ids(scenes))
    this.due.set('/hs/selectedScene', this.id(this.child(`${SONG} view`, 'selected_scene')))
    for (const scene of scenes.slice(top, bottom)) {
      this.due.set(`/hs/scene/${this.id(scene)}`, {
        name: this.text(scene, 'name'),
        color: this.on.live.get(scene, 'color') ?? 0,
        triggered: this.flag(scene, 'is_triggered'),
      })
    }
    for (const track of tracks) {
      const [id, playing] = [this.id(track), this.number(track, 'playing_slot_index')]
      this.header(track)
      this.due.set(`/hs/column/${id}`, {
        arm: this.arm(track),
        playing: this.id(scenes[playing]),
        stopping: this.number(track, 'fired_slot_index') === -2,
      })
      for (let row = top; row < Math.min(bottom, scenes.length); row++) {
        this.due.set(`/hs/cell/${id}/${this.id(scenes[row])}`, this.cell(track, `${track} clip_slots ${row}`))
      }
      const clip = playing >= 0 && this.child(`${track} clip_slots ${playing}`, 'clip')
      if (!clip || this.flag(clip, 'is_recording')) continue
      const travelled = this.number(clip, 'playing_position') - this.number(clip, 'loop_start')
      this.due.set(`/hs/progress/${id}`, Math.round((1000 * travelled) / this.number(clip, 'length')))
    }
  }

  private cell(track: string, slot: string): Cell {
    const clip = this.child(slot, 'clip')
    const fired = this.flag(slot, 'is_triggered')
    if (!clip && !this.flag(slot, 'controls_other_clips')) {
      const armed = fired ? CLIP_STATE.armedFired : CLIP_STATE.armed
      return [this.arm(track) ? armed : CLIP_STATE.empty, this.flag(slot, 'has_stop_button') ? 1 : 0]
    }
    const running = this.flag(slot, 'is_recording') ? CLIP_STATE.recording : CLIP_STATE.playing
    const state = fired ? CLIP_STATE.triggered : this.flag(slot, 'is_playing') ? running : CLIP_STATE.stopped
    return [state, clip ? this.text(clip, 'name') : '', this.number(clip ?? track, 'color')]
  }
}

/** Of an object, only the members that are due count. Floats cross the wire in 32 bits. */
function agrees(held: unknown, due: unknown): boolean {
  if (typeof due === 'number' && !Number.isInteger(due)) {
    return Math.abs(Number(held) - due) <= 1e-6 * Math.max(1, Math.abs(due))
  }
  // Max hands a text such as "0.30" to a script as a number.
  if (typeof due === 'string' && /^-?\d+\.\d+$/.test(due)) return Number(held) === Number(due)
  if (typeof due === 'number' && typeof held === 'boolean') return Number(held) === due
  if (typeof due !== 'object' || due === null) return held === due
  if (typeof held !== 'object' || held === null) return false
  if (Array.isArray(due) && due.length !== (held as unknown[]).length) return false
  return Object.entries(due).every(([key, value]) => agrees((held as Record<string, unknown>)[key], value))
}

/** What the tablet lacks, has wrong, or should no longer have; and how many addresses were due. */
export function compare(
  rig: InProcessRig,
  tablet: Tablet,
  mappings: Mappings,
): { due: number; wrong: string[] } {
  const truth = new Truth(rig, tablet)
  truth.workOut(tablet.watch ?? {}, mappings)
  const wrong = [...new Set([...truth.due.keys(), ...tablet.picture.keys()])].flatMap((address) => {
    const [held, due] = [tablet.picture.get(address), truth.due.get(address)]
    if (NOT_LIVES.test(address) || agrees(held, due)) return []
    return `${address} is ${JSON.stringify(held)} on the tablet, and ${JSON.stringify(due)} in Live`
  })
  return { due: truth.due.size, wrong }
}
