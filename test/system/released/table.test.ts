// The API walk proves that every address in the table works. This keeps the released ones in it.
import { expect, test } from 'vitest'
import { readMessage } from '../../../protocol/commands.ts'
import * as protocol from '../../../protocol/index.ts'
import { spellings } from '../../../protocol/wire/addresses.ts'
import { released } from './fixture.ts'

const EXPORTS = released('exports')
/** The lowest and the highest of each place. */
const endsOf = (template: string) =>
  [0, 1].map((end) =>
    [...template.matchAll(/\{(\w+)\}/g)].map(([, place]) => EXPORTS.PLACES.value[place][end]),
  )

test('each command is read as it was, in every spelling and at both ends of its places', () => {
  for (const { wire, accepts, commands } of released('commands')) {
    for (const [name, templates] of Object.entries<string[]>(commands)) {
      expect(protocol.commands[name].argument.wire, name).toBe(wire)
      for (const [template, at] of templates.flatMap((one) => endsOf(one).map((at) => [one, at] as const))) {
        const address = protocol.fillAddress(template, at).replace('*', 'suffix')
        // What was sent, and what it meant unless it was a button's release.
        for (const [value, ...meant] of accepts) {
          expect(readMessage({ address, value }, 16), `${address} ${value}`).toMatchObject({
            commands: meant.map((value) => ({ name, at, value })),
          })
        }
      }
    }
  }
})

test('each state keeps its addresses, its type on the wire and its framing', () => {
  for (const [name, { aliases = [], ...entry }] of Object.entries(released('states'))) {
    expect(protocol.states[name], name).toMatchObject(entry)
    expect(spellings(protocol.states[name]), name).toEqual(expect.arrayContaining(aliases))
  }
})

/** The same, but a list may have gained entries at its end, and an object members. */
function atLeast(value: unknown) {
  if (typeof value !== 'object' || value === null) return value
  return expect.objectContaining(
    Object.fromEntries(Object.entries(value).map(([key, held]) => [key, atLeast(held)])),
  )
}

test('each exported value is there: a constant as it was, a limit no tighter, a table with its entries', () => {
  const { LIMITS, PLACES, ...others } = EXPORTS
  for (const [name, was] of Object.entries(others)) {
    const now = protocol[name]
    if (was === 'function') expect(now, name).toBeTypeOf('function')
    else if (was.keys)
      expect(
        was.keys.filter((key) => !now?.[key]),
        name,
      ).toEqual([])
    else expect(now, name).toEqual(atLeast(was.value))
  }
  for (const [name, most] of Object.entries<number>(LIMITS.value))
    expect(protocol.LIMITS[name], name).toBeGreaterThanOrEqual(most)
  for (const [name, [least, most]] of Object.entries<number[]>(PLACES.value))
    expect([protocol.PLACES[name][0], protocol.PLACES[name][1] >= most], name).toEqual([least, true])
})

test('a program can still declare entries of its own', () => {
  const { command, commands, out, state, within } = protocol
  const level = command('/mine/level', commands.move.argument, 'A level.', { stream: true })
  expect(within('mixer', { level })).toMatchObject({
    level: { address: '/mine/level', doc: 'A level.', stream: true, area: 'mixer' },
  })
  expect(state('/mine/name', out.text, 'A name.', { event: true })).toMatchObject({ event: true })
})
