// The kinds of device on a track, and Handspan's own place in the set.
import type { DeviceKind, DrumPad } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import type { Id, Maybe } from '../live/lom.ts'
import { mapAll } from '../live/signals.ts'
import { asRack, type Device } from './banks.ts'
import { locate, type Location } from './location.ts'
import { kindOf, type Track } from './tracks.ts'

export type Holder = Track | Id<'Chain'>

const KINDS: Record<number, DeviceKind> = { 1: 'instrument', 4: 'midi' }
/** How deep in racks a Drum Rack is looked for, and in how many chains of each. */
const [DEPTH, CHAINS] = [3, 4]

/** The one device that Max cannot read is a MIDI effect. */
export const deviceKind = (live: Live, device: Device): DeviceKind =>
  live.isUnreadable(device) ? 'midi' : (KINDS[live.get(device, 'type')] ?? 'audio')

export const devicesOn = (live: Live, holder: Holder): readonly Device[] =>
  live.get(holder as Track, 'devices')

export const instrumentOn = (live: Live, holder: Holder): Maybe<'Device'> =>
  devicesOn(live, holder).find((device) => deviceKind(live, device) === 'instrument') ?? 0

export const takesMidi = (live: Live, track: Track): boolean =>
  kindOf(live, track) === 'track' && live.get(track, 'has_midi_input')

export const isDrumRack = (live: Live, rack: Id<'RackDevice'>): boolean =>
  live.get(rack, 'can_have_drum_pads')

export function drumRackOn(live: Live, holder: Holder, depth = DEPTH): Maybe<'RackDevice'> {
  const racks = devicesOn(live, holder).flatMap((device) => asRack(live, device) || [])
  const direct = racks.find((rack) => isDrumRack(live, rack))
  if (direct || depth === 0) return direct ?? 0
  const outer = racks.find((rack) => deviceKind(live, rack as number as Device) === 'instrument')
  const chains = outer ? live.get(outer, 'chains').slice(0, CHAINS) : []
  return chains.reduce<Maybe<'RackDevice'>>((found, chain) => found || drumRackOn(live, chain, depth - 1), 0)
}

/** From its chains, which costs Live less than asking 128 pads. A pad with several goes by its first. */
export function padsOf(live: Live, rack: Id<'RackDevice'>): DrumPad[] {
  const pads = new Map<number, DrumPad>()
  mapAll(live.get(rack, 'chains'), (chain) => {
    const note = live.type(chain) === 'DrumChain' ? live.get(chain, 'in_note') : -1
    if (note < 0 || (pads.get(note)?.chain ?? chain) !== chain) return
    const [name, color] = [live.get(chain, 'name'), live.get(chain, 'color')]
    pads.set(note, { note, name, color, chain, mute: live.get(chain, 'mute'), solo: live.get(chain, 'solo') })
  })
  return [...pads.values()].sort((a, b) => a.note - b.note)
}

/** Held for good, so that it is found wherever it is moved. */
export function ownDevice(live: Live): Id<'MaxDevice'> {
  return live.once('this device', () => {
    const device = live.root<'MaxDevice'>('this_device')
    live.hold(device)
    return device
  })
}

export const ownLocation = (live: Live): Location | null => locate(live, ownDevice(live))

export const midiOutput = (live: Live): Maybe<'DeviceIO'> => live.get(ownDevice(live), 'midi_outputs')[0] ?? 0
