import { expect, test } from 'vitest'
import { clipsPage } from '../../../scripts/bench/pages.ts'
import { setOf, SMALL } from '../../../scripts/bench/rows.ts'
import { withInProcessRig } from '../../../scripts/simulation/in-process.ts'
import { atomsPerSecond } from '../../../scripts/soak/link.ts'
import { faultsOf, SCALE, SHOW } from '../../../scripts/soak/programmes.ts'
import { playShow } from '../../../scripts/soak/show.ts'
import { compare } from '../../../scripts/soak/truth.ts'

const SLOW = { timeout: 300_000 }
/** A heap's size is not exact, and in one minute the engine's caches are still filling. */
const isCount = (fault: string) => !fault.includes('MB')

test('eight tablets play while the set is edited: all end up right, and nothing grows', SLOW, async () => {
  const programme = { ...SHOW, minutes: 3, acts: 2, pauseMs: 6000, seed: 2 }
  const report = await playShow(programme)
  expect(report.intervals.flatMap(({ wrong }) => wrong)).toEqual([])
  expect(faultsOf(programme, report).filter(isCount)).toEqual([])
  for (const [what, count] of Object.entries(report.done)) expect(count, what).toBeGreaterThan(0)
})

test('scrolling 150 tracks by 200 scenes gets no slower, and nothing grows', SLOW, async () => {
  const programme = { ...SCALE, minutes: 1, acts: 2, pauseMs: 1000 }
  const report = await playShow(programme)
  expect(faultsOf(programme, report).filter(isCount)).toEqual([])
  expect(report.done.scrolls).toBeGreaterThan(50)
})

test('nothing crosses into Node while Live plays with no client', SLOW, async () => {
  const rates = await atomsPerSecond()
  expect(rates['No client']).toBe(0)
  expect(rates['Mixer page, meters on']).toBeGreaterThan(0)
  expect(rates['Mixer page, meters on']).toBeLessThan(2500)
})

test('the soak notices a tablet that has missed a change', () =>
  withInProcessRig(setOf(SMALL), {}, (rig) => {
    const tablet = rig.join(clipsPage())
    expect(compare(rig, tablet, new Map()).wrong).toEqual([])
    tablet.inReach = false
    rig.live.set('live_set tracks 1', 'name', 'Unheard')
    rig.live.call('live_set', 'delete_scene', 0)
    rig.quiet()
    const wrong = compare(rig, tablet, new Map()).wrong.join('\n')
    expect(wrong).toMatch(/"Track 2".* on the tablet, and .*"Unheard"/)
    expect(wrong).toMatch(/cell.* is undefined on the tablet/)
    expect(wrong).toMatch(/cell.* undefined in Live/)
  }))
