// A page for a whole performance, made and played by touch alone.
import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { expectFit, SIZES } from '../../harness/browser/app.ts'
import { openPlayed } from '../../harness/browser/slots-page.ts'
import { demoSetWithPage } from '../../../scripts/cli/demo-page.ts'
import { pointIn } from '../../harness/browser/fingers.ts'

const NAMES = ['Kick', 'Bass', 'Lead']
const techno = () =>
  b.song(
    NAMES.map((name) =>
      b.track(name, {
        devices: [b.device('Filter', [b.parameter('Cutoff', 0.5)])],
        clips: [b.clip(`${name} A`), b.clip(`${name} B`)],
      }),
    ),
    {
      return_tracks: [b.track('A-Hall')],
      scenes: [b.scene('Intro'), b.scene('Drop')],
      clip_trigger_quantization: 0,
    },
  )
const track = (index) => `live_set tracks ${index}`
const cutoff = (index) => `${track(index)} devices 0 parameters 1`

test(
  'it is made without the mouse, played, reopened, exported and imported',
  { timeout: 180_000 },
  async () => {
    const app = await openPlayed([], { set: techno() })
    const { page, rig, fingers } = app
    async function add(words, entry) {
      await app.press('Add a control')
      await app.sheet.getByRole('searchbox').fill(words)
      await app.sheet.getByRole('button', { name: entry }).first().tap()
      await app.sheet.waitFor({ state: 'detached' })
    }
    await app.press('New page')
    await page.getByText('Fill this page from the set').waitFor()
    await app.press('Edit')
    await add('bass cutoff', /^Cutoff/)
    await add('lead send', /Hall/)
    await add('kick mute', /Kick/)
    await add('bass a', /^Bass A(?!dd)/)
    await add('drop', /^Drop/)

    // Moved to the right, and made wider by its corner.
    const cell = (await page.locator('.board').boundingBox())!.width / 16
    const width = async () => (await app.slot(33).boundingBox())!.width
    const carry = async (target, right) => {
      const from = await pointIn(target)
      await fingers.carry(from, { ...from, x: from.x + right })
    }
    await carry(app.button('Edit slot 33'), 12 * cell)
    await expect.poll(async () => (await app.slot(33).boundingBox())!.x).toBeGreaterThan(11 * cell)
    await carry(page.locator('.size-handle[data-slot="33"]'), cell)
    await expect.poll(width).toBeGreaterThan(2.5 * cell)

    // The build-up: the bottom as it sounds now, and the top with three volumes lower.
    await app.press('Add a control')
    await app.press('Fader from two sounds')
    await app.press('Edit')
    await app.tab('Mixer').tap()
    for (const name of NAMES) await fingers.drag(app.slider(`${name} volume`), 0, 120)
    await app.press('This is the top')
    await app.slider('Slot 38, Build').waitFor()
    await fingers.drag(app.slot(38), 0, 600)
    for (const index of [0, 1, 2]) await app.reaches(`${track(index)} mixer_device volume`, 0.85)

    async function perform(bass, kick) {
      rig.live.set(cutoff(bass), 'value', 0.5)
      rig.live.set(track(kick), 'mute', 0)
      await app.shows(app.slot(33), 0.5)
      await fingers.tap(app.button(/^Slot 36, Bass A/))
      await expect.poll(() => rig.live.get(track(bass), 'playing_slot_index')).toBe(0)
      const finger = await fingers.land(app.slot(33))
      await fingers.move([[finger, 0, -40]])
      await fingers.tap(app.button(/^Slot 37, Drop/))
      await fingers.tap(app.button(/^Slot 35, Kick/))
      await fingers.move([[finger, 0, -400]])
      await fingers.lift(finger)
      await app.reaches(cutoff(bass), 1)
      expect([0, 1, 2].map((index) => rig.live.get(track(index), 'playing_slot_index'))).toEqual([1, 1, 1])
      await page.getByRole('button', { name: /^Slot 35, Kick/, pressed: true }).waitFor()
      await app.button(/^Slot 37, Drop, Scene, playing/).waitFor()
      expect(rig.live.get(track(kick), 'mute')).toBe(1)
      expect(app.value(cutoff(kick))).toBe(0.5)
    }
    await perform(1, 0)

    rig.live.call('live_set', 'move_track', 0, 2)
    await rig.reopen()
    await app.playable()
    await app.button(/^Slot 37, Drop, Scene$/).waitFor()
    await perform(0, 2)

    await app.tab('Setup').tap()
    const [download] = await Promise.all([page.waitForEvent('download'), app.press('Export')])
    const buffer = await readFile(await download.path())
    await rig.openSet(techno())
    await expect
      .poll(() => page.evaluate('document.querySelector("[data-playable=true]") !== null'))
      .toBe(true)
    await app.tab('Slots').tap()
    await app.slider('Slot 1, empty').waitFor()
    await app.tab('Setup').tap()
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'show.json', mimeType: 'application/json', buffer })
    await app.press('Replace')
    await page.getByText(/Mappings imported: found 8 of 8/).waitFor()
    await app.tab('Slots').tap()
    await app.press('Page 3')
    await perform(1, 0)
  },
)

test('the demo page fits every size, beside the scenes too, and the tablet remembers the split', async () => {
  const app = await openPlayed([], { set: demoSetWithPage() })
  await app.slider(/^Slot 35, Build-up/).waitFor()
  await expectFit(app.page)
  await app.press('Edit')
  await expectFit(app.page, 'Edit')
  await app.press('Edit')
  await app.press('Split')
  await app.press('Clips')
  await app.press('Close')
  await expectFit(app.page, 'the split')
  await app.page.reload()
  await app.playable()
  await app.fingers.tap(
    app.page.getByRole('region', { name: 'Clips' }).getByRole('button', { name: /^Verse, scene 2/ }),
  )
  await app.button(/^Slot \d+, Walking, Bass, playing/).waitFor()
  await app.page.setViewportSize(SIZES.phone)
  await app.press('Help')
  await app.sheet.getByText('Tap a clip or a scene').waitFor()
})

test('an empty slot opens the search when nothing is selected in Live', async () => {
  const app = await openPlayed()
  await app.fingers.tap(app.slot(2))
  await app.sheet.getByRole('searchbox').fill('feedback')
  await app.press(/^Feedback/)
  await app.slider('Slot 2, Feedback').waitFor()
})
