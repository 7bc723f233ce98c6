// The track and device that a client looks at: Live's selection, or one of its own.
import type { SomeHandlers } from '../runtime/commands.ts'
import { mayReach } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { Live } from '../live/live.ts'
import type { Maybe } from '../live/lom.ts'
import { Value } from '../live/signals.ts'
import type { Device } from '../set/banks.ts'
import { locate, locateSelected } from '../set/location.ts'
import { allTracks, groupsOf, type Track } from '../set/tracks.ts'
import { refuse } from '../refusal.ts'
import { chainById, deviceById, stripsOf, trackById } from './reach.ts'

class Focus {
  readonly follows = new Value(true)
  readonly track = new Value<Maybe<'Track'>>(0)
  readonly device = new Value<Maybe<'Device'>>(0)
}

/** A tablet that is limited to some tracks never moves Live's selection. */
export const followsLive = (session: Session): boolean =>
  session.own(Focus).follows.get() && !session.rules.tracks

export function focusedTrack(session: Session): Maybe<'Track'> {
  const { live } = session
  const usable = (track: Maybe<'Track'>): Maybe<'Track'> =>
    track && allTracks(live).includes(track) && mayReach(session, track) ? track : 0
  if (followsLive(session)) return usable(live.get(live.view, 'selected_track'))
  return usable(session.own(Focus).track.get()) || (stripsOf(session)[0] ?? 0)
}

/** The track's first device where none is selected. */
export function focusedDevice(session: Session): Maybe<'Device'> {
  const { live } = session
  const track = focusedTrack(session)
  if (!track) return 0
  const first = live.get(track, 'devices')[0] ?? 0
  if (followsLive(session)) return selectedDeviceOn(live, track) || first
  const own = session.own(Focus).device.get()
  return locate(live, own)?.track === track ? own : first
}

function selectedDeviceOn(live: Live, track: Track): Maybe<'Device'> {
  const view = live.get(track, 'view')
  const device = live.get(view, 'selected_device')
  return locateSelected(live, device, () => live.fresh(view, 'selected_device'))?.track === track ? device : 0
}

export const requireFocusedTrack = (session: Session): Track =>
  focusedTrack(session) || refuse('no track is selected')

export const requireFocusedDevice = (session: Session): Device =>
  focusedDevice(session) || refuse('no device is selected')

/** Writes, so it comes last in a command. */
export function focusOn(session: Session, track: Track, device: Maybe<'Device'> = 0): void {
  const { live } = session
  const focus = session.own(Focus)
  if (!followsLive(session)) {
    if (device || focus.track.peek() !== track) focus.device.set(device)
    return focus.track.set(track)
  }
  const { view } = live
  const selected = live.get(view, 'selected_track')
  const groups = stripsOf(session).includes(track) ? [] : groupsOf(live, track)
  const foldedGroups = groups.filter((group) => live.get(group, 'fold_state'))
  const first = live.get(track, 'devices')[0]
  const target = device || (selectedDeviceOn(live, track) ? 0 : first)
  for (const group of foldedGroups.reverse()) live.set(group, 'fold_state', false)
  if (selected !== track) live.set(view, 'selected_track', track)
  if (target) live.call(view, 'select_device', ['id', target])
}

function stepTrack(session: Session, by: number): void {
  const strips = stripsOf(session)
  const track = requireFocusedTrack(session)
  const shown = strips.includes(track)
    ? track
    : groupsOf(session.live, track).find((group) => strips.includes(group))
  const neighbour = shown && strips[strips.indexOf(shown) + by]
  if (neighbour) focusOn(session, neighbour)
}

function stepDevice(session: Session, by: number): void {
  const { id, location } = deviceById(session, requireFocusedDevice(session))
  const siblings = session.live.get(location.chain || location.track, 'devices')
  const neighbour = siblings[siblings.indexOf(id) + by]
  if (neighbour) focusOn(session, location.track, neighbour)
}

export const focusHandlers = {
  gotoTrack: (session, id) => focusOn(session, trackById(session, id)),
  gotoDevice(session, id) {
    const device = deviceById(session, id)
    focusOn(session, device.location.track, device.id)
  },
  gotoChain(session, id) {
    const { live } = session
    const { id: chain, location } = chainById(session, id)
    const rack = location.steps.filter(({ member }) => member === 'devices').at(-1)?.id as Device
    const follows = followsLive(session)
    focusOn(session, location.track, live.get(chain, 'devices')[0] ?? rack)
    if (follows) live.set(live.view, 'selected_chain', chain)
  },
  previousTrack: (session) => stepTrack(session, -1),
  nextTrack: (session) => stepTrack(session, 1),
  previousDevice: (session) => stepDevice(session, -1),
  nextDevice: (session) => stepDevice(session, 1),
  focusLock(session, follows) {
    const [track, device] = [focusedTrack(session), focusedDevice(session)]
    const focus = session.own(Focus)
    focus.track.set(track)
    focus.device.set(device)
    focus.follows.set(follows)
    session.outbox.resend('focusLock')
  },
} satisfies SomeHandlers
