import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { spellings } from './wire/addresses.ts'
import { readMessage } from './commands.ts'
import { Client, commands, decodePacket, fillAddress, type CommandEntry } from './index.ts'
import { compilePattern } from './wire/patterns.ts'

const STRIPS = 6

/** Each command as "name places value", or the cause of the refusal. */
function read(address: string, value: unknown = null, strips = STRIPS) {
  const reading = readMessage({ address, value }, strips)
  if ('cause' in reading) return reading.cause
  return reading.commands.map(({ name, at, value }) => [name, ...at, JSON.stringify(value)].join(' '))
}

describe('an address', () => {
  it('reaches its own command under every spelling in the table', () => {
    for (const [name, entry] of Object.entries<CommandEntry>(commands)) {
      for (const template of spellings(entry)) {
        const address = fillAddress(template, [2, 3, 4]).replace('*', 'x')
        const results = [null, 2, 120].map((value) => read(address, value))
        expect(results, address).not.toContain('unknown address')
        for (const result of results.filter(Array.isArray))
          expect(result[0].split(' ')[0], address).toBe(name)
      }
    }
  })

  it.each([
    ['/xyJoin', 3, 'xyJoin 3 null'],
    ['/default', 'val12', 'slotDefault 12 null'],
    ['/bval0', 1, 'deviceOn true'],
    ['/track3', null, 'slotShowTrack 3 null'],
    ['/mixer/300/send12', 2, 'stripSend 300 12 1'],
    ['/clipLaunch', '["1", 2]', 'clipLaunch [1,2]'],
    ['/metronome', 0, 'toggleMetronome null'],
    ['/clipStop', 0, 'clipStop 0'],
  ])('%s %j is understood', (address, value, command) => {
    expect(read(address, value)).toEqual([command])
  })

  it.each([
    ['/unmap1', 0],
    ['/param1', 'Filter Fr…'],
    ['/valStr1', 12],
    ['/track1', 'Bass'],
    ['/lblRefresh', 'Refresh'],
  ])('%s %j asks for nothing', (address, value) => {
    expect(read(address, value)).toEqual([])
  })

  it.each([
    ['/nothing', null, 'unknown address'],
    ['/val01', 0.5, 'unknown address'],
    ['/mixer/-1/vol', 0.5, 'unknown address'],
    ['/val33', 0.5, '33 is out of range'],
    ['/val0', 0.5, '0 is out of range'],
    ['/val1', NaN, 'expected a number'],
    ['/val1', Infinity, 'finite'],
    ['/val1', 'loud', 'expected a number'],
    ['/val1', null, 'expected a number'],
    ['/val1', new Uint8Array(4), 'blob'],
    ['/unmap1', NaN, 'expected a number'],
    ['/isPlaying', 1, 'does not take it'],
    ['/clipLaunch', '[0,', 'not JSON'],
    ['/clipLaunch', '[0,0.5]', 'expected a whole number'],
    ['/clipLaunch', '['.repeat(100_000), 'nests'],
  ])('%s is refused with its cause', (address, value, cause) => {
    expect(read(address, value)).toContain(cause)
  })

  it('may have brackets in its names, however many', () => {
    expect(read('/sceneRename', JSON.stringify([0, `\\"${'['.repeat(50)}`]))).toHaveLength(1)
  })
})

describe('a pattern', () => {
  it.each([
    ['/val{1,2}', ['slotValue 1 1', 'slotValue 2 1']],
    ['/val3?', ['slotValue 30 1', 'slotValue 31 1', 'slotValue 32 1']],
    ['/mixer/[0-1]/toggleMute', ['stripToggleMute 0 null', 'stripToggleMute 1 null']],
    ['/mixer/[!0-4]/vol', ['stripVolume 5 1']],
    ['/*default*val16', ['slotDefault 16 null', 'bankDefault 16 null']],
  ])('%s reaches what it names, once', (pattern, expected) => {
    expect(read(pattern, 1)).toEqual(expected)
  })

  it.each([
    '/unmap*',
    '/unmap[1]',
    '/shortcut?{Unmap,Map}',
    '/clip{Delete,Record,Launch}',
    '/bCtlRe?',
    '/mixer/*/enableRecord',
    '/{undo,swap1,mkMap1,xySplit1}',
    '/hs/*/delete',
    '/hs/tablet/1/revok?',
    '/sy?',
  ])('%s deletes, records and unmaps nothing', (pattern) => {
    expect(read(pattern, 1)).toContain('matches no address')
  })

  it('is refused whole when it is too wide, too long, broken, or wrong for one match', () => {
    expect(read('/mixer/*/*', 1, 400)).toContain('more than 512')
    expect(read(`/${'*'.repeat(300)}`, 1)).toContain('at most 256')
    expect(read('/val[1', 1)).toContain('stray [')
    expect(read('/{val1,tempo}', 0.5)).toContain('out of range')
  })

  it('gets an answer where backtracking would never end', () => {
    const [, test] = compilePattern(`/${'*a'.repeat(60)}${'{a,}'.repeat(30)}b`)
    expect(test('a'.repeat(200))).toBe(false)
  })

  it('matches as the same regular expression does', () => {
    const pieces = {
      a: 'a',
      b: 'b',
      '*': '.*',
      '?': '.',
      '[a-b]': '[ab]',
      '[!a]': '[^a]',
      '{a,bc,}': '(a|bc|)',
    }
    const pattern = fc.array(fc.constantFrom(...Object.entries(pieces)), { maxLength: 5 })
    fc.assert(
      fc.property(pattern, fc.stringMatching(/^[abc]{0,5}$/), (pairs, text) => {
        const [test] = compilePattern(pairs.map(([osc]) => osc).join(''))
        expect(test(text)).toBe(new RegExp(`^${pairs.map(([, regex]) => regex).join('')}$`).test(text))
      }),
      { seed: 1, numRuns: 2000 },
    )
  })
})

it('the typed client sends what the device reads back as the same values', () => {
  const heard: unknown[] = []
  const client = new Client((packet) =>
    heard.push(...decodePacket(packet).map((m) => read(m.address, m.value))),
  )
  client.hello({ slots: [1, 8] })
  client.send('slotMove', 2, 77, 0.3)
  client.send('trackColor', 5, 0x0000ff)
  client.send('trackMute', 5, false)
  client.send('play')
  expect(heard.flat()).toEqual([
    'syn "68 batch chunkAny hs"',
    'watch {"slots":[1,8]}',
    'slotMove 2 77 0.3',
    'trackColor 5 255',
    'trackMute 5 false',
    'play null',
  ])
})
