import { expect, test } from 'vitest'
import { rack, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { openDevice } from '../../harness/index.ts'

const RACK = 'live_set tracks 0 devices 0'
const macro = (number) => `${RACK} parameters ${number}`

test('all 32 macros of a rack are on its banks, and in its variations', async () => {
  const devices = [rack('Wide', [], { macroCount: 32, visible_macro_count: 32 })]
  const engine = await openDevice('engine', { set: song([track('Bus', { devices })]) })
  const app = engine.app([{ topic: 'devices' }])
  const id = engine.id(RACK)
  engine.select(RACK)
  expect(app.get('panel', id).banks).toEqual(['Macros 1-16', 'Macros 17-32'])
  app.do('panelBank', id, 1)
  expect(app.get('panel', id).parameters).toEqual(times(16, (i) => engine.id(macro(17 + i))))

  app.do('move', engine.id(macro(32)), 1)
  app.do('panelStore', id)
  engine.set(macro(32), 'value', 0)
  app.do('panelRecall', id, 0)
  engine.inLive(macro(32), { value: 127 })

  engine.set(RACK, 'visible_macro_count', 8)
  expect(app.get('panel', id)).toMatchObject({ banks: ['Macros', 'More', 'More 2'] })
})
