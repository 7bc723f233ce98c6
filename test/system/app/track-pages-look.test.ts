import { expect, test } from 'vitest'
import { clip, device, scene, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { expectFit } from '../../harness/index.ts'
import { openPage } from '../../harness/browser/track-pages.ts'

const NAMES = ['Bläser', 'ドラム', '🎹 "Keys"', '<b>Bold</b>', '808', 'Long name '.repeat(20).trim(), '']
const COLORS = [0x000000, 0xffffff, 0x1a2f96, 0xfff034, 0x7b7b7b, 0xff3636, 0x3c3c3c]

test('any name shows as text, and the mixer, the grid and the drawers fit and are accessible', async () => {
  const tracks = NAMES.map((name, i) =>
    track(name, {
      color: COLORS[i],
      devices: [device(name)],
      clips: times(2, () => clip(name, 4, { color: COLORS[i] })),
    }),
  )
  const set = song(tracks, {
    scenes: NAMES.map((name) => scene(name)),
    return_tracks: times(12, (i) => track(`${String.fromCharCode(65 + i)}-Return`)),
  })
  const { live, page, press, tab, button, slider, trackNames } = await openPage('Mixer', set)
  const shown = NAMES.map((name) => name || 'Untitled')

  await expect.poll(async () => (await trackNames()).slice(0, 7)).toEqual(shown)
  for (const name of ['Sends', 'Crossfader', 'Channel strip']) await press(name)
  await slider('Bläser send L').waitFor()
  await expectFit(page)

  live.call('live_set scenes 0', 'fire')
  await tab('Clips').tap()
  await press('4')
  await press('Tracks and devices')
  await expect.poll(trackNames).toEqual(shown)
  await expect.poll(() => page.locator('.clip[data-status=playing]').allTextContents()).toEqual(NAMES)
  expect((await page.locator('.scene').allTextContents()).slice(0, 7)).toEqual(NAMES)
  await button('Open <b>Bold</b>').waitFor()
  await expectFit(page)
})
