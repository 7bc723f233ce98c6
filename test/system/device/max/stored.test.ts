import { describe, expect, test } from 'vitest'
import { HIDDEN, STORED_ONLY } from '../../../../m4l/device/patch.ts'
import { openToy } from './toy.ts'
import type { Toy } from './toy.ts'

/** Posts how often it has been loaded, as far as its dict knows. */
const COUNTER = `let dict
  function named(name) { dict = new Dict(name) }
  function bang() { post(Number(dict.get('loads'))); dict.set('loads', dict.get('loads') + 1) }`

function withDict({ name = '---state', listed = true, invisible = STORED_ONLY } = {}): Toy['wire'] {
  return (patch, script) => {
    const dict = patch.parameter(
      'state',
      { parameter_type: 3, parameter_invisible: invisible },
      (parameter) => patch.object(`dict ${name} @parameter_enable 1`, 2, 5, parameter),
    )
    if (!listed) delete patch.parameters[dict.id]
    patch.say(patch.object('loadbang', 1, 1), 0, `named ${name}`, script)
  }
}

describe('a dict', () => {
  test.each([
    ['is saved with the set', {}, '1'],
    ['is lost if the patcher does not list it', { listed: false }, '0'],
    ['is lost if it is hidden', { invisible: HIDDEN }, '0'],
  ])('%s', async (_, options, loads) => {
    const toy = await openToy({ script: COUNTER, wire: withDict(options) })
    await toy.reopen()
    expect(toy.posts()).toEqual(['0', loads])
  })

  test('is still empty at loadbang', async () => {
    const script = COUNTER.replace('new Dict(name)', '$&; post("early", dict.stringify())')
    const toy = await openToy({ script, wire: withDict() })
    await toy.reopen()
    expect(toy.posts()).toEqual(['early {}', '0', 'early {}', '1'])
  })

  test('is not found by a name with three dashes in a script', async () => {
    const toy = await openToy({ script: COUNTER.replace('Dict(name)', 'Dict("---state")'), wire: withDict() })
    expect(toy.stats().undoSteps).toBe(0)
  })

  test.each([
    ['belongs to one copy if its name begins with three dashes', '---state', '1'],
    ['is shared by all copies under any other name', 'state', '2'],
  ])('%s', async (_, name, loads) => {
    const toy = await openToy({ script: COUNTER, wire: withDict({ name }) })
    const second = await toy.addDevice()
    second.bang()
    toy.device.bang()
    expect(toy.posts()).toEqual(['0', '0', '1', loads])
  })

  test('makes an undo step with each change, which Undo may take back unannounced', async () => {
    const toy = await openToy({ script: COUNTER, wire: withDict(), quirks: { undoRevertsStoredState: true } })
    expect(toy.stats().undoSteps).toBe(1)
    toy.live.call('live_set', 'undo')
    toy.device.bang()
    expect(toy.posts()).toEqual(['0', '0'])
  })

  test('is wiped by a second Dict of its name', async () => {
    const script = `${COUNTER}; function bang() { dict.set('a', 1); new Dict(dict.name); post(dict.stringify()) }`
    expect((await openToy({ script, wire: withDict() })).posts()).toEqual(['{}'])
  })

  test('gives null for no keys and a scalar for a list of one, and nests at ::', async () => {
    const toy = await openToy({
      script: `function bang() {
        const dict = new Dict('scratch'), none = dict.getkeys()
        dict.set('a::b', [5])
        post(JSON.stringify([none, dict.getkeys(), dict.get('a::b'), dict.get('a')]))
      }`,
    })
    expect(toy.posts()).toEqual(['[null,"a",5,{"b":[5]}]'])
  })

  test('cannot be changed from a notification', async () => {
    const script = `${COUNTER}; let api
      function bang() { api = new LiveAPI(([, tempo]) => tempo === 99 && dict.set('a', 1), 'live_set'); api.property = 'tempo' }`
    const toy = await openToy({ script, wire: withDict() })
    toy.live.set('live_set', 'tempo', 99)
    toy.clock.advance(100)
    expect(toy.takeErrors()).toEqual([expect.stringContaining('notifications')])
  })
})

test.each([
  ['a persistent [live.object] keeps its target', 1, 'live_set tracks 1'],
  ['any other [live.object] forgets its target', 0, 'nothing'],
])('%s when the set is opened again', async (_, _persistence, target) => {
  const toy = await openToy({
    script: `outlets = 2
      function bang() { outlet(0, 'getid'); outlet(1, 'id', parseInt(String(new LiveAPI('live_set tracks 1').id).replace('id ', ''))) }
      function id(n) { post(n ? new LiveAPI('id ' + n).unquotedpath : 'nothing') }`,
    wire(patch, script) {
      const object = patch.object('live.object', 2, 1, { saved_object_attributes: { _persistence } })
      for (const side of [0, 1]) patch.cord(script, side, object, side)
      patch.cord(object, 0, script)
    },
  })
  await toy.reopen()
  expect(toy.posts()).toEqual(['nothing', target])
})
