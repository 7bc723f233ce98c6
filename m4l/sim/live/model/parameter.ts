import type { ParameterData } from '../../sets/format.ts'
import { refuse } from '../refusal.ts'
import type { World } from '../world.ts'
import type { Device } from './device.ts'
import { along, displayNumber, displayText } from './display.ts'
import { LiveObject, list, withMembers } from './object.ts'
import type { Rack } from './rack.ts'

const [AUTOMATED, OVERRIDDEN] = [1, 2]
const LOOKS = ['display_range', 'curve', 'labels', 'min_text', 'max_text'] as const

export class Parameter extends withMembers(
  LiveObject,
  { name: '', value: 0, min: 0, max: 1, is_quantized: 0, value_items: list<string>(), unit: '', macro: 0 },
  { automation_state: 0 },
) {
  constructor(world: World, data: ParameterData) {
    super(world, 'DeviceParameter', data)
    for (const name of ['value_items', 'display_range', 'labels']) this.write(name, data[name])
    if (data.automation_state) this.setAutomation(this.automation_state)
  }

  get original_name(): string {
    return (this.read('original_name') as string | undefined) ?? this.name
  }

  get default_value(): number {
    return this.clamp((this.read('default_value') as number | undefined) ?? 0)
  }

  get is_enabled(): boolean {
    const frozen = this.device && this.owner?.is_frozen
    return this.read('is_enabled') !== 0 && !this.driver && !frozen
  }

  get state(): number {
    if (!this.is_enabled) return 2
    const { device } = this
    return device && !device.is_active && device.parameters[0] !== this ? 1 : 0
  }

  get display_value(): number {
    return this.figureAt(this.value)
  }

  /** The macro that owns it. */
  get driver(): Parameter | undefined {
    return this.macro ? this.device?.rack?.macros[this.macro - 1] : undefined
  }

  override is(kind: string): boolean {
    return kind === (this.is_quantized ? 'quantized' : 'nonQuantized')
  }

  override assign(name: string, value: unknown): void {
    if (name === 'value') return this.turnTo(value as number)
    if (name === 'display_value') return this.turnTo(this.valueShownAs(value as number))
    if (name === 'automation_state') return this.setAutomation(value as number)
    // A macro keeps its number under any name; a plug-in's parameter has only the one name.
    if (name === 'name' && !this.parent?.isA('PluginDevice')) this.edit('original_name', this.original_name)
    this.edit(name, value)
    if (this.min > this.max) refuse('min must not be above max')
    this.value = this.clamp(this.value)
  }

  turnTo(value: number): void {
    if (!this.is_enabled) refuse(`"${this.name}" is disabled, so its value cannot be set`)
    this.checkRange(value)
    if (this.is_quantized && !Number.isInteger(value) && !this.world.byPerson)
      refuse(`"${this.name}" is quantized, and ${value} is not one of its steps`)
    const before = this.value
    this.value = this.is_quantized ? Math.round(value) : value
    if (this.value === before) return
    if (this.automation_state === AUTOMATED) this.setAutomation(OVERRIDDEN)
    if (this.parent?.isA('RackDevice')) (this.parent as Rack).drive(this)
  }

  /** Takes the place in its range that its macro has. */
  follow(macro: Parameter): void {
    const value = this.min + ((macro.value - macro.min) / (macro.max - macro.min)) * (this.max - this.min)
    this.value = this.clamp(this.is_quantized ? Math.round(value) : value)
    if (this.parent?.isA('RackDevice')) (this.parent as Rack).drive(this)
  }

  str_for_value(value: number): string {
    this.checkRange(value)
    const item = this.is_quantized ? this.value_items[Math.round(value - this.min)] : undefined
    const { labels, min_text, max_text } = this.looks
    const word = value === this.min ? min_text : value === this.max ? max_text : undefined
    const label = labels?.[Math.round(this.shareAt(value) * (labels.length - 1))]
    return item ?? word ?? label ?? displayText(this.curved(value), this.scale)
  }

  __str__(): string {
    return this.str_for_value(this.value)
  }

  re_enable_automation(): void {
    if (this.automation_state === OVERRIDDEN) this.setAutomation(AUTOMATED)
  }

  /** As when a plug-in gives one of its parameters another job: the object stays. */
  become(data: ParameterData): void {
    const replaced = ['name', 'original_name', 'min', 'max', 'value', 'default_value', 'is_quantized']
    for (const name of [...replaced, 'value_items', 'unit', ...LOOKS]) this.edit(name, data[name])
  }

  /** 0 takes the mapping away. */
  map_to_macro(macro: number): void {
    if (this.owner?.is_frozen) refuse('the track is frozen')
    this.macro = macro
    this.edit('is_enabled', undefined)
    if (macro !== 0) this.follow(this.driver ?? refuse(`there is no macro ${macro} in a rack around it`))
  }

  private get device(): Device | undefined {
    return this.parent?.isA('Device') ? (this.parent as Device) : undefined
  }

  private get scale(): string {
    if (this.unit !== 'dB' || this.device || this.min !== 0 || this.max !== 1) return this.unit
    return (this.parent?.read('sends') as Parameter[] | undefined)?.includes(this) ? 'send' : 'volume'
  }

  private get looks(): Pick<ParameterData, (typeof LOOKS)[number]> {
    return Object.fromEntries(LOOKS.map((name) => [name, this.read(name)]))
  }

  private shareAt(value: number): number {
    return this.max > this.min ? (value - this.min) / (this.max - this.min) : 0
  }

  /** What the unit is applied to: most of Live's raw ranges are 0 to 1, with a curve behind them. */
  private curved(value: number): number {
    const { display_range, curve = 'linear' } = this.looks
    return display_range ? along(display_range, curve, this.shareAt(value)) : value
  }

  private figureAt(value: number): number {
    return this.is_quantized ? value - this.min : displayNumber(this.curved(value), this.scale)
  }

  private valueShownAs(shown: number): number {
    let [low, high] = [this.min, this.max]
    const way = this.figureAt(low) > this.figureAt(high) ? -1 : 1
    if (shown * way < this.figureAt(low) * way || shown * way > this.figureAt(high) * way)
      refuse(`"${this.name}" cannot show ${shown}`)
    for (let step = 0; step < 60; step++) {
      const middle = (low + high) / 2
      if (this.figureAt(middle) * way < shown * way) low = middle
      else high = middle
    }
    return this.clamp(Number(high.toFixed(9)))
  }

  private setAutomation(state: number): void {
    this.automation_state = state
    const { overridden } = this.world
    if (state === OVERRIDDEN && !overridden.value.includes(this))
      overridden.value = [...overridden.value, this]
  }

  private checkRange(value: number): void {
    if (value < this.min || value > this.max)
      refuse(`${value} is outside the range of "${this.name}", ${this.min}..${this.max}`)
  }

  private clamp(value: number): number {
    return Math.min(this.max, Math.max(this.min, value))
  }
}
