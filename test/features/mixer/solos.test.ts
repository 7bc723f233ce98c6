import { expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { openDevice } from '../../harness/index.ts'

test('on 400 tracks a solo anywhere is found with few observers, follows to another track, and is cleared', async () => {
  const engine = await openDevice('engine', { set: b.song(b.times(400, (i) => b.track(`T${i}`))) })
  const app = engine.app([{ topic: 'solos' }])
  const solo = (index, on) => engine.set(`live_set tracks ${index}`, 'solo', on)
  const names = () => app.get('solos').map(({ name }) => name)
  solo(333, 1)
  expect([names(), engine.stats().observers < 40]).toEqual([['T333'], true])
  solo(7, 1)
  solo(333, 0)
  expect(names()).toEqual(['T7'])
  solo(8, 1)
  app.do('clearSolos')
  expect([names(), engine.get('live_set tracks 8', 'solo')]).toEqual([[], 0])
  solo(399, 1)
  expect(names()).toEqual(['T399'])
})
