import { expect, test } from 'vitest'
import { device, parameter, song, track } from '../../../m4l/sim/sets/builders.ts'
import { accessibilityFaults, layoutFaults, SIZES } from '../../harness/index.ts'
import { FEEDBACK, knob, openPlayed } from '../../harness/browser/slots-page.ts'

test('with no mouse, holding a name maps it; its own name, colour and range outlast a reopening', async () => {
  const app = await openPlayed()
  await app.tab('Device').tap()
  await app.fingers.hold(app.button(/^Set Knob 2:/), app.sheet)
  await app.press('Slot 5, empty')
  await app.tab('Slots').tap()
  await app.slider('Slot 5, Knob 2').waitFor()
  // The track is black.
  expect(await accessibilityFaults(app.page)).toEqual([])

  await app.press('Edit')
  await app.press('Edit slot 5')
  await app.press(/^Rename/)
  await app.type('Growl')
  await app.press('Colour')
  await app.press('Mint')
  await app.press(/^Set Top of the range/)
  await app.type('0.6')
  await app.shows(app.slider('Top of the range'), 0.6)
  await app.press('Invert')
  await app.shows(app.slider('Top of the range'), 0)
  await app.press('Close')
  await app.press('Edit')

  await app.rig.reopen()
  await app.page.reload()
  await app.playable()
  const growl = app.slider('Slot 5, Growl')
  expect(await growl.evaluate((track) => getComputedStyle(track).getPropertyValue('--color'))).toBe('#25ffa8')
  await growl.press('Home')
  await app.reaches(knob(2), 0.6, 4)
})

test('slots are joined into a pad, split, swapped and unmapped, and the removal is undone', async () => {
  const app = await openPlayed([knob(1), knob(2)])
  const edit = async (slot: number, action: string) => {
    await app.press(`Edit slot ${slot}`)
    await app.press(action)
  }
  await app.press('Edit')
  await edit(1, 'Join with the next')
  await app.press('Edit')
  const pad = app.page.locator('.pad .track')
  const { width, height } = (await pad.boundingBox())!
  await app.fingers.drag(pad, 0.3 * width, 0.2 * height)
  await app.reaches(knob(1), 0.8)
  await app.reaches(knob(2), 0.3)

  await app.press('Edit')
  await edit(2, 'Split the pad')
  await pad.waitFor({ state: 'detached' })
  await edit(1, 'Swap or move')
  await app.press('Slot 2, Knob 2')
  await app.slider('Slot 1, Knob 2').waitFor()
  await edit(1, 'Unmap')
  await app.slider('Slot 1, empty').waitFor()
  await app.press('Undo')
  await app.slider('Slot 1, Knob 2').waitFor()
})

test('a pad at the end of a row is as wide as any, and leaves no gap', async () => {
  const app = await openPlayed([1, 2, 3, 4, 5].map(knob), { viewport: SIZES.phone })
  app.other.send('xyJoin', 4)
  const pad = (await app.page.locator('.pad .track').boundingBox())!
  const [third, sixth] = [(await app.slot(3).boundingBox())!, (await app.slot(6).boundingBox())!]
  expect(pad.width).toBeGreaterThan(2 * third.width)
  expect(sixth.y).toBeLessThan(third.y)
})

test('a finger whose slot loses its parameter moves nothing else, and the slot can be pointed anew', async () => {
  const app = await openPlayed([FEEDBACK])
  app.other.send('slotEdit', 1, { name: 'Dub' })
  const finger = await app.fingers.land(app.slider('Slot 1, Dub'))
  app.rig.live.call('live_set tracks 1', 'delete_device', 0)
  await expect.poll(() => app.slot(1).getAttribute('aria-valuetext')).toBe('Missing')

  await app.click(knob(4))
  await app.fingers.tap(app.button('Edit slot 1'), 0.5, 0.1)
  await app.fingers.tap(app.button("Map Live's selection"))
  await app.shows(app.slider('Slot 1, Dub'), 0.5)
  await app.fingers.move([[finger, 0, -80]])
  await app.fingers.lift()
  await app.slot(1).press('ArrowUp')
  await app.reaches(knob(4), 0.51, 4)
})

test('names are shown exactly, as text, and an empty or endless one looks intended', async () => {
  const names = [
    'Größe',
    '低音フィルター',
    '🎛️ wobble',
    `it's "big"`,
    '<b>bold</b>',
    '808',
    'long '.repeat(40).trim(),
    '',
  ]
  const devices = [
    device(
      '<i>x</i>',
      names.map((name) => parameter(name, 0.5)),
    ),
  ]
  const app = await openPlayed(
    names.map((_, i) => knob(i + 1)),
    { set: song([track('1', { devices })]) },
  )
  const shown = () => app.page.locator('.readout-name').allTextContents()
  for (const page of ['Slots', 'Device']) {
    await app.tab(page).tap()
    await expect.poll(shown).toEqual([...names.slice(0, -1), 'Untitled'])
    expect(await app.page.getByRole('tabpanel').innerText()).toContain('<i>x</i>')
    expect(await layoutFaults(app.page)).toEqual([])
  }
})
