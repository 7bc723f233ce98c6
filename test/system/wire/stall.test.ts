import { expect, test } from 'vitest'
import { demoSet } from '../../../m4l/sim/sets/demo.ts'
import { withInProcessRig } from '../../../scripts/simulation/in-process.ts'

test.each([
  { ms: 1000, playing: 1, errors: [] },
  { ms: 20_000, playing: 0, errors: ['/bCtlPlay: Live was not answering'] },
])('Play, pressed as Live freezes for $ms ms, leaves is_playing at $playing', ({ ms, playing, errors }) =>
  withInProcessRig(demoSet(), {}, (rig) => {
    const tablet = rig.join({ transport: true })
    rig.simulator.stall()
    tablet.send('play')
    rig.clock.advance(ms)
    rig.simulator.resume()
    rig.clock.advance(100)
    expect([rig.live.get('live_set', 'is_playing'), tablet.errors]).toEqual([playing, errors])
  }),
)
