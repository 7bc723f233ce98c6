import { LIMITS } from '../../../../../protocol/table.ts'
import { key, type Key } from '../fields.ts'
import type { Part } from './part.ts'

export const shortcuts: Part<Key> = {
  area: 'device',
  schema: key,
  items: LIMITS.shortcuts,
  keysOf: (device) => [device],
  describe: (_, after, id) => `${after ? 'Set' : 'Remove'} shortcut ${id}`,
}

export const pins: Part<Key> = {
  area: 'device',
  schema: key,
  items: String,
  keysOf: (device) => [device],
  describe: (_, after) => (after ? 'Pin a device' : 'Unpin a device'),
  problem: ({ length }) => length > LIMITS.pins && `at most ${LIMITS.pins} devices can be pinned`,
}
