// Racks, and what tracks and chains have in common. They are in one file as each holds the other.
import { chain, parameter, rack, times } from '../../sets/builders.ts'
import { builtInDevice, RACK_KINDS } from '../../sets/devices.ts'
import type { ChainData, DeviceData } from '../../sets/format.ts'
import { inserted, itemAt, moved, refuse } from '../refusal.ts'
import type { World } from '../world.ts'
import { Device, INSTRUMENT, MaxDevice, MIDI_EFFECT } from './device.ts'
import { DrumPad, FIRST_PAD, RackView } from './rack-parts.ts'
import { Mixer } from './mixer.ts'
import { LiveObject, list, withMembers } from './object.ts'
import { Parameter } from './parameter.ts'
import { SPECIAL_DEVICES } from './special-devices.ts'

/** A chain's name until it takes that of its first device. */
const NEW_CHAIN = 'Chain'

function makeDevice(world: World, data: DeviceData): Device {
  if (data.type === 'RackDevice') return new Rack(world, data)
  return data.type === 'MaxDevice'
    ? new MaxDevice(world, data)
    : new (SPECIAL_DEVICES[data.type] ?? Device)(world, data)
}

/** All of them, however deep in racks. */
export function devicesIn(holder: DeviceHolder): Device[] {
  return holder.devices.flatMap((device) =>
    device instanceof Rack ? [device, ...device.allChains.flatMap(devicesIn)] : device,
  )
}

export class DeviceHolder extends withMembers(
  LiveObject,
  { name: '', color: 0, devices: list<Device>() },
  { solo: 0 },
) {
  constructor(
    world: World,
    data: ChainData,
    readonly mixer_device: Mixer,
  ) {
    super(world, data.type, { ...data, mute: undefined })
    this.adopt('mixer_device', mixer_device)
    this.adopt(
      'devices',
      (data.devices ?? []).map((device) => makeDevice(world, device)),
    )
    if (data.mute) mixer_device.activator.write('value', 0)
  }

  get mute(): number {
    return 1 - this.mixer_device.activator.value
  }

  set mute(muted: number) {
    this.mixer_device.activator.turnTo(1 - muted)
  }

  add_device(data: DeviceData, index = -1): Device {
    const device = makeDevice(this.world, data)
    this.insert(device, index)
    this.owner?.view.select(device)
    return device
  }

  insert_device(name: string, index = -1): Device {
    return this.add_device(
      builtInDevice(name) ?? refuse(`there is no built-in device called "${name}"`),
      index,
    )
  }

  duplicate_device(index: number): Device {
    return this.add_device(itemAt(this.devices, index, 'device').toData(), index + 1)
  }

  delete_device(index: number): void {
    this.remove(itemAt(this.devices, index, 'device'))
  }

  insert(device: Device, index: number): void {
    this.owner?.checkNotFrozen()
    const needsMidi = device.type === INSTRUMENT || device.type === MIDI_EFFECT
    if (needsMidi && this.isA('Track') && !this.read('has_midi_input'))
      refuse(`${device.type === INSTRUMENT ? 'an instrument' : 'a MIDI effect'} needs a MIDI track`)
    if (this.isA('Chain') && this.name === NEW_CHAIN && this.devices.length === 0) this.name = device.name
    this.setChildren('devices', inserted(this.devices, index, device))
  }

  remove(device: Device): void {
    this.owner?.checkNotFrozen()
    const index = this.devices.indexOf(device)
    const rest = this.devices.toSpliced(index, 1)
    const view = this.owner?.view
    if (view?.selected_device?.isWithin(device))
      view.select(rest[index] ?? rest.at(-1) ?? device.rack ?? null)
    this.setChildren('devices', rest)
  }

  wrap(device: Device): Rack {
    const kind = RACK_KINDS[device.type] as Record<string, string>
    const data = rack(kind.class_display_name as string, [chain(device.name)], kind)
    const around = this.add_device(data, this.devices.indexOf(device)) as Rack
    this.remove(device)
    around.chains[0]?.insert(device, 0)
    return around
  }

  override toData(): ChainData {
    return { ...super.toData(), name: this.name }
  }
}

export class Chain extends DeviceHolder {
  constructor(world: World, data: ChainData, inRack: Rack, isReturn = false) {
    const sends = data.mixer_device?.sends?.map(({ name }) => name) ?? []
    super(
      world,
      { ...data, type: inRack.can_have_drum_pads && !isReturn ? 'DrumChain' : 'Chain' } as ChainData,
      new Mixer(world, inRack.type === MIDI_EFFECT ? 'midiChain' : 'chain', data.mixer_device, sends),
    )
  }

  override toData(): ChainData {
    return { ...super.toData(), type: 'Chain' }
  }

  get muted_via_solo(): boolean {
    return !this.solo && this.rack.chains.some(({ solo }) => solo)
  }

  get has_midi_input(): boolean {
    return this.rack.type === INSTRUMENT || this.rack.type === MIDI_EFFECT
  }

  get has_audio_input(): boolean {
    return !this.has_midi_input
  }

  get has_audio_output(): boolean {
    return this.has_audio_input || this.devices.some(({ type }) => type === INSTRUMENT)
  }

  get has_midi_output(): boolean {
    return !this.has_audio_output
  }

  get rack(): Rack {
    return this.parent as Rack
  }
}

export class Rack extends withMembers(
  Device,
  {
    chains: list<Chain>(),
    return_chains: list<Chain>(),
    variations: list<readonly number[]>(),
    visible_macro_count: 8,
  },
  {
    can_have_drum_pads: 0,
    can_have_chains: 1,
    can_show_chains: 1,
    selected_variation_index: -1,
    last_variation: -1,
  },
) {
  constructor(world: World, data: DeviceData) {
    super(world, data)
    for (const member of ['chains', 'return_chains'] as const)
      this.adopt(
        member,
        (data[member] ?? []).map((held) => new Chain(world, held, this, member === 'return_chains')),
      )
    if (data.chain_selector) this.adopt('chain_selector', new Parameter(world, data.chain_selector))
    this.write('variations', data.variations ?? times(data.variation_count ?? 0, () => this.macroValues))
    if (this.can_have_drum_pads)
      this.chains.forEach((held, i) => held.write('in_note', held.read('in_note') ?? (FIRST_PAD + i) % 128))
  }

  get allChains(): Chain[] {
    return [...this.chains, ...this.return_chains]
  }

  get macros(): Parameter[] {
    return this.parameters.slice(1).filter(({ original_name }) => original_name !== 'Chain Selector')
  }

  get chain_selector(): Parameter {
    const listed = this.parameters.find(({ original_name }) => original_name === 'Chain Selector')
    const make = (): Parameter => new Parameter(this.world, parameter('Chain Selector', 0, { max: 127 }))
    return listed ?? this.part('chain_selector', make)
  }

  get has_macro_mappings(): boolean {
    return this.inner.some((held) => held.macro > 0 || held.read('is_enabled') === 0)
  }

  get variation_count(): number {
    return this.variations.length
  }

  override get view(): RackView {
    return this.part('view', () => new RackView(this.world, 'RackDevice.View'))
  }

  /** Only the outermost Drum Rack has pads. */
  get has_drum_pads(): boolean {
    for (let outer = this.rack; outer; outer = outer.rack) if (outer.can_have_drum_pads) return false
    return true
  }

  get drum_pads(): DrumPad[] {
    const make = (): DrumPad[] => times(128, (note) => new DrumPad(this.world, 'DrumPad', { note }))
    return this.has_drum_pads ? this.part('drum_pads', make) : []
  }

  get visible_drum_pads(): DrumPad[] {
    const first = this.view.drum_pads_scroll_position * 4
    return this.drum_pads.slice(first, first + 16)
  }

  override is(kind: string): boolean {
    return kind === 'nonDrumRack' && !this.can_have_drum_pads
  }

  override assign(name: string, value: unknown): void {
    if (name === 'selected_variation_index') itemAt(this.variations, value as number, 'variation')
    if (name === 'visible_macro_count') itemAt(this.macros, (value as number) - 1, 'macro')
    super.assign(name, value)
  }

  drive(macro: Parameter): void {
    for (const held of this.inner) if (held.driver === macro) held.follow(macro)
  }

  add_macro(): void {
    if (this.visible_macro_count >= this.macros.length) refuse('all macros are showing')
    this.visible_macro_count += 2 - (this.visible_macro_count % 2)
  }

  remove_macro(): void {
    if (this.visible_macro_count <= 1) refuse('the last macro cannot be hidden')
    this.visible_macro_count = Math.max(1, this.visible_macro_count - 2)
  }

  /** By the golden ratio, so that every macro moves and a run can be repeated. */
  randomize_macros(): void {
    this.turnMacros(
      this.macros.slice(0, this.visible_macro_count).map(({ value, min, max }, i) => {
        return min + (((value - min) / (max - min) + 0.618034 * (i + 1)) % 1) * (max - min)
      }),
    )
  }

  store_variation(): void {
    this.variations = [...this.variations, this.macroValues]
    this.selected_variation_index = this.last_variation = this.variations.length - 1
  }

  recall_selected_variation(): void {
    this.turnMacros(this.variations[this.selected_variation_index] ?? [])
    this.last_variation = this.selected_variation_index
  }

  recall_last_used_variation(): void {
    this.turnMacros(this.variations[this.last_variation] ?? [])
  }

  delete_selected_variation(): void {
    const index = this.selected_variation_index
    if (!this.variations[index]) return
    this.variations = this.variations.toSpliced(index, 1)
    this.selected_variation_index = Math.min(index, this.variations.length - 1)
  }

  insert_chain(index = -1): Chain {
    return this.addChain(chain(NEW_CHAIN, [], this.can_have_drum_pads ? { in_note: FIRST_PAD } : {}), index)
  }

  duplicate_chain(index: number): Chain {
    return this.addChain(itemAt(this.chains, index, 'chain').toData(), index + 1)
  }

  delete_chain(index: number): void {
    itemAt(this.chains, index, 'chain')
    this.setChains(this.chains.toSpliced(index, 1))
  }

  move_chain(from: number, to: number): void {
    this.setChains(moved(this.chains, from, to, 'chain'))
  }

  copy_pad(from: number, to: number): void {
    const copies = itemAt(this.drum_pads, from, 'pad').chains.map((held) => ({
      ...held.toData(),
      in_note: to,
    }))
    itemAt(this.drum_pads, to, 'pad').delete_all_chains()
    for (const copy of copies) this.addChain(copy, -1)
  }

  setChains(chains: Chain[]): void {
    this.owner?.checkNotFrozen()
    this.setChildren('chains', chains)
  }

  override toData(): DeviceData {
    return { ...super.toData(), drum_pads: undefined, variation_count: undefined }
  }

  private get macroValues(): number[] {
    return this.macros.map(({ value }) => value)
  }

  /** The parameters that its macros can drive. */
  private get inner(): Parameter[] {
    return this.allChains.flatMap(({ devices }) => devices).flatMap(({ parameters }) => parameters)
  }

  private turnMacros(values: readonly number[]): void {
    this.macros.forEach((macro, i) => macro.is_enabled && macro.turnTo(values[i] ?? macro.value))
  }

  private addChain(data: ChainData, index: number): Chain {
    const added = new Chain(this.world, data, this)
    this.setChains(inserted(this.chains, index, added))
    return added
  }
}
