// Launching clips and scenes, however the client names them.
import type { Live } from '../live/live.ts'
import { unlessRefused } from '../refusal.ts'
import { clipIn, type Slot } from '../set/cells.ts'
import { metre, type Metre } from '../set/time.ts'
import { isArmed } from '../set/tracks.ts'
import { perClient } from '../runtime/client-state.ts'
import type { Session } from '../runtime/session.ts'
import { inTurn, NOTHING, setting, type Action, type Writer } from '../runtime/writer.ts'
import { sceneAt, type CellPlace, type Scene } from './cells.ts'
import type { Focus } from './focus.ts'
import type { Recordings } from './recordings.ts'

export class Launcher {
  /** How many fingers, of all clients, hold each launch button down. */
  private readonly fingers = new Map<Slot, number>()
  /** One client's, each with the writer that may let go. A tablet that is lost lets go of all. */
  private readonly heldBy = perClient((reply) => {
    const held = new Map<Slot, Writer>()
    reply.onClose(() =>
      held.forEach((write, slot) =>
        this.live.scheduler.start(
          write.perform(() => this.letGo(slot)),
          'motion',
        ),
      ),
    )
    return held
  })

  constructor(
    private readonly live: Live,
    private readonly focus: Focus,
    private readonly recordings: Recordings,
  ) {}

  /** On an armed track an empty slot records, for `bars` of that metre or with 0 until it is stopped. */
  launch(session: Session, cell: CellPlace, bars = 0, inMetre: Metre = metre(this.live)): Action {
    const { live, recordings } = this
    const { track, slot } = cell
    const records = !clipIn(live, slot) && isArmed(live, track) && live.get(slot, 'has_stop_button')
    const fire: Action = (write) =>
      bars > 0 ? write.call(slot, 'fire', bars * inMetre.bar) : write.call(slot, 'fire')
    return inTurn(
      records ? recordings.makeWay(session) : recordings.leave(cell),
      fire,
      records ? () => recordings.noteTake(session.holder.key, cell, bars, inMetre) : NOTHING,
      this.selecting(session, cell),
    )
  }

  /** Gate and Repeat clips sound until `release`. Any other starts as from `launch`. */
  press(session: Session, cell: CellPlace): Action {
    if (!clipIn(this.live, cell.slot)) return this.launch(session, cell)
    const hold: Action = (write) => {
      const held = this.heldBy(write.reply)
      write.call(cell.slot, 'set_fire_button_state', 1)
      if (!held.has(cell.slot)) this.fingers.set(cell.slot, (this.fingers.get(cell.slot) ?? 0) + 1)
      held.set(cell.slot, write)
    }
    return inTurn(this.recordings.leave(cell), hold, this.selecting(session, cell))
  }

  /** A finger lifts, whatever has become of the client's rules since it landed. */
  release(slot: Slot): Action {
    const action = this.letGo(slot)
    return ({ reply }) => {
      const write = this.heldBy(reply).get(slot)
      if (write && this.heldBy(reply).delete(slot)) action(write)
    }
  }

  launchScene(scene: Scene): Action {
    const { live } = this
    const { view } = live
    return (write) => {
      write.call(scene, 'fire')
      if (live.get(live.song, 'select_on_launch')) write.set(view, 'selected_scene', scene)
    }
  }

  private letGo(slot: Slot): Action {
    const exists = this.live.exists(slot)
    return (write) => {
      const left = (this.fingers.get(slot) ?? 1) - 1
      if (left > 0) return void this.fingers.set(slot, left)
      this.fingers.delete(slot)
      if (exists) unlessRefused(() => write.with({ ending: true }).call(slot, 'set_fire_button_state', 0))
    }
  }

  private selecting(session: Session, { track, row }: CellPlace): Action {
    const { live, focus } = this
    const [view, scene] = [live.view, sceneAt(live, row)]
    const select = focus.followsLive(session)
      ? inTurn(setting(view, 'selected_track', track), setting(view, 'selected_scene', scene))
      : focus.select(session, track)
    return (write) => (live.get(live.song, 'select_on_launch') ? select(write) : undefined)
  }
}
