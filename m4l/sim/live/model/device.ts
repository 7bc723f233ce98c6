import { MidiOutput } from './midi-output.ts'
import { onOff } from '../../sets/builders.ts'
import type { Bank, DeviceData, ParameterData, StoredData } from '../../sets/format.ts'
import { inserted, itemAt, moved, refuse } from '../refusal.ts'
import type { World } from '../world.ts'
import { LiveObject, list, withMembers } from './object.ts'
import { Parameter } from './parameter.ts'
import type { DeviceHolder, Rack } from './rack.ts'

export const INSTRUMENT = 1
const AUDIO_EFFECT = 2
export const MIDI_EFFECT = 4

function typeOfClass(name: string): number {
  if (/^Midi|MidiEffect/.test(name)) return MIDI_EFFECT
  const plays = /Instrument|^DrumGroup|Simpler|Sampler|^(Operator|UltraAnalog|Drift|Collision|DrumCell)$/
  return plays.test(name) ? INSTRUMENT : AUDIO_EFFECT
}

const CC_CONTROL = 'MidiCcControl'

function typeOf({ quirks }: World, data: DeviceData): string {
  if (data.class_name !== CC_CONTROL) return data.type
  return quirks.ccControlHasType ? 'CcControlDevice' : 'Device'
}

/** CC Control refuses a script every member. It is an error only where the script could have known. */
export function isClosedToMax(object: LiveObject, member: string): boolean {
  if (object.lomClass === 'CcControlDevice') refuse(`CC Control has no member "${member}"`)
  return object instanceof Device && object.class_name === CC_CONTROL
}

export class Device extends withMembers(
  LiveObject,
  { name: '', parameters: list<Parameter>() },
  { class_name: '', device_type: 0, presets: list<string>() },
) {
  constructor(world: World, data: DeviceData) {
    super(world, typeOf(world, data), data)
    if (data.presets) this.presets = data.presets
    this.adopt('parameters', this.parametersFrom(data))
  }

  get type(): number {
    return this.device_type || typeOfClass(this.class_name)
  }

  get class_display_name(): unknown {
    return this.read('class_display_name') ?? this.name
  }

  get is_active(): boolean {
    return this.parameters[0]?.value !== 0 && (this.rack?.is_active ?? true)
  }

  get view(): LiveObject {
    return this.part('view', () => new LiveObject(this.world, 'Device.View'))
  }

  /** The rack that it is directly in. */
  get rack(): Rack | undefined {
    return this.parent?.isA('Chain') ? (this.parent.parent as Rack | undefined) : undefined
  }

  override assign(name: string, value: unknown): void {
    if (name === 'selected_preset_index') itemAt(this.presets, value as number, 'preset')
    if (name === 'is_using_compare_preset_b' && !this.read('can_compare_ab'))
      refuse('it cannot compare presets')
    super.assign(name, value)
  }

  /** The device stays, and so does "Device On"; all its other parameters are new objects. */
  load_preset(preset: DeviceData): void {
    this.name = preset.name
    this.setParameters([...this.parameters.slice(0, 1), ...this.parametersFrom(preset).slice(1)])
  }

  add_parameter(data: ParameterData, index = -1): Parameter {
    const added = new Parameter(this.world, data)
    this.setParameters(inserted(this.parameters, index, added))
    return added
  }

  remove_parameter(index: number): void {
    itemAt(this.parameters, index, 'parameter')
    this.setParameters(this.parameters.toSpliced(index, 1))
  }

  move_parameter(from: number, to: number): void {
    this.setParameters(moved(this.parameters, from, to, 'parameter'))
  }

  /** Puts it in a new rack, which takes its place. */
  group_device(): Rack {
    return (this.parent as DeviceHolder).wrap(this)
  }

  override toData(): DeviceData {
    return { ...super.toData(), name: this.name, view: undefined }
  }

  private setParameters(parameters: Parameter[]): void {
    this.owner?.checkNotFrozen()
    this.setChildren('parameters', parameters)
  }

  private parametersFrom({ parameters = [onOff('Device On')] }: DeviceData): Parameter[] {
    return parameters.map((data) => new Parameter(this.world, data))
  }
}

export class MaxDevice extends withMembers(Device, {}, { banks: list<Bank>(), file_name: '' }) {
  /** Whether a patcher is running in it. */
  loaded = false
  /** Stored parameters by long name. */
  readonly stored: Map<string, unknown>
  /** The targets of its persistent [live.object] boxes. */
  readonly objects = new Map<string, LiveObject>()
  ids: StoredData['ids'] | undefined

  constructor(world: World, data: DeviceData) {
    super(world, data)
    if (data.banks) this.banks = data.banks
    this.file_name ||= data.name
    this.stored = new Map(Object.entries(data.stored?.parameters ?? {}))
    this.ids = data.stored?.ids && [...data.stored.ids]
  }

  /** Not among its stored values, since a copy of the device starts with no routing. */
  private readonly output = new MidiOutput(this.world, 'DeviceIO').attached(this, 'midi_outputs')

  get midi_outputs(): MidiOutput[] {
    return [this.output]
  }

  get_bank_count(): number {
    return this.banks.length
  }

  get_bank_name(index: number): string {
    return itemAt(this.banks, index, 'bank').name
  }

  get_bank_parameters(index: number): number[] {
    const bestOf = this.banks[0]?.parameters ?? []
    return index === -1 ? bestOf : itemAt(this.banks, index, 'bank').parameters
  }

  override toData(): DeviceData {
    if (!this.ids) return super.toData()
    const kept = [...this.objects].filter(([, target]) => target.alive)
    const stored: StoredData = {
      parameters: structuredClone(Object.fromEntries(this.stored)),
      objects: Object.fromEntries(kept.map(([box, { path }]) => [box, { ref: path }])),
      ids: [...this.ids],
    }
    return { ...super.toData(), stored }
  }
}
