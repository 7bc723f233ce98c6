// A bandmate's limits stay with their track when Live renumbers default names.
import { expect, test } from 'vitest'
import { song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { openDevice, SONG } from '../../harness/index.ts'

const set = () => song(times(4, (i) => track(`${i + 1}-Audio`)))

test('they follow their track, and never pass to the one that inherits its name', async () => {
  const engine = await openDevice('engine', { set: set() })
  const [own, heir] = [2, 3].map((index) => engine.id(`live_set tracks ${index}`))
  const app = engine.app({ mixer: [0, 8] }, { holder: 'tablet 1', tracks: ['3-Audio'] })
  engine.call(SONG, 'delete_track', 0)
  engine.inLive('live_set tracks 2', { name: '3-Audio' })
  expect(app.get('tracks')).toEqual([own])
  expect(app.refused('trackMute', heir, true)).toBe('this tablet may not use that track')
  engine.call(SONG, 'delete_track', 1)
  expect(app.get('tracks')).toEqual([])
})
