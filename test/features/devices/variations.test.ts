import { expect, test } from 'vitest'
import { openDevice } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const MACRO = s.knob(s.LAYERS, 1)

/** A rack on show, whose variations put its first macro at 10, 20 and 30. */
async function openRack(seed: number) {
  const engine = await openDevice('engine', { seed })
  const store = (value: number) => {
    engine.live.set(MACRO, 'value', value)
    engine.live.call(s.LAYERS, 'store_variation')
  }
  ;[10, 20, 30].forEach(store)
  engine.select(s.LAYERS)
  const app = engine.app([{ topic: 'devices' }])
  const rack = engine.id(s.LAYERS)
  const stored = () => engine.live.save().tracks[4].devices[0].variations.map(([first]) => Math.round(first))
  return { engine, app, rack, store, stored, keys: app.get('variationKeys', rack) as number[] }
}

test.each([0, 1, 2, 3])('a variation is followed through what other clients do, seed %i', async (seed) => {
  const { engine, app, rack, stored, keys } = await openRack(seed)
  const other = engine.knobbler()
  other.do('variationDelete', 0)
  engine.pass(50)
  engine.set(MACRO, 'value', 40)
  other.do('variationStore')
  engine.pass(50)
  app.do('variationKeyRecall', rack, keys[1])
  engine.inLive(MACRO, { value: 20 })
  app.do('variationKeyDelete', rack, keys[2])
  engine.pass(50)
  expect(app.refused('variationKeyDelete', rack, keys[2])).toMatch(/have changed/)
  expect(stored()).toEqual([20, 40])
})

test.each([0, 1, 2, 3])('after a change in Live, an old choice is refused, seed %i', async (seed) => {
  const { engine, app, rack, store, stored } = await openRack(seed)
  const deleteFirst = () => {
    engine.live.set(s.LAYERS, 'selected_variation_index', 0)
    engine.live.call(s.LAYERS, 'delete_selected_variation')
  }
  const changes = {
    'one deleted and another stored': () => {
      deleteFirst()
      engine.pass(50)
      store(40)
      engine.pass(50)
    },
    'the same, while the rack is out of sight': () => {
      engine.select(s.FILTER)
      deleteFirst()
      store(50)
      engine.select(s.LAYERS)
    },
    'one deleted this very moment': deleteFirst,
  }
  for (const [what, change] of Object.entries(changes)) {
    const [, chosen] = app.get('variationKeys', rack) as number[]
    change()
    const before = [stored(), engine.get(MACRO, 'value')]
    for (const command of ['variationKeyDelete', 'variationKeyRecall'])
      expect(app.refused(command, rack, chosen), what).toMatch(/have changed/)
    expect([stored(), engine.get(MACRO, 'value')], what).toEqual(before)
  }
})
