import { expect, it } from 'vitest'
import { readMessage } from './commands.ts'
import { commands, fillAddress, topics } from './table.ts'

function cause(address: string, value: unknown) {
  const reading = readMessage(
    { address, value: typeof value === 'object' ? JSON.stringify(value) : value },
    8,
  )
  return 'cause' in reading ? reading.cause : ''
}

it.each([
  [commands.slotEdit.address, { range: [0.5, 0.5] }, 'the two ends of a range must differ'],
  [commands.slotEdit.address, { momentary: 'yes' }, 'expected true or false'],
  ['/hs/watch', [{ topic: 'mixer', window: [0, 8], meters: 1 }], 'expected true or false'],
  ['/hs/tablet/1/name', ' ', 'expected a name'],
])('%s %j is refused in plain words', (address, value, words) => {
  expect(cause(fillAddress(address, [1]), value)).toBe(words)
})

it("no command is refused with a field's path, or in the schema library's words", () => {
  const atoms = [
    null,
    true,
    -1,
    0.5,
    '',
    'x',
    'x'.repeat(2000),
    [],
    {},
    [1],
    ['x', 'x'],
    Array(300).fill('x'),
  ]
  const causes = new Set<string>()
  for (const { address, argument } of Object.values(commands)) {
    const keys = argument.shape.match(/\w+/g) ?? []
    for (const atom of atoms) {
      const objects = keys.flatMap((key) => [{ [key]: atom }, { name: 'x', [key]: atom }])
      const watches =
        address === '/hs/watch' ? Object.keys(topics).map((topic) => [{ topic, window: atom }]) : []
      for (const value of [atom, [atom, atom], ...objects, ...watches])
        causes.add(cause(fillAddress(address, [1, 1, 1]), value))
    }
  }
  expect(causes.size).toBeGreaterThan(40)
  expect([...causes].filter((text) => /\(at |Invalid|received|undefined|\[object/.test(text))).toEqual([])
})
