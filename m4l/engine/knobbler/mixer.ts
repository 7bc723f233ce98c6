// Each action on a strip, for the selected track and for a strip by its place.
import type { knobblerMixer } from '../../../protocol/table.ts'
import { faderOn, sendOn, SIDE } from '../set/strip.ts'
import { crossfaderOf, kindOf, type Track } from '../set/tracks.ts'
import type { Feature } from '../runtime/feature.ts'
import type { Session } from '../runtime/session.ts'
import { inTurn, NOTHING, type Action } from '../runtime/writer.ts'
import type { Services } from '../services/index.ts'
import { stripAt } from '../services/lookup.ts'
import { flipped } from '../services/switches.ts'
import { trackRows } from './mixer-views.ts'
import type { Windows } from './windows.ts'

type OnStrip<Value> = (track: Track, value: Value, send: number, session: Session) => Action

const fromBalance = (value: number): number => (value + 1) / 2

export function mixerCommands(
  { live, focus, parameters, switches }: Pick<Services, 'live' | 'focus' | 'parameters' | 'switches'>,
  windows: Windows,
): Feature<typeof knobblerMixer> {
  const selected =
    <Value>(plan: OnStrip<Value>) =>
    (session: Session, value: Value, send = 0): Action =>
      plan(focus.requireTrack(session), value, send, session)
  const placed =
    <Value>(plan: OnStrip<Value>) =>
    (session: Session, value: Value, strip: number, send = 0): Action =>
      plan(stripAt(session, strip), value, send, session)

  const volume: OnStrip<number> = (track, value) => parameters.move(faderOn(live, track, 'volume'), value)
  const pan: OnStrip<number> = (track, value) =>
    parameters.move(faderOn(live, track, 'panning'), fromBalance(value))
  const send: OnStrip<number> = (track, value, n) => parameters.move(sendOn(live, track, n), value)
  const volumeDefault: OnStrip<null> = (track) => parameters.reset(faderOn(live, track, 'volume'))
  const panDefault: OnStrip<null> = (track) => parameters.reset(faderOn(live, track, 'panning'))
  const sendDefault: OnStrip<null> = (track, _, n) => parameters.reset(sendOn(live, track, n))
  const toggleMute: OnStrip<null> = (track) => switches.mute(track, flipped)
  const toggleSolo: OnStrip<null> = (track) => switches.solo(track, flipped)
  const disarm: OnStrip<null> = (track, _value, _send, session) => switches.arm(session, track, false)
  const disableInput: OnStrip<null> = (track) => switches.input(track, false)
  const arm: OnStrip<null> = (track, _value, _send, session) =>
    inTurn(
      kindOf(live, track) === 'track' ? switches.input(track, true) : NOTHING,
      switches.arm(session, track, true),
    )
  const toggleSide =
    (side: number): OnStrip<null> =>
    (track) =>
      switches.side(track, (present) => (present === side ? SIDE.neither : side))

  return {
    commands: {
      requestTracks(session) {
        const rows = trackRows(session)
        return ({ reply }) => reply.emit('visibleTracks', [], rows)
      },
      mixerView:
        (session, span) =>
        ({ reply }) => {
          if (windows.strips.peek(session)[1] === 0 && span[1] > 0)
            reply.outbox.resend('visibleTracks', 'sendCount')
          windows.strips.set(reply, span)
        },
      metersOn:
        (_, on) =>
        ({ reply }) => {
          windows.meters.set(reply, on)
          reply.outbox.resend('metersOn')
        },
      crossfader: (_, value) => parameters.move(crossfaderOf(live), fromBalance(value)),
      crossfaderDefault: () => parameters.move(crossfaderOf(live), fromBalance(0)),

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
      toggleInput: selected<null>((track) => switches.input(track, flipped)),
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
    },
  }
}
