import { refuse } from '../refusal.ts'
import { ifAlive, LiveObject, withMembers } from './object.ts'
import type { Chain, Rack } from './rack.ts'

/** The note of the pad at the bottom left, C1. */
export const FIRST_PAD = 36
const NOTE_NAMES = 'C C# D D# E F F# G G# A A# B'.split(' ')

export class RackView extends withMembers(
  LiveObject,
  {},
  { drum_pads_scroll_position: FIRST_PAD / 4, is_showing_chain_devices: 1 },
) {
  get selected_chain(): Chain | null {
    return (
      ifAlive(this.read('selected_chain') as Chain | undefined) ?? (this.parent as Rack).chains[0] ?? null
    )
  }

  set selected_chain(chain: Chain | null) {
    if (chain?.parent !== this.parent) refuse('the chain is not in this rack')
    this.write('selected_chain', chain)
  }

  get selected_drum_pad(): unknown {
    return this.read('selected_drum_pad') ?? (this.parent as Rack).drum_pads[FIRST_PAD]
  }

  set selected_drum_pad(pad: unknown) {
    this.write('selected_drum_pad', pad)
  }
}

export class DrumPad extends withMembers(LiveObject, {}, { note: 0 }) {
  get chains(): Chain[] {
    return this.rack.chains.filter((chain) => chain.read('in_note') === this.note)
  }

  get name(): string {
    const { chains, note } = this
    if (chains.length > 1) return 'Multi'
    return chains[0]?.name ?? `${NOTE_NAMES[note % 12]}${Math.floor(note / 12) - 2}`
  }

  get mute(): number {
    return this.chains[0]?.mute ?? 0
  }

  get solo(): number {
    return this.chains[0]?.solo ?? 0
  }

  override assign(name: string, value: unknown): void {
    for (const chain of this.chains) chain.assign(name, value)
  }

  delete_all_chains(): void {
    const own = this.chains
    this.rack.setChains(this.rack.chains.filter((chain) => !own.includes(chain)))
  }

  private get rack(): Rack {
    return this.parent as Rack
  }
}
