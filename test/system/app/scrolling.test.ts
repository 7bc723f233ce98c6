import { expect, test } from 'vitest'
import { clip, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { pointIn } from '../../harness/index.ts'
import { LAUNCH_AT_ONCE, openPage } from '../../harness/browser/track-pages.ts'

const filled = (tracks: number, scenes: number) =>
  song(
    times(tracks, (t) => track(`T${t + 1}`, { clips: times(scenes, (s) => clip(`${t + 1}-${s + 1}`)) })),
    LAUNCH_AT_ONCE,
  )

test('scrolling across clips launches none, by finger, wheel, keys or overview', async () => {
  const { rig, live, page, fingers, button, overview, playing } = await openPage('Clips', filled(60, 60))
  const first = async (list: string) => Number(await overview(list).getAttribute('aria-valuenow'))
  await button(/^10-10,/).waitFor()
  const observers = rig.stats().observers
  // Too short to scroll a whole cell: the finger lifts on the clip that it landed on.
  await fingers.drag(button(/^3-3,/), 0, 14)
  await fingers.drag(button(/^8-8,/), -300, -200, 8)
  await expect.poll(async () => Math.min(await first('Tracks'), await first('Scenes'))).toBeGreaterThan(2)

  await page.getByRole('group', { name: 'Clips' }).press('Home')
  await expect.poll(() => first('Scenes')).toBe(0)
  await page.mouse.move(500, 400)
  await page.mouse.wheel(0, 600)
  await expect.poll(() => first('Scenes')).toBe(10)
  await fingers.tap(overview('Tracks'), 0.99)
  await fingers.tap(overview('Scenes'), 0.5, 0.99)
  await button(/^60-60,/).waitFor()
  expect(live.get('live_set', 'is_playing')).toBe(0)
  expect(await page.locator('.clip').count()).toBeLessThanOrEqual(144)
  expect(rig.stats().observers).toBeLessThan(2 * observers)

  await fingers.tap(button(/^60-60,/))
  await expect.poll(() => playing(59)).toBe(59)
})

test('a fling coasts on, and the touch that catches it launches nothing', async () => {
  const app = await openPage('Clips', filled(2, 200), { reducedMotion: 'no-preference' })
  const { page, fingers, button, overview, playing } = app
  const first = async () => Number(await overview('Scenes').getAttribute('aria-valuenow'))
  const place = await pointIn(button(/^1-9,/))
  // The page's time stands still but for one step, so the list is sure to be moving when it is caught.
  const setTime = (ms: number) => page.evaluate((now) => void (performance.now = () => now), start + ms)
  const start = await page.evaluate(() => performance.now())
  await setTime(0)
  await fingers.drag(place, 0, -300)
  const released = await first()
  await setTime(200)
  await expect.poll(first).toBeGreaterThan(released + 5)
  await button(new RegExp(`^1-${(await first()) + 9},`)).waitFor()
  await fingers.tap(place)
  await page.evaluate('delete performance.now')

  await button(new RegExp(`^2-${(await first()) + 5},`)).tap()
  await expect.poll(() => playing(1)).toBeGreaterThan(released + 5)
  expect(playing(0)).toBeLessThan(0)
})

test('the mixer scrolls while fingers hold faders, and stays put when a track is added ahead', async () => {
  const { live, fingers, slider, button, mixed, trackNames, overview } = await openPage(
    'Mixer',
    filled(60, 1),
  )
  const held = [await fingers.land(slider('T1 volume')), await fingers.land(slider('T2 volume'))]
  await fingers.drag(button('T11 mute'), -700, 0, 8)
  await slider('T18 volume').waitFor()
  await fingers.move(held.map((finger, i) => [finger, 0, i ? 300 : -100]))
  await fingers.lift()
  await expect.poll(() => [mixed(0), mixed(1) < 0.4]).toEqual([1, true])
  expect(live.get('live_set tracks 10', 'mute')).toBe(0)

  // At rest, Main stays in view as the twelfth.
  await expect.poll(trackNames).toHaveLength(11)
  const shown = await trackNames()
  expect(await overview('Tracks').getAttribute('aria-valuetext')).toMatch(/of 60$/)
  live.call('live_set', 'create_audio_track', 0)
  await expect.poll(() => overview('Tracks').getAttribute('aria-valuetext')).toMatch(/of 61$/)
  await expect.poll(trackNames).toEqual(shown)
})
