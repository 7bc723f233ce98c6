import { expect, test } from 'vitest'
import { demoSet } from '../../m4l/sim/sets/demo.ts'
import { accessibilityFaults, layoutFaults, SIZES } from '../support/browser.ts'
import { openPlayed } from './played.ts'

const filter = (index: number) => `live_set tracks 4 devices 1 parameters ${index}`

test('Slots, Device and their tools fit every size, with 44 px targets and nothing for axe to find', async () => {
  const slots = [...[1, 2, 3, 9].map(filter), 'live_set tracks 5 mixer_device volume']
  const app = await openPlayed(slots, { set: demoSet() })
  app.other.send('xyJoin', 1)
  for (const name of ['A', 'B']) app.other.send('snapshotStore', { name, scope: 'both' })
  const check = async (what: string) => {
    for (const size of [SIZES.phone, SIZES.portrait, SIZES.landscape]) {
      await app.page.setViewportSize(size)
      await expect.poll(() => layoutFaults(app.page), { message: `${what} at ${size.width}` }).toEqual([])
    }
    expect(await accessibilityFaults(app.page), what).toEqual([])
  }
  for (const name of ['Current parameter', 'Snapshots', 'Morph', /^Morph with A/, /^Morph with B/])
    await app.press(name)
  await check('snapshots')
  await app.press('Loops')
  await check('loops')
  await app.press('Edit')
  await app.press('Edit slot 3')
  await check('editing')
  await app.press('Close')
  await app.press(/^Transport/)
  await app.button(/^Jump to .* Outro/).waitFor()
  await check('transport')
  await app.press('Close')
  await app.tab('Device').tap()
  await app.press('Pin Auto Filter')
  await app.press('Next track')
  await app.button('Variation 3').waitFor()
  await check('devices')
}, 120_000)
