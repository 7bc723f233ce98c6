// The half of the song that plays and records.
import { clip, cue } from '../../sets/builders.ts'
import type { ChainData, Ref, SetData } from '../../sets/format.ts'
import { resolve } from '../paths.ts'
import { refuse } from '../refusal.ts'
import type { World } from '../world.ts'
import { MaxDevice, type Device } from './device.ts'
import { looseNotes } from './notes.ts'
import { list, withMembers, type LiveObject } from './object.ts'
import type { Parameter } from './parameter.ts'
import { Rack, type DeviceHolder } from './rack.ts'
import { CuePoint } from './scene.ts'
import { SongStructure } from './song-structure.ts'
import type { Track } from './track.ts'

/** Times closer than this, in beats, are the same place. */
const NEAR = 1e-3
const SIXTEENTH = 0.25
const TAP_MS = 2000
const TAPS_TO_START = 4
/** How far the song runs on past its last event, in beats, and the steps by which playing extends it. */
const TAIL = 32
const SET_ON_NEXT_TICK = [
  'current_song_time',
  'is_playing',
  'loop',
  'punch_in',
  'punch_out',
  'record_mode',
  'session_record',
]

export class Song extends withMembers(
  SongStructure,
  {
    cue_points: list<CuePoint>(),
    signature_numerator: 4,
    signature_denominator: 4,
    loop_start: 0,
    loop_length: 16,
  },
  {
    loop: 0,
    start_time: 0,
    clip_trigger_quantization: 4,
    record_mode: 0,
    session_record: 0,
    exclusive_arm: 0,
    exclusive_solo: 0,
    select_on_launch: 0,
    scale_name: 'Major',
    scale_intervals: [0, 2, 4, 5, 7, 9, 11],
  },
) {
  private readonly tempoParameter = this.master_track.mixer_device.read('song_tempo') as Parameter
  private taps: number[] = []

  constructor(world: World, data: SetData) {
    super(world, { ...data, session_record: 0, record_mode: 0 })
    this.tempoParameter.write('value', data.tempo ?? 120)
    this.adopt(
      'cue_points',
      (data.cue_points ?? []).map((point) => new CuePoint(world, point)),
    )
  }

  override get alive(): boolean {
    return true
  }

  override get path(): string {
    return 'live_set'
  }

  get tempo(): number {
    return this.tempoParameter.value
  }

  set tempo(tempo: number) {
    this.tempoParameter.turnTo(tempo)
  }

  get beatsPerBar(): number {
    return (this.signature_numerator * 4) / this.signature_denominator
  }

  get is_playing(): boolean {
    return this.world.transport.playing.value
  }

  get current_song_time(): number {
    if (this.is_playing) this.world.positions.follow()
    return this.world.transport.time
  }

  get last_event_time(): number {
    const given = (this.read('last_event_time') as number | undefined) ?? 0
    return Math.max(given, this.loop_start + this.loop_length, ...this.cue_points.map(({ time }) => time))
  }

  get song_length(): number {
    const reached = Math.max(this.current_song_time, this.start_time)
    return Math.max(this.last_event_time + TAIL, Math.ceil(reached / TAIL) * TAIL)
  }

  get can_undo(): boolean {
    return this.world.history.steps > 0
  }

  get can_redo(): boolean {
    return this.world.history.canRedo
  }

  get can_jump_to_next_cue(): boolean {
    return this.stopTowards(1) !== undefined
  }

  get can_jump_to_prev_cue(): boolean {
    return this.stopTowards(-1) !== undefined
  }

  /** Someone is taken to have been playing on every armed MIDI track. */
  get can_capture_midi(): boolean {
    return this.armed.some(({ has_midi_input }) => has_midi_input)
  }

  get session_record_status(): number {
    const waits = this.armed.some(({ lane }) => lane.fired.value?.recordLength !== undefined)
    return waits ? 2 : this.session_record
  }

  get back_to_arranger(): boolean {
    return this.tracks.some(({ back_to_arranger }) => back_to_arranger)
  }

  get re_enable_automation_enabled(): boolean {
    return this.world.overridden.value.some(({ alive, automation_state }) => alive && automation_state === 2)
  }

  get appointed_device(): Device | null {
    return this.view.selected_track.view.selected_device
  }

  override assign(name: string, given: unknown): void {
    const { transport, ticks } = this.world
    if (name === 'back_to_arranger') return this.tracks.forEach((track) => track.assign(name, given))
    const isPlace = name === 'current_song_time' || name === 'start_time'
    const value = isPlace ? this.withinSong(given as number) : given
    if (SET_ON_NEXT_TICK.includes(name)) return ticks.next(this, () => this.land(name, value as number))
    super.assign(name, value)
    if (name === 'start_time') ticks.next(this, () => (transport.marker = value as number))
  }

  start_playing(): void {
    const { transport, ticks } = this.world
    const { marker } = transport
    ticks.next(this, () => transport.start(marker))
  }

  continue_playing(): void {
    this.world.ticks.next(this, () => this.world.transport.start())
  }

  play_selection(): void {
    this.start_playing()
  }

  /** A second stop returns to the beginning. */
  stop_playing(): void {
    const { transport, ticks } = this.world
    ticks.next(this, () => (this.is_playing ? transport.stop() : transport.goTo(0)))
  }

  jump_by(beats: number): void {
    const time = this.world.transport.time + beats
    this.assign('current_song_time', Math.max(0, Math.min(time, this.song_length)))
  }

  scrub_by(beats: number): void {
    this.jump_by(beats)
  }

  tap_tempo(): void {
    const now = this.world.clock.now()
    const recent = now - (this.taps.at(-1) ?? 0) <= TAP_MS ? this.taps.slice(-3) : []
    this.taps = [...recent, now]
    const first = recent[0] ?? now
    if (first < now) this.tempo = Math.min(999, (60_000 * recent.length) / (now - first))
    if (this.taps.length === TAPS_TO_START) this.assign('is_playing', 1)
  }

  jump_to_next_cue(): void {
    this.skip(1)
  }

  jump_to_prev_cue(): void {
    this.skip(-1)
  }

  is_cue_point_selected(): boolean {
    return this.cueHere !== undefined
  }

  set_or_delete_cue(): void {
    const { cue_points, cueHere, world } = this
    const others = cue_points.filter((point) => point !== cueHere)
    const added = cueHere ? [] : [new CuePoint(world, cue(String(others.length + 1), this.nearestSixteenth))]
    this.setChildren('cue_points', [...others, ...added])
  }

  get_current_beats_song_time = (): string => this.barsAndBeats(this.world.transport.time, 1)
  get_beats_loop_start = (): string => this.barsAndBeats(this.loop_start, 1)
  get_beats_loop_length = (): string => this.barsAndBeats(this.loop_length, 0)

  stop_all_clips(quantized = 1): void {
    for (const track of this.tracks) if (!track.is_foldable) track.stop_all_clips(quantized)
  }

  trigger_session_record(length?: number): void {
    if (length !== undefined && length <= 0) refuse('record_length must be above 0')
    this.world.ticks.next(this, () => this.recordSession(1 - this.session_record, length))
  }

  /** Every armed track overdubs the clip that it plays or is about to, or else records a new one. */
  recordSession(on: number, length = Infinity): void {
    if (on === this.session_record) return
    const { transport } = this.world
    const due = transport.nextLaunch()
    if (on) transport.startUnlessPlaying()
    for (const track of this.armed) {
      if (!on) track.lane.endSessionRecord(due)
      else if (!track.lane.playing.value && !track.lane.fired.value?.slot?.clip)
        track.lane.fire(track.emptySlotFrom(this.scenes.indexOf(this.view.selected_scene)), due, length)
    }
    this.session_record = on
  }

  capture_midi(): void {
    if (!this.can_capture_midi) refuse('there is nothing to capture')
    const length = 2 * this.beatsPerBar
    for (const track of this.armed.filter(({ has_midi_input }) => has_midi_input)) {
      const slot = track.emptySlotFrom(this.scenes.indexOf(this.view.selected_scene))
      slot.add_clip(clip(track.name, length, { notes: looseNotes(length) }))
      slot.fire(undefined, 0)
    }
  }

  capture_and_insert_scene(): void {
    const made = this.create_scene(this.scenes.indexOf(this.view.selected_scene) + 1)
    for (const track of this.tracks) {
      const source = track.lane.playingSlot
      if (!source || source.clip?.isBeingRecorded) continue
      track.slotIn(made).copy(source)
      track.lane.handOver(track.slotIn(made))
    }
    this.view.selected_scene = made
  }

  re_enable_automation(): void {
    for (const parameter of this.world.overridden.value) parameter.re_enable_automation()
    this.world.overridden.value = []
  }

  undo(): void {
    this.world.history.undo()
  }

  redo(): void {
    this.world.history.redo()
  }

  /** Follows the file's links, once all its objects exist. */
  link(data: SetData): void {
    const find = (link?: Ref | null): LiveObject | undefined =>
      link ? resolve(this.world, link.ref) : undefined
    const linkDevices = (holder: DeviceHolder, { devices = [] }: ChainData): void =>
      devices.forEach(({ stored, chains = [], return_chains = [] }, i) => {
        const device = holder.devices[i]
        const inner = [...chains, ...return_chains]
        if (device instanceof Rack)
          device.allChains.forEach((held, j) => linkDevices(held, inner[j] as ChainData))
        for (const [box, link] of Object.entries(stored?.objects ?? {})) {
          const target = find(link)
          if (target && device instanceof MaxDevice) device.objects.set(box, target)
        }
      })
    const given = [...(data.tracks ?? []), ...(data.return_tracks ?? []), data.master_track]
    this.allTracks.forEach((track, i) => {
      const held = given[i]
      if (!held) return
      track.write('group_track', find(held.group_track))
      track.view.write(
        'selected_device',
        held.view?.selected_device === null ? null : find(held.view?.selected_device),
      )
      linkDevices(track, held)
    })
    for (const name of ['selected_track', 'selected_scene', 'selected_parameter'] as const)
      this.view.write(name, find(data.view?.[name]))
    this.view.leaveDeleted()
  }

  override toData(): SetData {
    return { ...super.toData(), tempo: this.tempo }
  }

  private get armed(): Track[] {
    return this.tracks.filter(({ arm, is_frozen }) => arm && !is_frozen)
  }

  private get nearestSixteenth(): number {
    return Math.round(this.world.transport.time / SIXTEENTH) * SIXTEENTH
  }

  private get cueHere(): CuePoint | undefined {
    const at = (place: number): CuePoint | undefined =>
      this.cue_points.find(({ time }) => Math.abs(time - place) < NEAR)
    return at(this.world.transport.time) ?? at(this.nearestSixteenth)
  }

  /** The next cue point, or edge of the loop. */
  private stopTowards(direction: 1 | -1): number | undefined {
    const now = this.current_song_time
    const edges = this.loop ? [this.loop_start, this.loop_start + this.loop_length] : []
    const stops = [...this.cue_points.map(({ time }) => time), ...edges]
    return stops.filter((time) => (time - now) * direction > NEAR).sort((a, b) => (a - b) * direction)[0]
  }

  private skip(direction: 1 | -1): void {
    const time = this.stopTowards(direction)
    if (time !== undefined) this.world.transport.jump(time, this)
  }

  /** The mouse stops at the song's end, and a script that goes past it is refused. */
  private withinSong(time: number): number {
    if (time > this.song_length && !this.world.byPerson) refuse(`${time} is past the song's end`)
    return Math.min(time, this.song_length)
  }

  private land(name: string, value: number): void {
    const { transport } = this.world
    if (name === 'is_playing') return value ? transport.startUnlessPlaying() : transport.stop()
    if (name === 'current_song_time') return transport.locate(value)
    if (name === 'session_record') return this.recordSession(value)
    super.assign(name, value)
    if (name === 'record_mode' && value) transport.startUnlessPlaying()
  }

  private barsAndBeats(beats: number, first: number): string {
    const beat = 4 / this.signature_denominator
    const counts = [
      beats / this.beatsPerBar,
      (beats % this.beatsPerBar) / beat,
      (beats % beat) * 4,
      ((beats * 4) % 1) * 60,
    ]
    return counts.map((count) => Math.floor(count) + first).join('.')
  }
}
