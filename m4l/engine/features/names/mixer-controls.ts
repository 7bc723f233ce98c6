// The controls of a track's or a chain's mixer, as the search names them.
import type { Found } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import type { Device } from '../../set/banks.ts'
import { activatorOf, faderOn } from '../../set/strip.ts'
import { crossfaderOf, hasAudio, isMain, sendsOf, type Track } from '../../set/tracks.ts'

export interface MixerControl extends Pick<Found, 'id' | 'role' | 'send' | 'to'> {
  name: string
  /** What else a musician, or Live, calls it. */
  aliases?: string
}

const mute = (id: number): MixerControl => ({
  id,
  role: 'mute',
  name: 'Mute',
  aliases: 'Speaker On Activator',
})

function faders(volume: Id, pan: Id, sends: readonly Id[], returns: readonly string[]): MixerControl[] {
  return [
    { id: volume, role: 'volume', name: 'Volume' },
    { id: pan, role: 'pan', name: 'Pan', aliases: 'Panning' },
    ...sends.map((id, send): MixerControl => {
      const name = `Send ${String.fromCharCode(65 + send)}`
      return { id, role: 'send', name, aliases: 'Sends', send, to: returns[send] }
    }),
  ]
}

/** `returns` are the names of the return tracks. */
export function trackControls(live: Live, track: Track, returns: readonly string[]): MixerControl[] {
  const last: MixerControl = isMain(live, track)
    ? { id: crossfaderOf(live), role: 'crossfader', name: 'Crossfader' }
    : mute(activatorOf(live, track))
  if (!hasAudio(live, track)) return [last]
  const [volume, pan] = [faderOn(live, track, 'volume'), faderOn(live, track, 'panning')]
  return [...faders(volume, pan, sendsOf(live, track), returns), last]
}

/** `returns` are the names of the rack's return chains. */
export function chainControls(
  live: Live,
  rack: Device,
  chain: Id<'Chain'>,
  returns: readonly string[],
): MixerControl[] {
  const mixer = live.get(chain, 'mixer_device')
  const last = mute(live.get(mixer, 'chain_activator'))
  if (live.get(rack, 'class_name') === 'MidiEffectGroupDevice') return [last]
  const sends = returns.length > 0 ? live.get(mixer, 'sends') : []
  return [...faders(live.get(mixer, 'volume'), live.get(mixer, 'panning'), sends, returns), last]
}
