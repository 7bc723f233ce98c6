import type { ObjectData, SlotData, TrackData } from '../../sets/format.ts'
import { Lane } from '../play/lane.ts'
import { meter, peak } from '../play/meters.ts'
import { itemAt, refuse } from '../refusal.ts'
import { Cell } from '../tracking.ts'
import type { World } from '../world.ts'
import type { Clip } from './clip.ts'
import { INSTRUMENT, MIDI_EFFECT, type Device } from './device.ts'
import { Mixer } from './mixer.ts'
import { ifAlive, LiveObject, none, withMembers } from './object.ts'
import { DeviceHolder, type Chain } from './rack.ts'
import { chooseRouting, currentRouting, routingChoices, ROUTINGS } from './routing.ts'
import type { Scene } from './scene.ts'
import { ClipSlot } from './slot.ts'
import { lettered } from './track-names.ts'

export type TrackKind = 'track' | 'return' | 'main'

/** What a track has one slot for each of, and one send for each of. */
export interface Surroundings {
  scenes: readonly Scene[]
  returnNames: string[]
}

export class Track extends withMembers(
  DeviceHolder,
  { group_track: none<Track>(), is_frozen: 0, current_monitoring_state: 1 },
  { arm: 0, is_foldable: 0, fold_state: 0, has_midi_input: 0, back_to_arranger: 0 },
) {
  readonly lane = new Lane(this)
  readonly hasRoutings = new Cell(true)
  /** Slots become objects only when something asks for them. */
  private readonly slots = new Map<Scene, ClipSlot>()
  private readonly loaded: { slots: SlotData[]; scenes: readonly Scene[]; devices: unknown; sounds: boolean }

  constructor(
    world: World,
    data: TrackData,
    readonly kind: TrackKind,
    { scenes, returnNames }: Surroundings,
  ) {
    const main = kind === 'main'
    super(world, data, new Mixer(world, main ? 'main' : 'track', data.mixer_device, main ? [] : returnNames))
    const sounds = Boolean(data.has_audio_output)
    this.loaded = { slots: data.clip_slots ?? [], scenes, devices: this.devices, sounds }
    for (const member of ROUTINGS) if (data[member]) this.write(member, data[member])
    this.write('back_to_arranger', undefined)
    if (this.solo) this.setSolo(1)
    // A file does not say which plug-in is the instrument.
    if (this.has_midi_input && sounds && !this.instrument)
      this.devices.find(({ type }) => type !== MIDI_EFFECT)?.write('device_type', INSTRUMENT)
  }

  static {
    for (const member of ROUTINGS) {
      const define = (name: string, read: (track: Track, member: string) => unknown): unknown =>
        Object.defineProperty(this.prototype, name, {
          get(this: Track) {
            return read(this, member)
          },
        })
      define(member, currentRouting)
      define(`available_${member}s`, routingChoices)
    }
  }

  override get owner(): Track {
    return this
  }

  get view(): TrackView {
    return this.part('view', () => new TrackView(this.world, 'Track.View'))
  }

  get clip_slots(): ClipSlot[] {
    return this.kind === 'track' ? this.world.song.scenes.map((scene) => this.slotIn(scene)) : []
  }

  get can_be_armed(): boolean {
    return this.kind === 'track' && !this.is_foldable
  }

  get can_be_frozen(): boolean {
    return this.can_be_armed
  }

  get instrument(): Device | undefined {
    return this.devices.find(({ type }) => type === INSTRUMENT)
  }

  get has_audio_output(): boolean {
    if (!this.can_be_armed) return true
    if (this.devices === this.loaded.devices) return this.loaded.sounds
    return !this.has_midi_input || this.instrument !== undefined
  }

  get has_audio_input(): boolean {
    return !this.has_midi_input
  }

  get has_midi_output(): boolean {
    return !this.has_audio_output
  }

  get is_grouped(): boolean {
    return this.group_track !== null
  }

  /** The groups around it, innermost first. */
  get groups(): Track[] {
    return this.group_track ? [this.group_track, ...this.group_track.groups] : []
  }

  /** The tracks inside it, at any depth. */
  get members(): Track[] {
    if (!this.is_foldable) return []
    const { tracks } = this.world.song
    const first = tracks.indexOf(this) + 1
    let end = first
    while (tracks[end]?.groups.includes(this)) end++
    return tracks.slice(first, end)
  }

  /** The tracks whose clips it launches: itself, or those in the group. */
  get players(): Track[] {
    return this.is_foldable ? this.members.filter(({ is_foldable }) => !is_foldable) : [this]
  }

  get is_visible(): boolean {
    return !this.groups.some(({ fold_state }) => fold_state)
  }

  get is_part_of_selection(): boolean {
    return this.world.song.view.selected_track === this
  }

  get muted_via_solo(): boolean {
    const soloed = this.world.soloed.value.filter(({ alive }) => alive)
    if (this.kind === 'main' || this.solo) return false
    if (this.kind === 'return') return soloed.length > 0 && soloed.every(({ kind }) => kind === 'return')
    const related = (other: Track): boolean => this.groups.includes(other) || other.groups.includes(this)
    return soloed.length > 0 && !soloed.some(related)
  }

  get playing_slot_index(): number {
    const slot = this.players.map(({ lane }) => lane.playingSlot).find(Boolean)
    return slot?.index ?? this.world.quirks.stoppedSlotIndex
  }

  get fired_slot_index(): number {
    const fired = this.players.map(({ lane }) => lane.fired.value).find(Boolean)
    return fired ? (fired.slot?.index ?? -2) : -1
  }

  get output_meter_left(): number {
    return meter(this, 0)
  }

  get output_meter_right(): number {
    return meter(this, 1)
  }

  get output_meter_level(): number {
    return peak(this)
  }

  get input_meter_level(): number {
    return this.arm ? 0.6 : 0
  }

  /** The pitches that MIDI from devices holds on it. No part of Live's API. */
  get sounding_notes(): number[] {
    const outputs = [...this.world.midiOutputs].filter(({ alive }) => alive)
    return outputs.flatMap((output) => output.soundingOn(this)).sort((a, b) => a - b)
  }

  /** With a device's MIDI routed to it, nobody else is taken to be playing. */
  get isPlayedByDevice(): boolean {
    return [...this.world.midiOutputs].some(({ alive, target }) => alive && target === this)
  }

  override is(kind: string): boolean {
    if (kind === 'group') return this.is_foldable === 1
    if (kind === 'nonFoldable') return !this.is_foldable
    if (kind === 'nonMain') return this.kind !== 'main'
    return kind === 'noAudioOutput' ? !this.has_audio_output : kind === this.kind
  }

  override childAt(member: string, index: number): LiveObject | undefined {
    if (member !== 'clip_slots') return super.childAt(member, index)
    const scene = this.world.song.scenes[index]
    return scene && this.kind === 'track' ? this.slotIn(scene) : undefined
  }

  override assign(name: string, value: unknown): void {
    const { song } = this.world
    if (ROUTINGS.includes(name)) return chooseRouting(this, name, value as object)
    if (name === 'solo') return this.setSolo(value as number)
    if (name === 'back_to_arranger') return value ? undefined : this.lane.backToArrangement()
    if (name === 'is_frozen' && !this.can_be_frozen) refuse('this track cannot be frozen')
    if (name === 'name' && this.kind === 'return')
      return this.nameReturn(lettered(value as string, song.return_tracks.indexOf(this)))
    super.assign(name, value)
    if (name === 'fold_state' && value && song.view.selected_track.groups.includes(this))
      song.view.selected_track = this
  }

  /** For a track that has just been created. Its routing lists are empty until a later tick. */
  beginNew(): void {
    const { world } = this
    if (this.has_midi_input && world.quirks.newMidiTrackArmed) this.arm = 1
    this.hasRoutings.value = false
    world.clock.after(world.quirks.routingsLateMs, () => world.change(() => (this.hasRoutings.value = true)))
  }

  /** The sends to a return have its name. */
  nameReturn(name: string): void {
    const { song } = this.world
    if (name === this.name) return
    this.name = name
    const index = song.return_tracks.indexOf(this)
    for (const { mixer_device } of song.allTracks) mixer_device.sends[index]?.edit('name', name)
  }

  override renew(): void {
    super.renew()
    for (const slot of this.slots.values()) slot.renew()
  }

  slotIn(scene: Scene): ClipSlot {
    let slot = this.slots.get(scene)
    if (!slot) this.slots.set(scene, (slot = new ClipSlot(this, scene, this.loadedSlot(scene))))
    return slot
  }

  existingSlotIn(scene: Scene): ClipSlot | undefined {
    return this.slots.get(scene)
  }

  /** The first empty slot from that scene down; a scene is added if there is none. */
  emptySlotFrom(index: number): ClipSlot {
    const { song } = this.world
    const scene = song.scenes.slice(index).find((row) => !this.slotIn(row).clip)
    return this.slotIn(scene ?? song.create_scene(-1))
  }

  checkNotFrozen(): void {
    if (this.is_frozen) refuse(`"${this.name}" is frozen`)
  }

  /** Unlike a write, a click obeys the preference for exclusive arming. */
  click_arm(): void {
    if (!this.can_be_armed) refuse('this track cannot be armed')
    this.click('arm', this.world.song.exclusive_arm)
  }

  click_solo(): void {
    if (this.kind === 'main') refuse('the main track cannot be soloed')
    this.click('solo', this.world.song.exclusive_solo)
  }

  stop_all_clips(quantized = 1): void {
    this.world.ticks.next(this, () => {
      const due = this.world.transport.nextLaunch(quantized ? undefined : 0)
      for (const { lane } of this.players) lane.fire(null, due)
    })
  }

  delete_clip(clip: Clip): void {
    clip.expect('Clip')
    if (clip.owner !== this) refuse('the clip is on another track')
    clip.slot.delete_clip()
  }

  duplicate_clip_slot(index: number): number {
    const source = itemAt(this.clip_slots, index, 'clip slot')
    const target = this.emptySlotFrom(index + 1)
    source.duplicate_clip_to(target)
    return target.index
  }

  override toData(): TrackData {
    const rows = this.kind === 'track' ? this.world.song.scenes : []
    const slot = (scene: Scene): ObjectData =>
      this.slots.get(scene)?.toData() ?? this.loadedSlot(scene) ?? { type: 'ClipSlot' }
    const routings = ROUTINGS.filter((member) => this.read(member)).map((member) => [
      member,
      { display_name: currentRouting(this, member)?.display_name },
    ])
    const has_audio_output = Number(this.has_audio_output)
    return {
      ...super.toData(),
      ...Object.fromEntries(routings),
      has_audio_output,
      clip_slots: rows.map(slot),
    }
  }

  private loadedSlot(scene: Scene): SlotData | undefined {
    const { slots, scenes } = this.loaded
    return slots[scenes.indexOf(scene)]
  }

  private setSolo(solo: number): void {
    const { soloed } = this.world
    this.solo = solo
    soloed.value = [...soloed.value.filter((other) => other !== this), ...(solo ? [this] : [])]
  }

  private click(member: 'arm' | 'solo', exclusive: number): void {
    const on = 1 - this[member]
    if (on && exclusive)
      for (const other of this.world.song.allTracks) if (other[member]) other.assign(member, 0)
    this.assign(member, on)
  }
}

class TrackView extends LiveObject {
  /** The first device, until another or none is chosen. */
  get selected_device(): Device | null {
    const chosen = this.read('selected_device') as Device | null | undefined
    if (chosen === null) return null
    return ifAlive(chosen)?.owner === this.owner ? (chosen as Device) : (this.owner?.devices[0] ?? null)
  }

  set selected_device(device: Device | null) {
    if (device && device.owner !== this.owner) refuse('the device is on another track')
    this.select(device)
  }

  select(device: Device | null): void {
    this.write('selected_device', device)
    for (let inner = device; inner?.rack; inner = inner.rack)
      inner.rack.view.selected_chain = inner.parent as Chain
  }

  select_instrument(): boolean {
    const instrument = this.owner?.instrument
    if (instrument) this.select(instrument)
    return instrument !== undefined
  }

  override toData(): ObjectData {
    const device = this.selected_device
    return { ...super.toData(), selected_device: device ? { ref: device.path } : undefined }
  }
}
