// What the counted scenarios share: taking a count, and making sure that the screen is complete.
import { LIMITS, type Watch } from '../../../protocol/index.ts'
import { devicePage, SCROLL_MS } from '../pages.ts'
import type { InProcessRig } from '../../simulation/in-process.ts'
import type { Tablet } from '../../simulation/tablet.ts'

export type Cost = Record<'operations' | 'packets' | 'bytes', number>

/** All that `act` brings about until all is quiet, by when the tablet must have all that it shows. */
export function costOf(rig: InProcessRig, tablet: Tablet, act: () => void): Cost {
  const before = { ...rig.counts, ...tablet.received }
  act()
  rig.quiet()
  requireComplete(tablet)
  return {
    operations: rig.counts.operations - before.operations,
    packets: tablet.received.packets - before.packets,
    bytes: tablet.received.bytes - before.bytes,
  }
}

export function known<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`The tablet was not sent ${what}.`)
  return value
}

export const stripsOf = (tablet: Tablet): number[] => [
  ...known(tablet.get('tracks'), 'the tracks'),
  ...known(tablet.get('returns'), 'the returns'),
  known(tablet.get('main'), 'Main'),
]

/** The parameters of the selected device's bank. */
export function bankOf(tablet: Tablet): number[] {
  const panel = known(tablet.get('panel', tablet.get('selectedDevice') ?? 0), "the device's panel")
  return panel.parameters.filter(Boolean)
}

/** No budget is met by showing less. */
export function requireComplete(tablet: Tablet): void {
  if (tablet.errors.length > 0) throw new Error(`The device refused: ${tablet.errors.join('; ')}`)
  if (!tablet.watch) return
  const { slots, device, mixer, sends, clips } = tablet.watch
  const strips = stripsOf(tablet)
  const parameters = device ? bankOf(tablet) : []
  for (const id of parameters) known(tablet.get('control', id), 'a control')
  for (const track of mixer ? strips.slice(mixer[0], mixer[0] + mixer[1]) : []) {
    known(tablet.get('track', track), "a strip's name")
    const { volume = 0, pan = 0 } = known(tablet.get('strip', track), 'a strip')
    parameters.push(volume, pan, ...(sends ? known(tablet.get('sends', track), "a strip's sends") : []))
  }
  for (const id of parameters) known(tablet.get('level', id), "a fader's level")
  for (let slot = slots?.[0] ?? 0; slots && slot < slots[0] + slots[1]; slot++) {
    if (known(tablet.get('slotNames'), 'the slots')[slot - 1]) known(tablet.get('slotLevel', slot), 'a slot')
  }
  for (const track of clips ? (tablet.get('tracks') ?? []).slice(clips[0], clips[2]) : []) {
    for (const scene of known(tablet.get('scenes'), 'the scenes').slice(clips?.[1], clips?.[3])) {
      known(tablet.get('cell', track, scene), 'a cell')
    }
  }
}

export function scrollThrough(rig: InProcessRig, tablet: Tablet, watches: Watch[]): void {
  for (const watch of watches) {
    tablet.show(watch)
    rig.clock.advance(SCROLL_MS)
  }
}

export function selectDevice({ live }: Pick<InProcessRig, 'live'>, track: number, device: number): void {
  live.set('live_set view', 'selected_track', { ref: `live_set tracks ${track}` })
  live.call('live_set view', 'select_device', { ref: `live_set tracks ${track} devices ${device}` })
}

const FIRST_DESIGNED = 25

/** Gives each of Live's devices a track, and like the plug-ins an effect and a rack after it. Returns the way to select each. */
export function placeDevices(rig: InProcessRig, names: string[]): (() => void)[] {
  const selections = names.map((name, i) => {
    const track = `live_set tracks ${FIRST_DESIGNED + i}`
    rig.live.call('live_set', 'create_midi_track', FIRST_DESIGNED + i)
    for (const each of [name, 'Utility', 'Audio Effect Rack']) rig.live.call(track, 'insert_device', each)
    return () => selectDevice(rig, FIRST_DESIGNED + i, 0)
  })
  selectDevice(rig, 1, 0)
  rig.quiet()
  return selections
}

/** Those with the fullest first banks and pictures, but for EQ Eight. */
export const DESIGNED = ['Operator', 'Compressor', 'Wavetable', 'Echo', 'Analog', 'Delay']

/** Each slot to a plug-in on a track of its own, so that no two share a read. */
export function mapSlots(rig: InProcessRig, count: number = LIMITS.slots): void {
  const tablet = rig.join(devicePage())
  for (let slot = 1; slot <= count; slot++) {
    selectDevice(rig, slot, 0)
    rig.quiet()
    tablet.send('slotMap', slot, known(bankOf(tablet)[slot % 4], 'a parameter'))
    rig.quiet()
  }
  selectDevice(rig, 0, 0)
  tablet.leave()
  rig.quiet()
}
