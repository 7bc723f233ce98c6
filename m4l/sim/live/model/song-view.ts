import { refuse } from '../refusal.ts'
import type { Clip } from './clip.ts'
import type { Device } from './device.ts'
import { ifAlive, LiveObject } from './object.ts'
import type { Parameter } from './parameter.ts'
import type { Chain } from './rack.ts'
import type { Scene } from './scene.ts'
import type { ClipSlot } from './slot.ts'
import type { Track } from './track.ts'

export class SongView extends LiveObject {
  /** The lists as they were before the latest change, to find a deleted selection's neighbour in. */
  private former: { tracks: readonly Track[]; scenes: readonly Scene[] } = { tracks: [], scenes: [] }

  get selected_track(): Track {
    return this.read('selected_track') as Track
  }

  set selected_track(track: Track | null) {
    this.write('selected_track', track ?? refuse('a track is always selected'))
  }

  get selected_scene(): Scene {
    return this.read('selected_scene') as Scene
  }

  set selected_scene(scene: Scene | null) {
    this.write('selected_scene', scene ?? refuse('a scene is always selected'))
  }

  get selected_parameter(): Parameter | null {
    return this.read('selected_parameter') as Parameter | null
  }

  set selected_parameter(parameter: Parameter | null) {
    this.write('selected_parameter', parameter)
  }

  get selected_chain(): Chain | null {
    const chain = ifAlive(this.read('selected_chain') as Chain | undefined)
    return chain?.owner === this.selected_track ? chain : null
  }

  set selected_chain(chain: Chain | null) {
    this.write('selected_chain', chain)
    if (!chain) return
    chain.rack.view.selected_chain = chain
    this.selected_track = chain.owner as Track
  }

  get highlighted_clip_slot(): ClipSlot | null {
    const track = this.selected_track
    return track.kind === 'track' ? track.slotIn(this.selected_scene) : null
  }

  set highlighted_clip_slot(slot: ClipSlot | null) {
    if (!slot) refuse('highlighted_clip_slot needs a slot')
    this.selected_track = slot.owner as Track
    this.selected_scene = slot.scene
  }

  get detail_clip(): Clip | null {
    return this.highlighted_clip_slot?.clip ?? null
  }

  set detail_clip(clip: Clip | null) {
    if (clip) this.highlighted_clip_slot = clip.slot
  }

  /** The device's track is not selected with it. */
  select_device(device: Device): void {
    device.expect('Device')
    device.owner?.view.select(device)
  }

  /** Moves each selection off an object that is gone, to the one that took its place. */
  leaveDeleted(): void {
    const { allTracks, scenes } = this.world.song
    const track = survivor(this.selected_track, this.former.tracks, allTracks)
    this.write('selected_track', track)
    this.write('selected_scene', survivor(this.selected_scene, this.former.scenes, scenes))
    this.selected_parameter = ifAlive(this.selected_parameter)
    this.former = { tracks: allTracks, scenes }
  }
}

function survivor<T extends LiveObject>(
  selected: T | undefined,
  former: readonly T[],
  present: readonly T[],
): T {
  if (selected?.alive) return selected
  const index = selected ? former.indexOf(selected) : -1
  const candidates = [...former.slice(index + 1), ...former.slice(0, index + 1).reverse()].filter(
    ({ alive }) => alive,
  )
  const alike = candidates.find(
    (other) => Reflect.get(other, 'kind') === (selected && Reflect.get(selected, 'kind')),
  )
  return alike ?? (present[0] as T)
}
