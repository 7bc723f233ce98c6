import { expect, test } from 'vitest'
import { SIZES } from '../../harness/index.ts'
import { FEEDBACK, knob, openPlayed } from '../../harness/browser/slots-page.ts'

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
  await app.shows(app.slider('Morph'), 1)
  await app.fingers.drag(app.slider('Morph'), -0.75 * (await app.slider('Morph').boundingBox())!.width, 0)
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

test('a pad morphs between four snapshots, and a fade over bars waits for the next bar', async () => {
  const app = await openPlayed([knob(1)])
  const { live } = app.rig
  const corners = { A: 0, B: 0.2, C: 0.6, D: 1 }
  await app.press('Snapshots')
  await app.press('Morph')
  for (const [name, value] of Object.entries(corners)) {
    live.set(knob(1), 'value', value)
    await app.other.settle()
    app.other.send('snapshotStore', { name, scope: 'slots' })
    await app.press(new RegExp(`^Morph with ${name}`))
  }
  const pad = app.page.locator('.morph .track')
  const { width, height } = (await pad.boundingBox())!
  await app.shows(app.slider('Morph across'), 1)
  await app.fingers.drag(pad, -1.1 * width, -0.6 * height)
  await app.reaches(knob(1), corners.C, 4)

  for (const name of ['Recall', /^Recall: No fade/, 'Bars', '1', 'Next bar', 'Close']) await app.press(name)
  // So slow and so long a bar that the next cannot come before the test has looked.
  live.set('live_set', 'tempo', 20)
  live.set('live_set', 'signature_numerator', 16)
  await app.press('Play')
  await expect.poll(() => live.get('live_set', 'current_song_time')).toBeGreaterThan(0.1)
  await app.press(/^Recall B/)
  await app.page.locator('.awaits-bar').waitFor()
  expect(app.value(knob(1))).toBeCloseTo(corners.C, 4)
  live.set('live_set', 'tempo', 999)
  await app.reaches(knob(1), corners.B, 4)
  expect(live.get('live_set', 'current_song_time')).toBeGreaterThan(31)
})

test('a gesture loop is recorded, drawn and repeated, and one tap on any page stops it', async () => {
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
  await app.page.setViewportSize(SIZES.phone)
  await app.tab('Mixer').tap()
  await app.press('Stop all loops')
  await app.button('Undo in Live').waitFor()
  await app.tab('Slots').tap()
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
  // Like a finger's, the tilt's value is the one drawn while it is held, and Live's stands afterwards.
  const textAfterChange = () => {
    app.rig.live.set(knob(2), 'value', 0.1)
    return app.slot(2).getAttribute('aria-valuetext')
  }
  await expect.poll(textAfterChange).toMatch(/^0\.10?$/)
  await app.shows(app.slot(2), 0.75)
  await app.fingers.lift()
  await lean(60, 40)
  await app.drained()
  expect(app.value(knob(1))).toBeCloseTo(0.3, 2)
  app.rig.live.set(knob(2), 'value', 0.9)
  await app.shows(app.slot(2), 0.9)
})
