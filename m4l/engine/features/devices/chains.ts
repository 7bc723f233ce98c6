// A track's devices in a row, and the chains of a rack.
import type { ChainRow, DeviceKind, TopicArguments } from '../../../../protocol/table.ts'
import type { Id } from '../../live/lom.ts'
import { mapAll } from '../../live/signals.ts'
import { asRack, chainsOf, onSwitchOf, type Device } from '../../set/banks.ts'
import { devicesOn, instrumentOn, isDrumRack, padsOf, takesMidi, type Holder } from '../../set/devices.ts'
import { isChainStep, locate } from '../../set/location.ts'
import type { Parameter } from '../../set/parameters.ts'
import type { Track } from '../../set/tracks.ts'
import type { View } from '../../runtime/view.ts'
import type { Focus } from '../../services/focus.ts'
import { locateUsable } from '../../services/lookup.ts'
import { showLevel } from '../../services/show.ts'

export function showOnSwitch(view: View, on: Parameter): void {
  view.part(`on ${on}`, (part) => {
    const isOn = part.live.get(on, 'value') > 0
    part.show('level', [on], [Number(isOn), isOn ? 'On' : 'Off', 0])
  })
}

function rowOf(view: View, owner: Holder): ChainRow {
  const { live } = view
  const devices = mapAll(devicesOn(live, owner), (id) => {
    const on = onSwitchOf(live, id)
    if (on) showOnSwitch(view, on)
    return { id, name: live.get(id, 'name'), on, ...(asRack(live, id) ? { rack: true as const } : {}) }
  })
  return { owner, name: live.get(owner as Track, 'name'), devices }
}

export function chainView(view: View, focus: Focus, { open }: TopicArguments<'chain'>): void {
  const { live, session } = view
  const track = focus.track(session)
  if (!track) return
  const device = focus.device(session)
  const opened = open ? locate(live, open) : null
  const path =
    opened && isChainStep(opened) && opened.steps.at(-2)?.id === device ? opened : locate(live, device)
  const owners = [track, ...(path?.steps.filter(isChainStep).map(({ id }) => id as Holder) ?? [])]
  const fits: DeviceKind[] = !takesMidi(live, track)
    ? ['audio']
    : instrumentOn(live, track)
      ? ['audio', 'midi']
      : ['instrument', 'midi', 'audio']
  view.show('chainRows', [], { track, fits, rows: owners.map((owner) => rowOf(view, owner)) })
}

/** The chains of a MIDI Effect Rack have no volume or pan. */
function stripView(view: View, chain: Id<'Chain'>, audible: boolean): void {
  const { live } = view
  const mixer = live.get(chain, 'mixer_device')
  const faders: Partial<Record<'volume' | 'pan', Parameter>> = audible
    ? { volume: live.get(mixer, 'volume'), pan: live.get(mixer, 'panning') }
    : {}
  const sends = audible ? [...live.get(mixer, 'sends')] : []
  view.show('chainStrip', [chain], {
    name: live.get(chain, 'name'),
    color: live.get(chain, 'color'),
    mute: live.get(chain, 'mute'),
    solo: live.get(chain, 'solo'),
    ...faders,
    sends,
  })
  for (const parameter of [...Object.values(faders), ...sends]) showLevel(view, parameter)
}

export function rackView(view: View, { id, window: [first, count], pads }: TopicArguments<'rack'>): void {
  const { live, session } = view
  const location = locateUsable(session, id)
  const rack = location?.member === 'devices' && asRack(live, id as Device)
  if (!location || !rack) return
  const audible = live.get(id as Device, 'class_name') !== 'MidiEffectGroupDevice'
  view.show('rackChains', [id], {
    track: location.track,
    chains: [...live.get(rack, 'chains')],
    returns: [...live.get(rack, 'return_chains')],
  })
  if (pads && isDrumRack(live, rack))
    view.part('pads', (part) => part.show('rackPads', [id], padsOf(live, rack)))
  for (const chain of chainsOf(live, rack).slice(first, first + count))
    view.part(chain, (part) => stripView(part, chain, audible))
}
