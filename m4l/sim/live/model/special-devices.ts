// What some of Live's devices have beyond their parameters.
import { itemAt, refuse } from '../refusal.ts'
import { Device } from './device.ts'
import { IGNORED_ROUTING, type Routing } from './routing.ts'

const WAVETABLES: Record<string, string[]> = {
  Basics: ['Basic Shapes', 'Saw Dual'],
  Complex: ['Bit Ring', 'Octa', 'Riser'],
}

class Looper extends Device {
  stop = (): void => this.turn('Stop')
  record = (): void => this.turn('Record')
  play = (): void => this.turn('Play')
  overdub = (): void => this.turn('Overdub')
  clear = (): void => this.resize(0)
  undo = (): void => this.turn('Play')
  half_length = (): void => this.resize(0.5)
  double_length = (): void => this.resize(2)
  half_speed = (): void => this.resize(2)
  double_speed = (): void => this.resize(0.5)

  private resize(factor: number): void {
    this.write('loop_length', Number(this.read('loop_length') ?? 0) * factor)
  }

  private turn(state: string): void {
    const parameter = this.parameters.find(({ name }) => name === 'State')
    parameter?.write('value', parameter.value_items.indexOf(state))
    if (state === 'Record') this.write('loop_length', 4)
  }
}

class Wavetable extends Device {
  readonly oscillator_wavetable_categories = Object.keys(WAVETABLES)

  get oscillator_1_wavetables(): string[] {
    return this.tables(1)
  }

  get oscillator_2_wavetables(): string[] {
    return this.tables(2)
  }

  override assign(name: string, value: unknown): void {
    const [, n, what] = /^oscillator_(\d)_wavetable_(\w+)/.exec(name) ?? []
    if (what)
      itemAt(
        what === 'index' ? this.tables(Number(n)) : this.oscillator_wavetable_categories,
        value as number,
        what,
      )
    if (what === 'category') this.write(`oscillator_${n}_wavetable_index`, 0)
    super.assign(name, value)
  }

  private tables(n: number): string[] {
    return Object.values(WAVETABLES)[Number(this.read(`oscillator_${n}_wavetable_category`) ?? 0)] ?? []
  }
}

class Compressor extends Device {
  get available_input_routing_types(): Routing[] {
    const tracks = this.world.song.tracks.filter(({ has_audio_output }) => has_audio_output)
    return [
      { display_name: 'No Input', identifier: 0 },
      ...tracks.map(({ name, serial }) => ({ display_name: name, identifier: serial })),
    ]
  }

  get input_routing_type(): Routing | undefined {
    const choices = this.available_input_routing_types
    return choices.find(({ identifier }) => identifier === this.read('source')) ?? choices[0]
  }

  override assign(name: string, value: unknown): void {
    if (name !== 'input_routing_type') return super.assign(name, value)
    if (value === IGNORED_ROUTING) return
    const { identifier } = value as Routing
    if (!this.available_input_routing_types.some((each) => each.identifier === identifier))
      refuse('there is no such source')
    this.edit('source', identifier)
  }
}

export const SPECIAL_DEVICES: Record<string, typeof Device> = {
  LooperDevice: Looper,
  WavetableDevice: Wavetable,
  CompressorDevice: Compressor,
}
