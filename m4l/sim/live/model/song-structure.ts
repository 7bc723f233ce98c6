// The half of the song that makes, deletes and moves tracks, scenes and devices.
import { group, midiTrack, scene as sceneData, track as trackData } from '../../sets/builders.ts'
import type { SetData, TrackData } from '../../sets/format.ts'
import { inserted, itemAt, moved, refuse } from '../refusal.ts'
import type { World } from '../world.ts'
import type { Device } from './device.ts'
import { newSend } from './mixer.ts'
import { LiveObject, list, withMembers } from './object.ts'
import { PALETTE } from './palette.ts'
import type { Parameter } from './parameter.ts'
import type { DeviceHolder } from './rack.ts'
import { Scene } from './scene.ts'
import { SongView } from './song-view.ts'
import { relettered, renumbered } from './track-names.ts'
import { Track, type Surroundings, type TrackKind } from './track.ts'

const MAX_RETURNS = 12

export class SongStructure extends withMembers(
  LiveObject,
  { tracks: list<Track>(), return_tracks: list<Track>(), scenes: list<Scene>() },
  {},
) {
  readonly master_track: Track
  readonly view: SongView

  constructor(world: World, data: SetData) {
    super(world, 'Song', data)
    const { tracks = [], master_track = trackData('Main') } = data
    const return_tracks = (data.return_tracks ?? []).map((held, i) => ({
      ...held,
      name: relettered(held.name, i),
    }))
    const rows = data.scenes?.length ? data.scenes : [sceneData('')]
    const scenes = this.adopt(
      'scenes',
      rows.map((row) => new Scene(world, row)),
    )
    const around = { scenes, returnNames: return_tracks.map(({ name }) => name) }
    this.adopt(
      'tracks',
      tracks.map((held) => new Track(world, held, 'track', around)),
    )
    this.adopt(
      'return_tracks',
      return_tracks.map((held) => new Track(world, held, 'return', around)),
    )
    this.master_track = this.adopt('master_track', new Track(world, master_track, 'main', around))
    this.view = this.adopt('view', new SongView(world, 'Song.View', data.view))
  }

  get allTracks(): Track[] {
    return [...this.tracks, ...this.return_tracks, this.master_track]
  }

  get visible_tracks(): Track[] {
    return this.tracks.filter(({ is_visible }) => is_visible)
  }

  create_audio_track(index: number): Track {
    return this.createTrack(index, (number) => trackData(`${number}-Audio`))
  }

  create_midi_track(index: number): Track {
    return this.createTrack(index, (number) => midiTrack(`${number}-MIDI`))
  }

  /** A group goes with all that is in it, and so does a group that is left empty. */
  delete_track(index: number): void {
    const block = this.blockAt(index)
    this.setTracks(this.tracks.toSpliced(index, block.length), block[0]?.groups)
    if (this.tracks.length === 0) refuse('the last track cannot be deleted')
  }

  duplicate_track(index: number): void {
    const block = this.blockAt(index)
    const copies = block.map((track) => this.makeTrack(track.toData(), 'track'))
    block.forEach(({ group_track, name }, i) => {
      copies[i]?.write('group_track', copies[block.indexOf(group_track as Track)] ?? group_track)
      copies[i]?.write('name', renumbered(name, index + i, index + block.length + i))
    })
    this.setTracks(inserted(this.tracks, index + block.length, ...copies))
    this.view.selected_track = copies[0] as Track
  }

  /** `to` is the index that it ends up with. It joins `into`, or else the group of the track after it. */
  move_track(from: number, to: number, into?: Track): void {
    const block = this.blockAt(from)
    const rest = this.tracks.toSpliced(from, block.length)
    if (to < 0) refuse(`index ${to} is out of range`)
    const [before, after] = [rest[to - 1], rest[to]]
    const around = before ? [before, ...before.groups].filter(({ is_foldable }) => is_foldable) : []
    const leader = block[0] as Track
    const vacated = leader.groups
    const fits = (candidate: Track | null): boolean =>
      candidate !== null &&
      around.includes(candidate) &&
      (!after?.group_track || [candidate, ...candidate.groups].includes(after.group_track))
    if (into && !fits(into)) refuse(`index ${to} is not inside that group`)
    leader.group_track =
      into ?? (fits(leader.group_track) ? leader.group_track : (after?.group_track ?? null))
    this.setTracks(inserted(rest, to, ...block), vacated)
  }

  /** `count` tracks side by side, where a group counts as one. */
  group_tracks(first: number, count: number): Track {
    const outer = itemAt(this.tracks, first, 'track').group_track
    if (count < 1) refuse('a group needs a track')
    const made = this.makeTrack(group(`${first + 1}-Group`, { color: this.tracks[first]?.color }), 'track')
    made.write('group_track', outer)
    for (let index = first, left = count; left > 0; left--) {
      const block = this.blockAt(index)
      if (block[0]?.group_track !== outer) refuse('the tracks are not in the same group')
      block[0].group_track = made
      index += block.length
    }
    this.setTracks(inserted(this.tracks, first, made))
    return (this.view.selected_track = made)
  }

  ungroup_track(index: number): void {
    const dissolved = itemAt(this.tracks, index, 'track')
    if (!dissolved.is_foldable) refuse(`"${dissolved.name}" is not a group`)
    for (const member of dissolved.members)
      if (member.group_track === dissolved) member.group_track = dissolved.group_track
    this.setTracks(this.tracks.toSpliced(index, 1))
  }

  create_return_track(): Track {
    return this.addReturn(trackData('Return', this.nextColor), this.return_tracks.length)
  }

  duplicate_return_track(index: number): Track {
    return this.addReturn(itemAt(this.return_tracks, index, 'return track').toData(), index + 1)
  }

  delete_return_track(index: number): void {
    itemAt(this.return_tracks, index, 'return track')
    this.setChildren('return_tracks', this.return_tracks.toSpliced(index, 1))
    this.changeSends((sends) => sends.toSpliced(index, 1))
  }

  move_return_track(from: number, to: number): void {
    this.setChildren('return_tracks', moved(this.return_tracks, from, to, 'return track'))
    this.changeSends((sends) => moved(sends, from, to, 'send'))
  }

  create_scene(index: number): Scene {
    const made = new Scene(this.world, sceneData(''))
    this.setChildren('scenes', inserted(this.scenes, index, made))
    return made
  }

  delete_scene(index: number): void {
    itemAt(this.scenes, index, 'scene')
    if (this.scenes.length === 1) refuse('the last scene cannot be deleted')
    this.setChildren('scenes', this.scenes.toSpliced(index, 1))
  }

  duplicate_scene(index: number): void {
    const source = itemAt(this.scenes, index, 'scene')
    const copy = new Scene(this.world, source.toData())
    this.setChildren('scenes', inserted(this.scenes, index + 1, copy))
    for (const track of this.tracks) track.slotIn(copy).copy(track.slotIn(source))
    this.view.selected_scene = copy
  }

  move_scene(from: number, to: number): void {
    this.setChildren('scenes', moved(this.scenes, from, to, 'scene'))
  }

  /** Where `move_device` would put it, or -1. */
  find_device_position(device: Device, target: DeviceHolder, position: number): number {
    device.expect('Device')
    target.expect('Track', 'Chain')
    if (target.isWithin(device) || position < 0) return -1
    return Math.min(position, target.devices.filter((other) => other !== device).length)
  }

  move_device(device: Device, target: DeviceHolder, position: number): number {
    const index = this.find_device_position(device, target, position)
    if (index < 0) refuse('the device cannot go there')
    const source = device.parent as DeviceHolder
    const wasSelected = device.owner?.view.selected_device === device
    if (source.parent !== target.parent)
      for (const parameter of device.parameters) if (parameter.macro) parameter.map_to_macro(0)
    source.remove(device)
    target.insert(device, index)
    if (wasSelected) device.owner?.view.select(device)
    return index
  }

  private get nextColor(): { color: number | undefined } {
    return { color: PALETTE[(this.allTracks.length * 3) % 28] }
  }

  /** The track at that index and all that is in it. */
  private blockAt(index: number): Track[] {
    const track = itemAt(this.tracks, index, 'track')
    return [track, ...track.members]
  }

  private makeTrack(data: TrackData, kind: TrackKind): Track {
    const around: Surroundings = {
      scenes: this.scenes,
      returnNames: this.return_tracks.map(({ name }) => name),
    }
    return new Track(this.world, data, kind, around)
  }

  private createTrack(index: number, describe: (number: number) => TrackData): Track {
    const place = index === -1 ? this.tracks.length : index
    const made = this.makeTrack({ ...describe(place + 1), ...this.nextColor }, 'track')
    made.write('group_track', this.tracks[place]?.group_track)
    made.beginNew()
    this.setTracks(inserted(this.tracks, index, made))
    // From a script, too, Live selects the new track.
    return (this.view.selected_track = made)
  }

  /** Of the groups that a track has left, those that are now empty go too. */
  private setTracks(tracks: Track[], vacated: Track[] = []): void {
    const filled = new Set(tracks.filter(({ is_foldable }) => !is_foldable).flatMap(({ groups }) => groups))
    const emptied = vacated.filter((candidate) => !filled.has(candidate))
    const former = new Map(this.tracks.map((track, index) => [track, index]))
    this.setChildren(
      'tracks',
      tracks.filter((track) => !emptied.includes(track)),
    )
    this.tracks.forEach(
      (track, index) => (track.name = renumbered(track.name, former.get(track) ?? index, index)),
    )
  }

  private addReturn(data: TrackData, index: number): Track {
    if (this.return_tracks.length >= MAX_RETURNS) refuse(`a set has at most ${MAX_RETURNS} return tracks`)
    const made = this.makeTrack(data, 'return')
    this.setChildren('return_tracks', inserted(this.return_tracks, index, made))
    this.changeSends((sends) => inserted(sends, index, newSend(this.world, made.name)))
    return made
  }

  private changeSends(change: (sends: readonly Parameter[]) => Parameter[]): void {
    for (const { mixer_device } of [...this.tracks, ...this.return_tracks])
      mixer_device.setChildren('sends', change(mixer_device.sends))
    this.return_tracks.forEach((track, index) => track.nameReturn(relettered(track.name, index)))
  }
}
