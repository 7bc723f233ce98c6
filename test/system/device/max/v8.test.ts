import { describe, expect, test } from 'vitest'
import { Realm } from '../../../../m4l/sim/max/realm.ts'
import { openToy } from './toy.ts'
import type { Toy } from './toy.ts'

const saying =
  (...texts: string[]): Toy['wire'] =>
  (patch, script, ready) =>
    texts.toReversed().forEach((text) => patch.say(ready, 0, text, script))

describe('a [v8] script', () => {
  test("has none of the web's or Node's globals, and nothing newer than ES2022", async () => {
    const absent =
      `setTimeout queueMicrotask console TextEncoder TextDecoder URL atob structuredClone performance
      crypto process Buffer [].toSorted [].toReversed [].with [].findLast Object.groupBy`.split(/\s+/)
    const types = absent.map((name) => `typeof ${name}`)
    const toy = await openToy({ script: `function bang() { post(...new Set([${types}]), [7].at(-1)) }` })
    expect(toy.posts()).toEqual(['undefined 7'])
  })

  test('has nothing that needs ICU', async () => {
    const absent = `Intl ''.normalize ''.localeCompare ''.toLocaleLowerCase (1).toLocaleString`.split(' ')
    const toy = await openToy({
      script: String.raw`function bang() {
        post(...new Set([${absent.map((name) => `typeof ${name}`)}]), RegExp('a', 'i').test('A'))
        try { new RegExp('\\p{L}', 'u') } catch (fault) { post(fault.name) }
      }`,
    })
    expect(toy.posts()).toEqual(['undefined true', 'SyntaxError'])
    expect(() => new Realm(toy.clock).run(String.raw`function unused() { /\p{L}/u }`, 'toy.js')).toThrow(
      'Invalid property name',
    )
  })

  test('gets each kind of message in its own function', async () => {
    const names = ['foo', 'msg_int', 'msg_float', 'list', 'bang']
    const toy = await openToy({
      script: `${names.map((name) => `function ${name}(...args) { post('${name}', ...args) }`).join('\n')}
        function anything(...args) { post('anything', messagename, ...args) }`,
      wire: saying('foo 1 a', '3', '0.5', '1 2', 'other 4'),
    })
    expect(toy.posts()).toEqual([
      'bang',
      'foo 1 a',
      'msg_int 3',
      'msg_float 0.5',
      'list 1 2',
      'anything other 4',
    ])
  })

  test.each([
    ['inside a wrapper', '(() => { function bang() {} })()', 'understand "bang"'],
    ['assigned to globalThis', 'globalThis.bang = () => {}', 'understand "bang"'],
    ['that throws', 'function bang() { throw new Error("oops") }', 'oops'],
    ['that uses outlet.apply', 'function bang() { outlet.apply(null, [0, 1]) }', 'can crash Live'],
    [
      'with outlets declared by let',
      'let outlets = 2; function bang() { outlet(1, 5) }',
      'bad outlet index 1',
    ],
    ['that sends a nested list', 'function bang() { outlet(0, ["a", [1]]) }', 'cannot send [1]'],
    ['that sends too long a string', 'function bang() { outlet(0, "x".repeat(32768)) }', 'at most 32767'],
  ])('fails with a handler %s', async (_, script, error) => {
    expect((await openToy({ script })).takeErrors()).toEqual([expect.stringContaining(error)])
  })

  test('never hears a reserved word', async () => {
    const script = 'function bang() {} function refresh() { post("heard") }'
    const toy = await openToy({ script, wire: saying('refresh') })
    expect(toy.posts()).toEqual([])
    expect(toy.takeErrors()).toEqual([expect.stringContaining('"refresh" never reaches')])
  })

  test('cannot use Live before the device is ready', async () => {
    const toy = await openToy({
      script: 'function loadbang() { new LiveAPI("live_set") } function bang() {}',
    })
    expect(toy.takeErrors()).toContainEqual(expect.stringContaining('not initialized'))
  })

  test('may hear the ready bang twice', async () => {
    const toy = await openToy({
      script: 'function bang() { post("hi") }',
      quirks: { readyBangRepeats: true },
    })
    expect(toy.posts()).toEqual(['hi', 'hi'])
  })

  test('adds a symbol for each distinct string that it sends, and another set does not free them', async () => {
    const toy = await openToy({
      script:
        'function bang() { for (let i = 0; i < 20; i++) outlet(0, ["s" + i % 5, i, new String("o" + i)]) }',
    })
    const ours = () => [...toy.max.symbols].filter((symbol) => /^[so]\d+$/.test(symbol))
    await toy.reopen()
    expect(ours()).toEqual(['s0', 's1', 's2', 's3', 's4'])
  })

  test('has its operations counted by the turn, and each one blocks', async () => {
    const toy = await openToy({
      script: `let song
        const read = (times) => { while (times--) song.get('tempo') }
        const task = new Task(() => read(9))
        function bang() { song = new LiveAPI('live_set'); read(2); task.schedule(10) }`,
    })
    const { operations } = toy.stats()
    const began = performance.now()
    toy.opCost = 2
    toy.clock.advance(10)
    expect(performance.now() - began).toBeGreaterThanOrEqual(18)
    expect(toy.stats()).toMatchObject({ operations: operations + 9, longestTurn: 9 })
    expect(toy.stats().longestTurn).toBe(0)
  })
})

describe('a Task', () => {
  const script = `let last = Date.now()
    const task = new Task(() => { post(Date.now() - last); last = Date.now() })
    function bang() { task.interval = 100; task.repeat() }
    function notifydeleted() { task.freepeer() }`

  test('is sometimes late and never early', async () => {
    const toy = await openToy({ script, quirks: { taskJitterMs: 10 } })
    toy.clock.advance(1000)
    const gaps = toy.posts().slice(1).map(Number)
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(100)
    expect(Math.max(...gaps)).toBeGreaterThan(105)
  })

  test('stands still while the audio engine is off', async () => {
    const toy = await openToy({ script })
    toy.clock.advance(0)
    toy.stall('timers')
    toy.clock.advance(5000)
    toy.resume()
    expect(toy.posts()).toEqual(['0', '5000'])
  })

  test('is never collected until it is freed', async () => {
    const toy = await openToy({
      script: 'function bang() { new Task(() => {}); new Task(() => {}).freepeer() }',
    })
    await toy.reopen()
    expect(toy.stats().tasks).toBe(2)
  })

  test('must be cancelled when its script is deleted', async () => {
    const toy = await openToy({ script: 'function bang() { new Task(() => {}).schedule(50) }' })
    await toy.removeDevice(toy.device)
    expect(toy.takeErrors()).toEqual([expect.stringContaining('still scheduled')])
  })
})

describe('a patcher', () => {
  test.each<[string, Toy['wire'], string]>([
    ['an unknown object', (patch) => patch.object('nonesuch', 1, 1), 'No such object'],
    ['a cord from an outlet that the script lacks', (patch, v8) => patch.cord(v8, 1, v8), 'out of range'],
    [
      'a loop',
      (patch, _, ready) => patch.cord(patch.say(ready, 0, 'a'), 0, { id: 'obj-3' }),
      'stack overflow',
    ],
  ])('fails with %s', async (_, wire, error) => {
    const toy = await openToy({ script: 'function bang() {}', wire })
    expect(toy.takeErrors()).toEqual([expect.stringContaining(error)])
  })

  test('cuts a long list in an object that rebuilds it', async () => {
    const toy = await openToy({
      script:
        'function bang() { outlet(0, Array(1000).fill(1)) } function back(...list) { post(list.length) }',
      wire(patch, script) {
        const prepend = patch.object('prepend back', 1, 1)
        patch.cord(script, 0, prepend)
        patch.cord(prepend, 0, script)
      },
    })
    expect(toy.posts()).toEqual(['255'])
  })
})
