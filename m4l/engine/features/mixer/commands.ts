// Each action on a strip, for the selected track, for a strip by place, and for a track by id.
import type { SomeHandlers } from '../../runtime/commands.ts'
import { requireTrack } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { Job } from '../../live/scheduler.ts'
import type { Parameter } from '../../set/parameters.ts'
import { crossfaderOf, kindOf, mainTrack, type Track } from '../../set/tracks.ts'
import { refuse } from '../../refusal.ts'
import { move, reset } from '../controls/hands.ts'
import { requireFocusedTrack } from '../focus.ts'
import { trackById } from '../reach.ts'
import { faderOn, sendOn, SIDE, stripAt } from './strip.ts'
import { flipped, setArm, setInput, setMute, setSide, setSolo } from './switches.ts'

type Action<Value> = (session: Session, track: Track, value: Value, send: number) => Job | void

const selected =
  <Value>(action: Action<Value>) =>
  (session: Session, value: Value, send = 0): Job | void =>
    action(session, requireFocusedTrack(session), value, send)

const placed =
  <Value>(action: Action<Value>) =>
  (session: Session, value: Value, strip: number, send = 0): Job | void =>
    action(session, stripAt(session, strip), value, send)

const identified =
  <Value>(action: Action<Value>) =>
  (session: Session, value: Value, id: number): Job | void =>
    action(session, trackById(session, id), value, 0)

const fromBalance = (value: number): number => (value + 1) / 2

const volume: Action<number> = (session, track, value) =>
  move(session, faderOn(session.live, track, 'volume'), value)
const pan: Action<number> = (session, track, value) =>
  move(session, faderOn(session.live, track, 'panning'), fromBalance(value))
const send: Action<number> = (session, track, value, n) =>
  move(session, sendOn(session.live, track, n), value)
const volumeDefault: Action<null> = (session, track) => reset(session, faderOn(session.live, track, 'volume'))
const panDefault: Action<null> = (session, track) => reset(session, faderOn(session.live, track, 'panning'))
const sendDefault: Action<null> = (session, track, _, n) => reset(session, sendOn(session.live, track, n))
const toggleMute: Action<null> = (session, track) => setMute(session, track, flipped)
const toggleSolo: Action<null> = (session, track) => setSolo(session, track, flipped)
const disarm: Action<null> = (session, track) => setArm(session, track, false)
const disableInput: Action<null> = (session, track) => setInput(session, track, false)
const arm: Action<null> = (session, track) => {
  if (kindOf(session.live, track) === 'track') setInput(session, track, true)
  return setArm(session, track, true)
}
const toggleSide =
  (side: number): Action<null> =>
  (session, track) =>
    setSide(session, track, (present) => (present === side ? SIDE.neither : side))

function crossfader(session: Session): Parameter {
  requireTrack(session, mainTrack(session.live))
  return crossfaderOf(session.live)
}

export const mixerHandlers = {
  crossfader: (session, value) => move(session, crossfader(session), fromBalance(value)),
  crossfaderDefault: (session) => move(session, crossfader(session), fromBalance(0)),

  volume: selected(volume),
  volumeDefault: selected(volumeDefault),
  pan: selected(pan),
  panDefault: selected(panDefault),
  send: selected(send),
  sendDefault: selected(sendDefault),
  toggleMute: selected(toggleMute),
  toggleSolo: selected(toggleSolo),
  arm: selected(arm),
  disarm: selected(disarm),
  disableInput: selected(disableInput),
  toggleInput: selected<null>((session, track) => setInput(session, track, flipped)),
  toggleSideA: selected(toggleSide(SIDE.a)),
  toggleSideB: selected(toggleSide(SIDE.b)),

  stripVolume: placed(volume),
  stripVolumeDefault: placed(volumeDefault),
  stripPan: placed(pan),
  stripPanDefault: placed(panDefault),
  stripSend: placed(send),
  stripSendDefault: placed(sendDefault),
  stripToggleMute: placed(toggleMute),
  stripToggleSolo: placed(toggleSolo),
  stripArm: placed(arm),
  stripDisarm: placed(disarm),
  stripDisableInput: placed(disableInput),
  stripToggleSideA: placed(toggleSide(SIDE.a)),
  stripToggleSideB: placed(toggleSide(SIDE.b)),

  trackMute: identified<boolean>(setMute),
  trackSolo: identified<boolean>(setSolo),
  trackArm: identified<boolean>(setArm),
  trackInput: identified<boolean>(setInput),
  trackCrossfade: identified<number>(setSide),
  trackRename: identified<string>(({ live }, track, name) => live.set(track, 'name', name)),
  trackColor: identified<number>(({ live }, track, color) => live.set(track, 'color', color)),
  toggleGroup(session, id) {
    const { live } = session
    const track = trackById(session, id)
    if (kindOf(live, track) !== 'group') refuse('that track is not a group')
    live.set(track, 'fold_state', !live.get(track, 'fold_state'))
  },
} satisfies SomeHandlers
