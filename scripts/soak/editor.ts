// The hand on the mouse, which goes on editing the set all through the show.
import { Refusal } from '../../m4l/sim/live/index.ts'
import { PALETTE } from '../../m4l/sim/live/model/palette.ts'
import { clip } from '../../m4l/sim/sets/builders.ts'
import type { Size } from '../bench/rows.ts'
import type { InProcessRig } from '../simulation/in-process.ts'
import type { Dice } from './dice.ts'
import { Model, SONG } from './model.ts'

const VIEW = `${SONG} view`

export class Editor extends Model {
  /** Those that Live did not refuse. */
  edits = 0
  private readonly live: InProcessRig['live']

  /** The set stays at about `size`. */
  constructor(
    rig: InProcessRig,
    private readonly dice: Dice,
    private readonly size: Size,
  ) {
    super(rig)
    this.live = rig.live
  }

  edit(): void {
    const { live, dice } = this
    const track = this.any(SONG, 'tracks') as string
    const edit = dice.weighted<() => unknown>([
      [3, () => this.arrange('track', this.size.tracks)],
      [2, () => this.arrange('scene', this.size.scenes)],
      [3, () => this.changeClip(this.any(track, 'clip_slots') as string)],
      [3, () => this.changeDevice(track)],
      [2, () => this.relabel(dice.pick([track, this.any(SONG, 'scenes')]) as string)],
      [2, () => live.set(`${track} mixer_device volume`, 'value', dice.fraction())],
      [2, () => live.set(VIEW, 'selected_track', { ref: track })],
      [1, () => live.set(VIEW, 'selected_scene', { ref: this.any(SONG, 'scenes') })],
      [1, () => this.regroup(track)],
      [0.2, () => this.changeReturns()],
      [0.5, () => live.set(SONG, 'tempo', dice.between(90, 160))],
    ])
    try {
      edit()
      this.edits++
    } catch (fault) {
      if (!(fault instanceof Refusal)) throw fault
    }
  }

  private any(path: string, member: string): string | undefined {
    return this.dice.pick(this.list(path, member))
  }

  private relabel(path: string): void {
    if (this.dice.below(2)) this.live.set(path, 'name', `Take ${this.edits}`)
    else this.live.set(path, 'color', this.dice.pick(PALETTE))
  }

  /** Now and then it was a slip, and is undone at once. */
  private remove(path: string, how: string, ...index: number[]): void {
    this.live.call(path, how, ...index)
    if (this.dice.below(3) === 0) this.live.call(SONG, 'undo')
  }

  private arrange(kind: 'track' | 'scene', usual: number): void {
    const { live, dice } = this
    const count = this.list(SONG, `${kind}s`).length
    const index = dice.below(count)
    const create = kind === 'scene' ? 'create_scene' : `create_${dice.pick(['audio', 'midi'])}_track`
    if (dice.below(3) === 0) live.call(SONG, `move_${kind}`, index, dice.below(count))
    else if (count > usual) this.remove(SONG, `delete_${kind}`, index)
    else live.call(SONG, dice.below(8) ? `duplicate_${kind}` : create, index)
  }

  private regroup(track: string): void {
    const { live, dice } = this
    const index = Number(track.split(' ').at(-1))
    if (!this.flag(track, 'is_foldable')) {
      if (dice.below(12) === 0) live.call(SONG, 'group_tracks', index, 2)
    } else if (dice.below(4) === 0) live.call(SONG, 'ungroup_track', index)
    else live.set(track, 'fold_state', !this.flag(track, 'fold_state') && dice.below(2) === 0)
  }

  private changeReturns(): void {
    const count = this.list(SONG, 'return_tracks').length
    if (count > 3) this.remove(SONG, 'delete_return_track', this.dice.below(count))
    else this.live.call(SONG, 'create_return_track')
  }

  private changeClip(slot: string): void {
    const held = this.child(slot, 'clip')
    if (!held) this.live.call(slot, 'add_clip', clip(`Idea ${this.edits}`, 8))
    else if (this.dice.below(3)) this.remove(slot, 'delete_clip')
    else this.relabel(held)
  }

  private changeDevice(track: string): void {
    const { live, dice } = this
    const devices = this.list(track, 'devices')
    const index = dice.below(devices.length)
    const ref = devices[index]
    if (!ref) return
    dice.weighted<() => unknown>([
      [4, () => live.call(VIEW, 'select_device', { ref })],
      [1, () => live.set(ref, 'name', `Sound ${this.edits}`)],
      [1, () => live.call(SONG, 'move_device', { ref }, { ref: this.any(SONG, 'tracks') }, 0)],
      [
        2,
        () =>
          devices.length > 2
            ? this.remove(track, 'delete_device', index)
            : live.call(track, 'duplicate_device', index),
      ],
    ])()
  }
}
