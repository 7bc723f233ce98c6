import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import version1 from '../../fixtures/tablet/version-1.json'
import { expectFit } from '../../harness/index.ts'
import { CUTOFF, knob, openPlayed } from '../../harness/browser/slots-page.ts'
import { tabletStorage } from '../../harness/browser/storage.ts'

test("the transport's sheet works Live's switches, tempo, loop and cue points", async () => {
  const app = await openPlayed()
  const song = (member: string) => expect.poll(() => app.rig.live.get('live_set', member))
  await app.press(/^Transport/)
  const switches = { Metronome: 'metronome', Loop: 'loop', Overdub: 'arrangement_overdub' }
  for (const [name, member] of Object.entries(switches)) {
    await app.press(name)
    await song(member).toBeTruthy()
    await app.sheet.getByRole('button', { name, exact: true, pressed: true }).waitFor()
  }
  const typed = [
    ['Tempo', '97,5', 'tempo', 97.5],
    ['Loop start', '3', 'loop_start', 8],
    ['Loop length', '2.1', 'loop_length', 9],
    ['Position', '5.2', 'current_song_time', 17],
  ] as const
  for (const [label, text, member, value] of typed) {
    await app.press(new RegExp(`^Set ${label}:`))
    await app.type(text)
    await song(member).toBe(value)
  }
  await app.page.getByRole('banner').getByText('5.2.1').waitFor()

  await app.press('Add a cue point')
  await app.press(/^Rename/)
  await app.type('Drop')
  await app.button('Jump to 5.2.1 Drop').waitFor()
  await app.press('Add a cue point')
  await app.page.getByText('There is a cue point here already').waitFor()
  await app.press('Delete Drop')
  await app.press('Delete')
  await song('cue_points').toEqual([])
})

test("the current parameter follows Live until locked, on whichever page the device's buttons turn to", async () => {
  const app = await openPlayed()
  await app.click(CUTOFF)
  await app.press('Current parameter')
  await app.page.getByText('20.0 kHz').waitFor()
  app.rig.panel.click('Mixer')
  await app.page.getByRole('tab', { name: 'Mixer', selected: true }).waitFor()

  await app.click(knob(1))
  const fader = app.slider('Current parameter, Knob 1')
  await fader.waitFor()
  await app.press('Stay on this parameter')
  await app.page.getByRole('button', { name: 'Stay on this parameter', pressed: true }).waitFor()
  await app.click(knob(2))
  await app.fingers.drag(fader, 0.3 * (await fader.boundingBox())!.width, 0)
  await app.reaches(knob(1), 0.8)
  await app.press('Reset to default')
  await app.reaches(knob(1), 0.25, 4)
})

test("a tablet that does not follow Live's selection keeps a device of its own", async () => {
  const app = await openPlayed()
  const selected = () => app.rig.live.get('live_set view', 'selected_track')
  const before = selected()
  await app.tab('Device').tap()
  await app.slider('Knob 1').waitFor()
  await app.press(/^Transport/)
  await app.sheet.getByRole('switch', { name: /^Follow/ }).tap()
  await app.sheet.getByRole('switch', { name: /^Follow/, checked: false }).waitFor()
  await app.press('Close')
  await app.press('Next track')
  await app.slider('Feedback').waitFor()
  expect(selected()).toEqual(before)
})

test('a set that a newer Handspan saved says so above the page, until that is dismissed', async () => {
  const app = await openPlayed([knob(1)])
  const saved = JSON.stringify(app.rig.live.save()).replace('\\"version\\":2', '\\"version\\":3')
  await app.rig.openSet(JSON.parse(saved))
  const banner = app.page.getByRole('alert').getByText(/from a newer Handspan/)
  await banner.waitFor()
  await expectFit(app.page)
  await app.press('Dismiss')
  await banner.waitFor({ state: 'detached' })
})

test('offline the last state stays, marked and not playable, and nothing touched then is sent later', async () => {
  const app = await openPlayed([knob(1)])
  await app.page.evaluate(() => navigator.serviceWorker.ready)
  await expect.poll(() => tabletStorage(app.page)).toHaveProperty('state.fields.slotLevel/1')
  await app.rig.killServer({ restart: false })
  await app.page.reload()
  await app.page
    .getByRole('alert')
    .getByText(/last known state/)
    .waitFor()
  await app.fingers.drag(app.slider('Slot 1, Knob 1'), 0, -100)
  await app.shows(app.slot(1), 0.5)

  await app.rig.reopen()
  await app.playable()
  await app.slot(1).press('ArrowUp')
  await app.reaches(knob(1), 0.51, 4)
})

test("a tablet's stored records open in every version, and newer or damaged ones are left alone", async () => {
  // With no socket and no service worker, all that is on screen comes from the tablet's storage.
  const prepare = async (page: Page) => {
    await page.routeWebSocket(/osc/, () => {})
    await page.route(/\/osc/, (route) => route.abort())
  }
  const app = await openPlayed([], { prepare, wait: false, serviceWorkers: 'block' })
  await app.slot(1).waitFor()
  await tabletStorage(app.page, version1)
  await app.page.reload()
  await app.shows(app.slider('Slot 9, Cutoff'), 0.75)
  expect(await app.page.getByRole('slider').count()).toBe(8)

  const foreign = { preferences: { version: 2, later: true }, state: 'rubbish' }
  await tabletStorage(app.page, foreign)
  await app.page.reload()
  await app.page.getByText(/from a newer Handspan/).waitFor()
  await app.page.getByText(/is damaged/).waitFor()
  await app.tab('Device').tap()
  expect(await tabletStorage(app.page)).toEqual(foreign)
})
