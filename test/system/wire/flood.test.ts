import { expect, it } from 'vitest'
import { generatedSet } from '../../../m4l/sim/sets/generated.ts'
import { withInProcessRig } from '../../../scripts/simulation/in-process.ts'

const TRACKS = 4
const SENDS = 1000

it('a script that sends /hs/set 400 times a second leaves few writes behind, and ends on its last values', () =>
  withInProcessRig(generatedSet(TRACKS, 2), {}, (rig) => {
    const script = rig.join({}, { udp: ['hs'] })
    const set = (track: number, value: number) =>
      script.send('setByName', { path: [`Track ${track + 1}`, 'Volume'], value })

    // The slowest Live there is: it takes nothing until the script has gone.
    rig.simulator.stall('everything')
    for (let i = 0; i < SENDS; i++) {
      set(i % TRACKS, (Math.floor(i / TRACKS) + 1) / ((2 * SENDS) / TRACKS))
      rig.clock.advance(1000 / 400)
    }
    script.leave()
    const before = rig.counts.operations
    rig.simulator.resume()
    rig.quiet()
    for (let track = 0; track < TRACKS; track++)
      expect(rig.live.get(`live_set tracks ${track} mixer_device volume`, 'value')).toBe(0.5)
    expect(rig.counts.operations - before).toBeLessThan(SENDS / 4)
  }))
