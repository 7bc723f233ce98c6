import { expect, onTestFinished, test } from 'vitest'
import { demoMappings, stageShow } from '../../scripts/screenshots/show.ts'
import { tour, type Leg } from '../../scripts/screenshots/tour.ts'
import { accessibilityFaults, layoutFaults, openApp, SIZES } from '../support/browser.ts'
import { openRig } from '../support/rig.ts'

test.each<[string, Leg[]]>([
  ['Slots and its tools', ['slots', 'tools']],
  ['Device, Mixer, Clips and Setup', ['device', 'mixer', 'clips', 'setup']],
])(
  'every view of %s fits every size, with 44 px targets and nothing for axe to find',
  async (_, legs) => {
    const rig = await openRig()
    const show = await stageShow(rig, demoMappings(rig.live))
    onTestFinished(show.close)
    // Clips and loops keep their state in a stopped song, and the browser is spared drawing them.
    rig.live.call('live_set', 'stop_playing')
    const { page } = await openApp(rig)
    await tour(page, legs, async (view) => {
      for (const size of [SIZES.phone, SIZES.portrait, SIZES.landscape]) {
        const message = `${view} at ${size.width}`
        await page.setViewportSize(size)
        await expect.poll(() => layoutFaults(page), { message }).toEqual([])
        expect.soft(await accessibilityFaults(page), message).toEqual([])
      }
    })
  },
  240_000,
)
