import { expect, test } from 'vitest'
import { FEEDBACK, knob, openPlayed } from './played.ts'

test('snapshots are stored, recalled, returned from, morphed and faded, and a missing parameter is named', async () => {
  const app = await openPlayed([knob(1), FEEDBACK])
  await app.press('Snapshots')
  for (const [name, value] of [
    ['Low', 0.1],
    ['High', 0.9],
  ] as const) {
    app.rig.live.set(knob(1), 'value', value)
    await app.shows(app.slot(1), value)
    await app.press('Store a snapshot')
    await app.type(name)
    await app.button(new RegExp(`^Recall ${name}`)).waitFor()
  }
  await app.press(/^Recall Low/)
  await app.reaches(knob(1), 0.1, 4)
  await app.press('Return')
  await app.reaches(knob(1), 0.9, 4)

  await app.press('Morph')
  await app.press(/^Morph with Low/)
  await app.press(/^Morph with High/)
  await app.fingers.drag(app.slider('Morph'), (await app.slider('Morph').boundingBox())!.width / 4, 0)
  await app.reaches(knob(1), 0.3)

  await app.press('Recall')
  await app.press(/^Recall: No fade/)
  await app.press('Seconds')
  await app.press('32')
  await app.press('Close')
  app.rig.live.call('live_set tracks 1', 'delete_device', 0)
  const before = app.value(knob(1))
  await app.press(/^Recall High/)
  await app.page.getByText(/^Skipped.*Feedback/).waitFor()
  await expect.poll(() => app.value(knob(1))).toBeGreaterThan(before)
  expect(app.value(knob(1))).toBeLessThan(0.9)
})

test('a gesture loop is recorded, drawn and repeated, and one tap stops it', async () => {
  const app = await openPlayed([knob(1)])
  app.rig.live.set('live_set', 'tempo', 480)
  await app.press('Play')
  await app.press('Loops')
  await app.press('Record a loop on slot 1')
  await app.page.getByText('Waiting').waitFor()
  // The finger keeps moving until the bars are over, however slow the machine.
  const finger = await app.fingers.land(app.slot(1))
  const playing = app.page.locator('.loop[data-status=playing]')
  for (let way = 1; !(await playing.count()); way = -way) await app.fingers.move([[finger, 0, way * 80]])
  await app.fingers.lift()

  const points = (await playing.locator('polyline').getAttribute('points'))!.split(' ')
  expect(new Set(points.map((point) => point.split(',')[1])).size).toBeGreaterThan(1)
  const seen = new Set<number>()
  await expect.poll(() => seen.add(app.value(knob(1))).size).toBeGreaterThan(4)
  await app.press('Stop all loops')
  await app.page.locator('.loop[data-status=stopped]').waitFor()
})

test('tilt says why it is silent, then drives two slots from wherever it is held, only while held', async () => {
  const app = await openPlayed([knob(1), knob(2)])
  const lean = (beta: number, gamma: number) =>
    app.page.evaluate((angles) => dispatchEvent(new DeviceOrientationEvent('deviceorientation', angles)), {
      beta,
      gamma,
    })
  await app.press('Tilt')
  await app.page.getByText(/motion sensors/).waitFor()
  await app.page.evaluate(() => Object.defineProperty(window, 'orientation', { value: 0 }))
  await lean(20, 0)
  await app.press(/^Left and right/)
  await app.press('1 Knob 1')
  await app.press(/^Towards and away/)
  await app.press('2 Knob 2')

  await app.fingers.land(app.button('Hold to tilt'))
  await lean(5, -12)
  await app.reaches(knob(1), 0.3, 2)
  await app.reaches(knob(2), 0.75, 2)
  await app.fingers.lift()
  await lean(60, 40)
  await app.drained()
  expect(app.value(knob(1))).toBeCloseTo(0.3, 2)
})
