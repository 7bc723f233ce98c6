import { expect, test } from 'vitest'
import { times } from '../../../m4l/sim/sets/builders.ts'
import { BYPASS, CUTOFF, knob, openPlayed, VOLUME, WAVE } from '../../harness/browser/slots-page.ts'

test('a still tap, a sliding tap and a long press each map a slot without moving it, and then it plays', async () => {
  const app = await openPlayed()
  const { fingers, slot, slider } = app
  await app.click(knob(1))
  await fingers.tap(slot(1))
  await slider('Slot 1, Knob 1').waitFor()
  await app.click(knob(2))
  await fingers.drag(slot(2), 6, -40)
  await slider('Slot 2, Knob 2').waitFor()
  await app.click(knob(3))
  const finger = await fingers.land(slot(3))
  await slider('Slot 3, Knob 3').waitFor()
  await fingers.move([[finger, 0, -60]])
  await fingers.lift()

  const travel = await app.travel(1)
  expect(travel).toBeGreaterThanOrEqual(0.3 * 820)
  await fingers.drag(slot(1), 0, -0.3 * travel)
  await app.reaches(knob(1), 0.8)
  expect([app.value(knob(2)), app.value(knob(3))]).toEqual([0.5, 0.5])

  app.rig.live.set(knob(2), 'value', 0.1)
  await app.shows(slot(2), 0.1)
})

test('ten fingers move ten faders, half of them down, and the page neither scrolls nor zooms', async () => {
  const app = await openPlayed(times(10, (i) => knob(i + 1)))
  const travel = await app.travel(1)
  const distances = times(10, (i) => (i % 2 ? -1 : 1) * (0.1 + i * 0.03))
  const fingers = []
  for (let i = 0; i < 10; i++) fingers.push(await app.fingers.land(app.slot(i + 1)))
  const rebuilt = await app.page.getByRole('tabpanel').evaluateHandle((page) => {
    const changes: Node[] = []
    // A worker's canvas comes and goes beneath the faders.
    const note = ({ addedNodes, removedNodes }: MutationRecord) =>
      changes.push(...[...addedNodes, ...removedNodes].filter(({ nodeName }) => nodeName !== 'CANVAS'))
    new MutationObserver((records) => records.forEach(note)).observe(page, { childList: true, subtree: true })
    return changes
  })
  await app.fingers.move(fingers.map((finger, i) => [finger, 0, -distances[i] * travel]))
  // With every finger still down, one more can work the transport.
  await app.fingers.tap(app.button('Play'))
  await expect.poll(() => app.rig.live.get('live_set', 'is_playing')).toBeTruthy()
  await app.fingers.lift()
  for (const [i, distance] of distances.entries()) await app.reaches(knob(i + 1), 0.5 + distance)
  expect(await rebuilt.evaluate((changes) => changes.length), 'nodes added or removed').toBe(0)
  expect(await app.page.evaluate(() => [scrollX, scrollY, visualViewport!.scale])).toEqual([0, 0, 1])
})

test('a fader is fine under two fingers, resets, takes typed values and keys, and follows its shape', async () => {
  const app = await openPlayed([knob(1), CUTOFF, BYPASS, WAVE])
  const { fingers, slot } = app
  const first = await fingers.land(slot(1), 0.3, 0.8)
  await fingers.land(slot(1), 0.7, 0.9)
  await fingers.move([[first, 0, -0.5 * (await app.travel(1))]])
  await fingers.lift()
  await app.reaches(knob(1), 0.55, 2)

  await fingers.doubleTap(slot(1))
  await app.reaches(knob(1), 0.25, 4)
  await app.shows(slot(1), 0.25)
  await slot(1).press('PageUp')
  await app.reaches(knob(1), 0.35, 4)

  await app.press(/^Set Slot 2,/)
  await app.type('800 Hz')
  await expect.poll(() => slot(2).getAttribute('aria-valuetext')).toBe('800 Hz')
  await app.press(/^Set Slot 2,/)
  await app.type('loud')
  await app.page.locator('.toast.problem').waitFor()
  expect(app.value(CUTOFF)).toBeCloseTo(800, -1)

  await fingers.tap(slot(3))
  await app.reaches(BYPASS, 1)
  await fingers.tap(slot(4).getByText('Square'))
  await app.reaches(WAVE, 2)
})

test("Live's value never pulls at a held fader, and stands after release", async () => {
  const app = await openPlayed([knob(1)])
  const finger = await app.fingers.land(app.slot(1))
  await app.fingers.move([[finger, 0, -(await app.travel(1))]])
  await app.reaches(knob(1), 1, 4)
  app.rig.live.set(knob(1), 'value', 0.2)
  await expect.poll(() => app.slot(1).getAttribute('aria-valuetext')).toMatch(/^0\.2/)
  expect(await app.slot(1).getAttribute('aria-valuenow')).toBe('1.0000')
  await app.fingers.lift()
  await app.shows(app.slot(1), 0.2)
})

test('momentary controls return on a page switch, a cancelled touch and a hidden app', async () => {
  const app = await openPlayed([knob(1), BYPASS])
  for (const slot of [1, 2]) app.other.send('slotEdit', slot, { momentary: true })
  await expect.poll(() => app.page.locator('.slot-caption .icon').count()).toBe(2)
  const endings = [
    async () => {
      await app.fingers.tap(app.tab('Device'))
      await app.fingers.lift()
    },
    () => app.fingers.cancel(),
    () => app.page.evaluate(() => dispatchEvent(new Event('pagehide'))),
  ]
  for (const end of endings) {
    await app.tab('Slots').tap()
    await app.shows(app.slot(2), 0)
    const finger = await app.fingers.land(app.slot(1))
    await app.fingers.land(app.slot(2))
    await app.fingers.move([[finger, 0, -0.3 * (await app.travel(1))]])
    await app.reaches(knob(1), 0.8)
    await app.reaches(BYPASS, 1)
    await end()
    await app.reaches(knob(1), 0.5, 5)
    await app.reaches(BYPASS, 0)
  }
})

test('under stage lock a brushed Stop does nothing, a touch at the top never jumps, and volume ends at 0 dB', async () => {
  const app = await openPlayed([knob(1), VOLUME])
  app.rig.live.set(VOLUME, 'value', 0.6)
  await app.press('Play')
  await app.tab('Setup').tap()
  await app.page.getByRole('switch', { name: /^Stage lock/ }).tap()
  await app.button(/Locked|Poor link/).waitFor()
  await app.tab('Slots').tap()
  await expect.poll(() => app.button('Edit').isDisabled()).toBe(true)

  await app.click(knob(5))
  await app.fingers.tap(app.button('Stop'))
  await app.fingers.tap(app.slot(3))
  await app.fingers.tap(app.slot(1), 0.5, 0.02)
  await app.fingers.drag(app.slot(2), 0, -130)
  await app.reaches(VOLUME, 0.85, 4)
  await app.shows(app.slot(2), 0.85)
  expect(app.rig.live.get('live_set', 'is_playing')).toBeTruthy()
  expect(app.value(knob(1))).toBe(0.5)
  expect(await app.slot(3).getAttribute('aria-label')).toBe('Slot 3, empty')
})

test("when Live stalls under a finger, the fader returns to Live's value and a momentary one is let go", async () => {
  const app = await openPlayed([knob(1), BYPASS])
  app.other.send('slotEdit', 2, { momentary: true })
  await app.page.locator('.slot-caption .icon').waitFor()
  const finger = await app.fingers.land(app.slot(1))
  await app.fingers.land(app.slot(2))
  await app.reaches(BYPASS, 1)
  app.rig.stall('everything')
  await app.fingers.move([[finger, 0, -80]])
  await app.page
    .getByRole('alert')
    .getByText(/Live is not answering/)
    .waitFor()
  await app.shows(app.slot(1), 0.5)
  app.rig.resume()
  await app.playable()
  await app.reaches(BYPASS, 0)
})
