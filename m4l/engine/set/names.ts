// Reading and matching many names without an observer on each.
import type { Live } from '../live/live.ts'
import type { Id } from '../live/lom.ts'
import type { Job } from '../live/scheduler.ts'
import type { Device } from './banks.ts'
import { folded } from './letters.ts'
import { locate } from './location.ts'
import type { Parameter } from './parameters.ts'

/** Empty once the device is deleted. */
export const parametersOf = (live: Live, device: Device): readonly Parameter[] =>
  locate(live, device) ? live.get(device, 'parameters') : []

export function* readNames<Named extends Id>(
  live: Live,
  list: () => readonly Named[],
): Job<Map<Named, string>> {
  const names = new Map<Named, string>()
  yield* live.scheduler.each(list, (id) => names.set(id, live.get(id as Id as Id<'Device'>, 'name')))
  return names
}

export { folded }

export const searchWords = (query: string): string[] => folded(query).match(/\S+/g) ?? []
