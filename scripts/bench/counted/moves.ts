// What the counted scenarios share: taking a count, and making sure that the screen is complete.
import { LIMITS, type Watch } from '../../../protocol/index.ts'
import { devicePage, SCROLL_MS } from '../pages.ts'
import type { Stage } from '../stage.ts'
import type { Tablet } from '../tablet.ts'

export type Cost = Record<'operations' | 'packets' | 'bytes', number>

/** All that `act` brings about until all is quiet, by when the tablet must have all that it shows. */
export function costOf(stage: Stage, tablet: Tablet, act: () => void): Cost {
  const before = { ...stage.counts, ...tablet.received }
  act()
  stage.quiet()
  requireComplete(tablet)
  return {
    operations: stage.counts.operations - before.operations,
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

export function scrollThrough(stage: Stage, tablet: Tablet, watches: Watch[]): void {
  for (const watch of watches) {
    tablet.show(watch)
    stage.clock.advance(SCROLL_MS)
  }
}

export function selectDevice({ live }: Pick<Stage, 'live'>, track: number, device: number): void {
  live.set('live_set view', 'selected_track', { ref: `live_set tracks ${track}` })
  live.call('live_set view', 'select_device', { ref: `live_set tracks ${track} devices ${device}` })
}

/** Each slot to a plug-in on a track of its own, so that no two share a read. */
export function mapSlots(stage: Stage, count: number = LIMITS.slots): void {
  const tablet = stage.join(devicePage())
  for (let slot = 1; slot <= count; slot++) {
    selectDevice(stage, slot, 0)
    stage.quiet()
    tablet.send('slotMap', slot, known(bankOf(tablet)[slot % 4], 'a parameter'))
    stage.quiet()
  }
  selectDevice(stage, 0, 0)
  tablet.leave()
  stage.quiet()
}
