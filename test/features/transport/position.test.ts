import { expect, test } from 'vitest'
import { openDevice, SONG } from '../../harness/index.ts'

test.each([0, 1, 2])(
  'Play starts from where the position was put, however soon it follows, seed %i',
  async (seed) => {
    const engine = await openDevice('engine', { seed })
    const app = engine.app({ transport: true })
    for (const [beats, wait] of [
      [24, 0],
      [8, 1000],
    ]) {
      app.send('scrub', beats)
      if (wait) engine.pass(wait)
      app.do('play')
      expect(engine.get(SONG, 'current_song_time')).toBeCloseTo(beats, 0)
      app.do('stop')
    }
    app.do('scrub', 1e6)
    expect(app.errors).toEqual([])
  },
)

test('one Undo takes back a whole drag of the loop, with a pause in it', async () => {
  const engine = await openDevice('engine')
  const app = engine.app({ transport: true })
  app.do('transportTouch', true)
  for (const length of [20, 24, 28]) {
    app.do('loopLength', length)
    engine.pass(2000)
  }
  app.do('transportTouch', false)
  app.do('undo')
  engine.inLive(SONG, { loop_length: 16 })
})
