import { expect, it } from 'vitest'
import { readMessage } from '../../../protocol/commands.ts'
import {
  allowed,
  fillAddress,
  gather,
  NO_RULES,
  SERVER_FEATURES,
  type Rules,
} from '../../../protocol/table.ts'
import { openHub } from '../../../test/harness/hub.ts'

const ARGUMENTS = [1, '[60,0]', '10.0.0.9', '{"address":"10.0.0.9"}', '{"areas":null,"tracks":null}']

it.each<Partial<Rules>>([{}, { locked: true }, { areas: [] }, { areas: ['mixer'] }, { tracks: ['Bass'] }])(
  "under %j the server's own commands are refused as their declarations say",
  (restriction) => {
    const rules = { ...NO_RULES, ...restriction }
    const { join, hub, clock } = openHub()
    const tablet = join(['hs'], { tablet: '1' })
    for (const connection of hub.connections) connection.setRules(rules)
    for (const [name, entry] of Object.entries(gather(SERVER_FEATURES, 'commands'))) {
      // It may name only itself whatever its limits, and may limit only another.
      const address = fillAddress(entry.address, [name === 'renameTablet' ? 1 : 2])
      const value = ARGUMENTS.find((value) => 'commands' in readMessage({ address, value }, 0))
      expect(value, address).toBeDefined()
      tablet.raw(address, value)
      clock.advance(20)
      expect(tablet.errors.splice(0).length === 0, address).toBe(allowed(rules, entry))
    }
  },
)
