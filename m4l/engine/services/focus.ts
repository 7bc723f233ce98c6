// The track and device that a client looks at: Live's selection, or one of its own.
import * as v from 'valibot'
import type { Live } from '../live/live.ts'
import type { Maybe } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import type { Device } from '../set/banks.ts'
import { locate, locateSelected } from '../set/location.ts'
import { allTracks, type Track } from '../set/tracks.ts'
import type { ClientValue } from '../runtime/client-state.ts'
import { mayUseTrack } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { Action } from '../runtime/writer.ts'
import { chosenId, type ClientChoices } from './choices.ts'
import { groupsHiding, stripsOf } from './lookup.ts'

interface Chosen {
  follows: boolean
  track: Maybe<'Track'>
  device: Maybe<'Device'>
}

export class Focus {
  private readonly chosen: ClientValue<Chosen>

  constructor(choices: ClientChoices) {
    const schema = v.object({
      follows: v.boolean(),
      track: chosenId<'Track'>(),
      device: chosenId<'Device'>(),
    })
    const withoutIds = ({ follows }: { follows: boolean }): Chosen => ({ follows, track: 0, device: 0 })
    this.chosen = choices.declare('focus', schema, withoutIds({ follows: true }), withoutIds)
  }

  /** A tablet that is limited to some tracks never moves Live's selection. */
  followsLive(session: Session): boolean {
    return this.chosen.get(session).follows && !session.rules.tracks
  }

  track(session: Session): Maybe<'Track'> {
    const { live } = session
    const usable = (track: Maybe<'Track'>): Maybe<'Track'> =>
      track && allTracks(live).includes(track) && mayUseTrack(session, track) ? track : 0
    if (this.followsLive(session)) return usable(live.get(live.view, 'selected_track'))
    return usable(this.chosen.get(session).track) || (stripsOf(session)[0] ?? 0)
  }

  /** The track's first device where none is selected. */
  device(session: Session): Maybe<'Device'> {
    const { live } = session
    const track = this.track(session)
    if (!track) return 0
    const first = live.get(track, 'devices')[0] ?? 0
    if (this.followsLive(session)) return selectedDeviceOn(live, track) || first
    const own = this.chosen.get(session).device
    const location = locate(live, own)
    return location?.track === track && location.member === 'devices' ? own : first
  }

  requireTrack(session: Session): Track {
    return this.track(session) || refuse('no track is selected')
  }

  requireDevice(session: Session): Device {
    return this.device(session) || refuse('no device is selected')
  }

  select(session: Session, track: Track, device: Maybe<'Device'> = 0): Action {
    const { live } = session
    if (!this.followsLive(session)) {
      const old = this.chosen.get(session)
      const next = { ...old, track, device: device || (old.track === track ? old.device : 0) }
      return ({ reply }) => this.chosen.set(reply, next)
    }
    const { view } = live
    const selected = live.get(view, 'selected_track')
    const folded = groupsHiding(session, track)
    const first = live.get(track, 'devices')[0]
    const target = device || (selectedDeviceOn(live, track) ? 0 : first)
    return (write) => {
      for (const group of folded) write.set(group, 'fold_state', false)
      if (selected !== track) write.set(view, 'selected_track', track)
      if (target) write.call(view, 'select_device', ['id', target])
    }
  }

  /** A client that stops following keeps what it was looking at. */
  follow(session: Session, follows: boolean): Action {
    const next = { follows, track: this.track(session), device: this.device(session) }
    return ({ reply }) => this.chosen.set(reply, next)
  }
}

function selectedDeviceOn(live: Live, track: Track): Maybe<'Device'> {
  const view = live.get(track, 'view')
  const device = live.get(view, 'selected_device')
  return locateSelected(live, device, () => live.fresh(view, 'selected_device'))?.track === track ? device : 0
}
