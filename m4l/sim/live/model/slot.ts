import { clip as clipData } from '../../sets/builders.ts'
import type { ClipData, SlotData } from '../../sets/format.ts'
import { refuse } from '../refusal.ts'
import { Clip } from './clip.ts'
import { LiveObject, none, withMembers } from './object.ts'
import type { Scene } from './scene.ts'
import type { Track } from './track.ts'

export class ClipSlot extends withMembers(LiveObject, { clip: none<Clip>(), has_stop_button: 1 }, {}) {
  constructor(
    private readonly column: Track,
    readonly scene: Scene,
    data: SlotData | undefined,
  ) {
    super(column.world, 'ClipSlot', data)
    this.attachTo(column, 'clip_slots')
    if (data?.clip) this.adopt('clip', new Clip(column, data.clip))
  }

  override get alive(): boolean {
    return this.column.alive && this.scene.alive
  }

  override get path(): string {
    return `${this.column.path} clip_slots ${this.index}`
  }

  get index(): number {
    return this.world.song.scenes.indexOf(this.scene)
  }

  get has_clip(): boolean {
    return this.clip !== null
  }

  get is_group_slot(): boolean {
    return this.column.is_foldable === 1
  }

  get controls_other_clips(): boolean {
    return this.is_group_slot && this.clips.length > 0
  }

  get color(): number | null {
    return this.is_group_slot ? (this.clips[0]?.color ?? null) : null
  }

  get is_playing(): boolean {
    return this.clips.some(({ is_playing }) => is_playing)
  }

  get is_recording(): boolean {
    return this.clips.some(({ is_recording }) => is_recording)
  }

  get playing_status(): number {
    if (!this.is_group_slot) return 0
    return this.is_recording ? 2 : Number(this.is_playing)
  }

  get is_triggered(): boolean {
    return this.launched.some((slot) => slot.column.lane.fired.value?.slot === slot)
  }

  get will_record_on_start(): boolean {
    const fired = this.column.lane.fired.value
    return fired?.slot === this && fired.recordLength !== undefined
  }

  override stamp(member: string): unknown {
    return member === 'has_clip' ? this.clip : undefined
  }

  fire(recordLength = Infinity, quantization?: number): void {
    if (recordLength <= 0) refuse('record_length must be above 0')
    if (recordLength < Infinity && (this.clip || this.is_group_slot))
      refuse('record_length needs an empty slot')
    if (quantization !== undefined && (quantization < 0 || quantization > 13))
      refuse(`launch_quantization: ${quantization} is outside 0..13`)
    this.world.ticks.next(this, () => this.trigger(recordLength, quantization))
  }

  /** As part of a row: a clip starts, and an empty slot with a stop button stops the track. */
  launch(due: number): void {
    if (this.clip || this.has_stop_button) this.column.lane.fire(this, due)
  }

  set_fire_button_state(pressed: number): void {
    this.world.ticks.next(this, () => this.hold(pressed))
    if (pressed) this.fire()
  }

  /** Tells the clips that it launches whether their button is down. */
  hold(pressed: number): void {
    for (const { clip, column } of this.launched)
      if (clip && pressed) column.lane.press(clip)
      else if (clip) column.lane.release(clip)
  }

  /** Unlike `fire`, a click obeys the preference for selecting on launch. */
  click(): void {
    const { song } = this.world
    this.fire()
    if (song.select_on_launch) song.view.highlighted_clip_slot = this
  }

  stop(): void {
    this.column.stop_all_clips()
  }

  create_clip(length: number): void {
    if (length <= 0) refuse('length must be above 0')
    this.add_clip(clipData('', length, { is_midi_clip: 1 }))
  }

  create_audio_clip(file_path: string): void {
    const name = file_path.replace(/^.*[\\/]|\.\w+$/g, '')
    this.add_clip(clipData(name, 8, { is_midi_clip: 0, file_path }))
  }

  add_clip(data: ClipData): Clip {
    if (this.clip) refuse('the slot already holds a clip')
    return this.put(data)
  }

  delete_clip(): void {
    if (!this.clip) refuse('the slot is empty')
    this.setChildren('clip', null)
  }

  duplicate_clip_to(target: ClipSlot): void {
    target.expect('ClipSlot')
    if (target === this) refuse('a clip cannot be copied onto itself')
    if (this.clip?.isBeingRecorded) refuse('the clip is still being recorded')
    target.put(this.clip?.toData() ?? refuse('the slot is empty'))
  }

  move_clip_to(target: ClipSlot): void {
    this.duplicate_clip_to(target)
    this.delete_clip()
  }

  /** Takes on another slot's contents, on a frozen track too. */
  copy(other: ClipSlot): void {
    this.has_stop_button = other.has_stop_button
    if (other.clip) this.setChildren('clip', new Clip(this.column, other.clip.toData()))
  }

  /** An empty slot with no stop button does nothing, on an armed track too. */
  private trigger(recordLength: number, quantization: number | undefined): void {
    const { column, clip } = this
    const records = !clip && column.arm && !column.is_frozen && this.has_stop_button
    const { transport } = this.world
    const due = transport.nextLaunch(quantization ?? clip?.quantization)
    if (records || this.clips.length > 0) transport.startUnlessPlaying()
    if (records) column.lane.fire(this, due, recordLength)
    else if (clip?.togglesOff) column.lane.fire(null, due)
    else for (const slot of this.launched) slot.launch(due)
  }

  private put(data: ClipData): Clip {
    const { column } = this
    if (this.is_group_slot) refuse('a group track holds no clips')
    column.checkNotFrozen()
    const clip = new Clip(column, { color: column.color, ...data })
    if (clip.is_midi_clip !== column.has_midi_input)
      refuse(clip.is_midi_clip ? 'a MIDI clip needs a MIDI track' : 'an audio clip needs an audio track')
    this.setChildren('clip', clip)
    return clip
  }

  /** Itself, or for a group the slots of its members in this scene. */
  private get launched(): ClipSlot[] {
    return this.column.players.map((track) => track.slotIn(this.scene))
  }

  private get clips(): Clip[] {
    return this.launched.flatMap(({ clip }) => clip ?? [])
  }
}
