// What a device has beside its parameters, as far as Cycling '74's reference gives it to Max.
import type { Extra } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { refuse } from '../../refusal.ts'
import type { Device } from '../../set/banks.ts'
import { setting, type Action } from '../../runtime/writer.ts'

type Choosable = Extra & { choose(index: number): Action }

const as = <Class extends string>(device: Device): Id<Class> => device as number as Id<Class>

function ofWavetable(live: Live, device: Id<'WavetableDevice'>): Choosable[] {
  return ([1, 2] as const).flatMap((n) => {
    const [category, table] = [
      `oscillator_${n}_wavetable_category`,
      `oscillator_${n}_wavetable_index`,
    ] as const
    const entry = (key: typeof category | typeof table, label: string, choices: string[]): Choosable => ({
      key,
      label,
      choices,
      chosen: live.get(device, key),
      choose: (index) => setting(device, key, index),
    })
    return [
      entry(category, `Osc ${n} category`, live.get(device, 'oscillator_wavetable_categories')),
      entry(table, `Osc ${n} wavetable`, live.get(device, `oscillator_${n}_wavetables`)),
    ]
  })
}

function ofCompressor(live: Live, device: Id<'CompressorDevice'>): Choosable[] {
  const now = live.get(device, 'input_routing_type')
  const sources = live.memo(`sidechains ${device}`, () => {
    live.get(live.song, 'tracks')
    live.scheduler.beforeRead()
    return live.fresh(device, 'available_input_routing_types')
  })
  const chosen = sources.findIndex(({ identifier }) => identifier === now?.identifier)
  const choose = (index: number): Action => setting(device, 'input_routing_type', sources[index])
  return [
    {
      key: 'sidechain',
      label: 'Sidechain from',
      choices: sources.map(({ display_name }) => display_name),
      chosen,
      choose,
    },
  ]
}

function ofSimpler(live: Live, device: Id<'SimplerDevice'>): Choosable[] {
  const choose = (index: number): Action => setting(device, 'playback_mode', index)
  return [
    {
      key: 'mode',
      label: 'Mode',
      choices: ['Classic', 'One-Shot', 'Slice'],
      chosen: live.get(device, 'playback_mode'),
      choose,
    },
  ]
}

function ofPlugin(live: Live, device: Id<'PluginDevice'>): Choosable[] {
  const choices = live.get(device, 'presets')
  const choose = (index: number): Action => setting(device, 'selected_preset_index', index)
  return choices.length > 1
    ? [{ key: 'preset', label: 'Preset', choices, chosen: live.get(device, 'selected_preset_index'), choose }]
    : []
}

const BY_TYPE: Record<string, (live: Live, device: never) => Choosable[]> = {
  WavetableDevice: ofWavetable,
  CompressorDevice: ofCompressor,
  SimplerDevice: ofSimpler,
  PluginDevice: ofPlugin,
}

function choosables(live: Live, device: Device): Choosable[] {
  if (live.isUnreadable(device)) return []
  const own = BY_TYPE[live.type(device)]?.(live, device as never) ?? []
  if (!live.get(device, 'can_compare_ab')) return own
  const choose = (index: number): Action => setting(device, 'is_using_compare_preset_b', index === 1)
  return [
    ...own,
    {
      key: 'compare',
      label: 'Compare',
      choices: ['A', 'B'],
      chosen: Number(live.get(device, 'is_using_compare_preset_b')),
      choose,
    },
  ]
}

export const extrasOf = (live: Live, device: Device): Extra[] =>
  choosables(live, device).map(({ key, label, choices, chosen }) => ({ key, label, choices, chosen }))

export function chooseExtra(live: Live, device: Device, key: string, index: number): Action {
  const extra =
    choosables(live, device).find((each) => each.key === key) ?? refuse('that device has no such setting')
  return index < extra.choices.length ? extra.choose(index) : refuse('there is no such choice')
}

export const isLooper = (live: Live, device: Device): boolean => live.type(device) === 'LooperDevice'

export const asLooper = (live: Live, device: Device): Id<'LooperDevice'> =>
  isLooper(live, device) ? as(device) : refuse('that device is not a Looper')
