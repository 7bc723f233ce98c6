import type { ObjectData } from '../../sets/format.ts'
import type { World } from '../world.ts'
import { LiveObject, none, withMembers } from './object.ts'
import type { ClipSlot } from './slot.ts'

export class Scene extends withMembers(
  LiveObject,
  { name: '', color: none<number>(), tempo_enabled: 0, time_signature_enabled: 0 },
  {},
) {
  constructor(world: World, data: ObjectData) {
    super(world, 'Scene', data)
  }

  get clip_slots(): ClipSlot[] {
    return this.world.song.tracks.map((track) => track.slotIn(this))
  }

  get is_empty(): boolean {
    return !this.clip_slots.some(({ clip }) => clip)
  }

  get is_triggered(): boolean {
    return this.world.transport.pending('scene') === this
  }

  get tempo(): number {
    return this.setting('tempo', this.tempo_enabled, 120)
  }

  get time_signature_numerator(): number {
    return this.setting('time_signature_numerator', this.time_signature_enabled, 4)
  }

  get time_signature_denominator(): number {
    return this.setting('time_signature_denominator', this.time_signature_enabled, 4)
  }

  override assign(name: string, value: unknown): void {
    if (name === 'color') return super.assign(name, value)
    this.edit(name, value)
    if (name === 'tempo') this.tempo_enabled = 1
    if (/ator$/.test(name)) this.time_signature_enabled = 1
  }

  override renew(): void {
    super.renew()
    for (const track of this.world.song.tracks) track.existingSlotIn(this)?.renew()
  }

  fire(_legato?: number, maySelect = 1): void {
    const { song, ticks } = this.world
    ticks.next(this, () => this.launch())
    if (maySelect && song.select_on_launch) song.view.selected_scene = this
  }

  fire_as_selected(): void {
    const { scenes, view } = this.world.song
    const fired = view.selected_scene
    fired.fire()
    view.selected_scene = scenes[scenes.indexOf(fired) + 1] ?? fired
  }

  set_fire_button_state(pressed: number): void {
    this.world.ticks.next(this, () => {
      for (const slot of this.clip_slots) if (!slot.is_group_slot) slot.hold(pressed)
    })
    if (pressed) this.fire()
  }

  private launch(): void {
    const { song, transport } = this.world
    const due = transport.nextLaunch()
    transport.startUnlessPlaying()
    for (const slot of this.clip_slots) if (!slot.is_group_slot) slot.launch(due)
    transport.schedule('scene', due, this, () => {
      if (this.tempo_enabled) song.tempo = this.tempo
      if (!this.time_signature_enabled) return
      song.signature_numerator = this.time_signature_numerator
      song.signature_denominator = this.time_signature_denominator
    })
  }

  private setting(name: string, enabled: number, standard: number): number {
    return enabled ? ((this.read(name) as number | undefined) ?? standard) : -1
  }
}

export class CuePoint extends withMembers(LiveObject, { name: '', time: 0 }, {}) {
  constructor(world: World, data: ObjectData) {
    super(world, 'CuePoint', data)
  }

  jump(): void {
    this.world.transport.jump(this.time, this)
  }
}
