import { expect, test } from 'vitest'
import { demoSet } from '../../m4l/sim/sets/demo.ts'
import { onStage } from '../../scripts/bench/stage.ts'

test.each([
  { ms: 1000, playing: 1, errors: [] },
  { ms: 20_000, playing: 0, errors: ['/bCtlPlay: Live was not answering'] },
])('Play, pressed as Live freezes for $ms ms, leaves is_playing at $playing', ({ ms, playing, errors }) =>
  onStage(demoSet(), {}, (stage) => {
    const tablet = stage.join({ transport: true })
    stage.simulator.stall()
    tablet.send('play')
    stage.clock.advance(ms)
    stage.simulator.resume()
    stage.clock.advance(100)
    expect([stage.live.get('live_set', 'is_playing'), tablet.errors]).toEqual([playing, errors])
  }),
)
