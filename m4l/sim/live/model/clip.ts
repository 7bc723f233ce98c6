import type { ClipData, Note } from '../../sets/format.ts'
import { refuse } from '../refusal.ts'
import { displayText } from './display.ts'
import {
  checkNote,
  inRegion,
  listIn,
  looseNotes,
  numbered,
  quantizer,
  withoutOverlaps,
  type ClipNote,
} from './notes.ts'
import { LiveObject, list, withMembers } from './object.ts'
import type { ClipSlot } from './slot.ts'
import type { Track } from './track.ts'

const [GATE, TOGGLE, REPEAT] = [1, 2, 3]
const BOUNDS = ['loop_start', 'loop_end', 'start_marker', 'end_marker']
/** The gain that is 0 dB. */
const UNITY = 0.4
type Region = Parameters<typeof inRegion>

/** Its positions are in beats, or in seconds if it is unwarped audio. */
export class Clip extends withMembers(
  LiveObject,
  {
    name: '',
    color: 0,
    looping: 1,
    loop_start: 0,
    loop_end: 4,
    start_marker: 0,
    end_marker: 4,
    warping: 1,
    gain: UNITY,
    muted: 0,
    launch_mode: 0,
    launch_quantization: 0,
    signature_numerator: 4,
    signature_denominator: 4,
    notes: list<ClipNote>(),
  },
  { is_midi_clip: 0, is_session_clip: 1, sample_rate: 44100, available_warp_modes: [0, 1, 2, 3, 4, 6] },
) {
  /** A note's id is never used again. */
  private notesMade = 0

  constructor(
    private readonly column: Track,
    data: ClipData,
  ) {
    const end = ((data.loop_start as number | undefined) ?? 0) + (data.length || 4)
    super(column.world, 'Clip', {
      is_midi_clip: data.is_audio_clip ? 0 : column.has_midi_input,
      looping: data.warping === 0 ? 0 : 1,
      loop_end: end,
      start_marker: data.loop_start,
      end_marker: data.loop_end ?? end,
      ...data,
      length: undefined,
    })
    if (data.notes) this.write('notes', withoutOverlaps(this.withIds(data.notes)))
  }

  get slot(): ClipSlot {
    return this.parent as ClipSlot
  }

  get view(): LiveObject {
    return this.part('view', () => new LiveObject(this.world, 'Clip.View'))
  }

  get is_audio_clip(): boolean {
    return !this.is_midi_clip
  }

  get countsSeconds(): boolean {
    return this.is_audio_clip && !this.warping
  }

  get length(): number {
    return this.loop_end - this.loop_start
  }

  get position(): number {
    return this.loop_start
  }

  get end_time(): number {
    return this.loop_end
  }

  get gain_display_string(): string {
    const above = this.gain - UNITY
    if (this.gain === 0) return '-inf dB'
    return displayText(above >= 0 ? 40 * above : 42 * above - 200 * above ** 2, 'dB')
  }

  get is_playing(): boolean {
    return this.column.lane.playing.value?.clip === this
  }

  get is_triggered(): boolean {
    return this.slot.is_triggered
  }

  /** For the first time, as against overdubbed. */
  get isBeingRecorded(): boolean {
    return this.is_playing && this.column.lane.recordsUntil !== undefined
  }

  get is_overdubbing(): boolean {
    const { song } = this.world
    const listens = this.is_midi_clip && this.column.arm && song.session_record && song.is_playing
    return Boolean(listens) && this.is_playing && !this.isBeingRecorded
  }

  get is_recording(): boolean {
    return this.isBeingRecorded || this.is_overdubbing
  }

  get playing_position(): number {
    return this.is_playing ? this.column.lane.progress.position : 0
  }

  /** Numbered as the song's is; undefined where the song's applies. */
  get quantization(): number | undefined {
    return this.launch_quantization ? this.launch_quantization - 1 : undefined
  }

  get togglesOff(): boolean {
    return this.launch_mode === TOGGLE && this.is_playing && !this.isBeingRecorded
  }

  get stopsOnRelease(): boolean {
    return this.launch_mode === GATE || this.repeats
  }

  get repeats(): boolean {
    return this.launch_mode === REPEAT
  }

  override is(kind: string): boolean {
    return kind === (this.is_midi_clip ? 'midiClip' : 'audioClip')
  }

  override stamp(member: string): unknown {
    if (member === 'notes') return this.notes
    if (member === 'playing_status') return `${this.is_playing} ${this.is_triggered} ${this.is_recording}`
    if (member === 'loop_jump') return this.is_playing ? this.column.lane.progress.laps : 0
    return undefined
  }

  override assign(name: string, value: unknown): void {
    if (name === 'is_playing') return value ? this.fire() : this.stop()
    if (name === 'start_marker' && !this.looping) return
    if (name === 'looping' && value && this.countsSeconds) refuse('an unwarped clip cannot loop')
    if (name === 'warping' && value !== this.warping) {
      const secondsPerBeat = 60 / this.world.song.tempo
      for (const bound of BOUNDS)
        this.edit(bound, (Reflect.get(this, bound) as number) * (value ? 1 / secondsPerBeat : secondsPerBeat))
      if (!value) this.looping = 0
    }
    super.assign(name, value)
    // In a clip that does not loop, the loop's ends and the markers are the same thing.
    if (!this.looping && BOUNDS.includes(name)) this.edit(BOUNDS[BOUNDS.indexOf(name) ^ 2] as string, value)
    if (this.length <= 0 || this.end_marker <= this.start_marker) refuse('a clip must end after it starts')
  }

  fire(): void {
    this.slot.fire()
  }

  set_fire_button_state(pressed: number): void {
    this.slot.set_fire_button_state(pressed)
  }

  stop(): void {
    if (this.is_playing) this.slot.stop()
  }

  duplicate_loop(): void {
    const { length, loop_start, loop_end } = this
    const later = (note: ClipNote): ClipNote => ({ ...note, start_time: note.start_time + length })
    const copies = this.notes.filter(inRegion(0, 128, loop_start, length)).map(later)
    const moved = this.notes.map((note) => (note.start_time >= loop_end ? later(note) : note))
    this.setNotes([...moved, ...this.withIds(copies)])
    this.loop_end += length
    this.end_marker = Math.max(this.end_marker, this.loop_end)
  }

  quantize(grid: number, amount: number): void {
    this.setNotes(this.notes.map(quantizer(grid, amount)))
  }

  quantize_pitch(pitch: number, grid: number, amount: number): void {
    const snap = quantizer(grid, amount)
    this.setNotes(this.notes.map((note) => (note.pitch === pitch ? snap(note) : note)))
  }

  add_new_notes(dictionary: object): number[] {
    const added = this.withIds(listIn(dictionary).map(checkNote))
    this.setNotes([...this.notes, ...added])
    return added.map(({ note_id }) => note_id)
  }

  /** Each needs its `note_id`, and only the fields that change. */
  apply_note_modifications(dictionary: object): void {
    const changed = listIn(dictionary).map((change) => {
      const { note_id, ...fields } = { ...this.noteWith(change.note_id), ...change }
      return { ...checkNote(fields), note_id }
    })
    const ids = new Set(changed.map(({ note_id }) => note_id))
    this.setNotes([...this.notes.filter(({ note_id }) => !ids.has(note_id)), ...changed])
  }

  get_all_notes_extended(): object {
    return { notes: this.notes }
  }

  get_notes_extended(...region: Region): object {
    return { notes: this.notes.filter(inRegion(...region)) }
  }

  get_notes_by_id(ids: number[]): object {
    return { notes: ids.map((id) => this.noteWith(id)) }
  }

  remove_notes_extended(...region: Region): void {
    const goes = inRegion(...region)
    this.setNotes(this.notes.filter((note) => !goes(note)))
  }

  remove_notes_by_id(ids: number[]): void {
    this.get_notes_by_id(ids)
    this.setNotes(this.notes.filter(({ note_id }) => !ids.includes(note_id)))
  }

  /** What a recording leaves. */
  addNotes(notes: readonly Note[]): void {
    this.notes = withoutOverlaps([...this.notes, ...this.withIds(notes)])
  }

  /** What an overdub leaves: a line above those that are there. */
  playOver(): void {
    const root = Math.min(117, Math.max(72, (this.notes.at(-1)?.pitch ?? 0) + 1))
    this.addNotes(looseNotes(this.length, root))
  }

  override toData(): ClipData {
    return { ...super.toData(), name: this.name, length: this.length, view: undefined }
  }

  private noteWith(id: number | undefined): ClipNote {
    return this.notes.find(({ note_id }) => note_id === id) ?? refuse(`there is no note ${id}`)
  }

  private withIds(notes: readonly Note[]): ClipNote[] {
    const first = this.notesMade + 1
    this.notesMade += notes.length
    return numbered(notes, first)
  }

  private setNotes(notes: ClipNote[]): void {
    this.column.checkNotFrozen()
    if (this.isBeingRecorded) refuse('the clip is still being recorded')
    if (this.is_midi_clip) this.notes = withoutOverlaps(notes)
  }
}
