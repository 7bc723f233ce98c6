// A device's parameters in banks of 16, as the standard API numbers them.
import { LIMITS } from '../../../protocol/table.ts'
import { toCount, toText } from '../live/atoms.ts'
import type { Live } from '../live/live.ts'
import type { Id, Maybe } from '../live/lom.ts'
import { mapAll } from '../live/signals.ts'
import type { Parameter } from './parameters.ts'

export type Device = Id<'Device'>

export interface Bank {
  /** Null for a plain page. */
  name: string | null
  /** 0 is a gap. */
  parameters: readonly Maybe<'DeviceParameter'>[]
}

const HALF = LIMITS.bankSize / 2

export function asRack(live: Live, device: Device): Maybe<'RackDevice'> {
  return live.type(device) === 'RackDevice' ? (device as number as Id<'RackDevice'>) : 0
}

export function chainsOf(live: Live, rack: Id<'RackDevice'>): Id<'Chain'>[] {
  return [...live.get(rack, 'chains'), ...live.get(rack, 'return_chains')]
}

export const onSwitchOf = (live: Live, device: Device): Maybe<'DeviceParameter'> =>
  live.get(device, 'parameters')[0] ?? 0

/** All but the on switch. */
export const controlsOf = (live: Live, device: Device): Parameter[] => live.get(device, 'parameters').slice(1)

export function chunks<T>(items: readonly T[], size: number = LIMITS.bankSize): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  )
}

const pagesOf = (parameters: readonly Parameter[]): Bank[] =>
  chunks(parameters).map((page) => ({ name: null, parameters: page }))

/** Never empty. */
export function banksOf(live: Live, device: Device): Bank[] {
  return live.memo(`banks ${device}`, () => {
    const own = ownBanksOf(live, device)
    const banks = own.length > 0 ? own : pagesOf(controlsOf(live, device))
    return banks.length > 0 ? banks : [{ name: null, parameters: [] }]
  })
}

/** A rack's macros, or the banks that a Max device declares. */
export function ownBanksOf(live: Live, device: Device): Bank[] {
  const rack = asRack(live, device)
  if (rack) {
    const macros = controlsOf(live, device).slice(0, live.get(rack, 'visible_macro_count'))
    return macros.length <= LIMITS.bankSize
      ? [macroBank('Macros', macros)]
      : chunks(macros).map((some, i) => {
          const first = i * LIMITS.bankSize + 1
          return macroBank(`Macros ${first}-${first + some.length - 1}`, some)
        })
  }
  return live.type(device) === 'MaxDevice' ? maxBanksOf(live, device) : []
}

/** In two even rows, as Live lays them out. */
function macroBank(name: string, macros: Parameter[]): Bank {
  const half = Math.ceil(macros.length / 2)
  return { name, parameters: twoRows(macros.slice(0, half), macros.slice(half)) }
}

function maxBanksOf(live: Live, device: Device): Bank[] {
  const maxDevice = device as number as Id<'MaxDevice'>
  const all = live.get(device, 'parameters')
  const asked = <T>(what: string, ask: () => T): T =>
    live.memo(`${what} ${device}`, () => {
      live.get(device, 'parameters')
      return ask()
    })
  const count = asked('bank count', () => toCount(live.ask(maxDevice, 'get_bank_count')))
  const rows = mapAll(Array.from({ length: count }), (_, bank) => ({
    name: asked(`bank name ${bank}`, () => toText(live.ask(maxDevice, 'get_bank_name', bank))),
    parameters: asked(`bank ${bank}`, () => live.ask(maxDevice, 'get_bank_parameters', bank))
      .slice(0, HALF)
      .map((index): Maybe<'DeviceParameter'> => all[Number(index)] ?? 0),
  }))
  return chunks(rows, 2).map((pair) => ({
    name: pair.map(({ name }) => name).join(' / '),
    parameters: twoRows(pair[0]?.parameters ?? [], pair[1]?.parameters ?? []),
  }))
}

function twoRows(top: Bank['parameters'], bottom: Bank['parameters']): Bank['parameters'] {
  return bottom.length > 0 ? [...Array.from({ length: HALF }, (_, i) => top[i] ?? 0), ...bottom] : top
}
