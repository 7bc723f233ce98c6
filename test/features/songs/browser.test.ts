// A band on stage: the songs, a monitor mix and a large mixer, by touch.
import { expect, onTestFinished, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { openPlayed } from '../../harness/browser/slots-page.ts'
import { expectFit, openApp, SIZES, SONG } from '../../harness/index.ts'
import { openProxy } from '../../harness/network/proxy.ts'
import { bandSet } from './show.ts'

test('songs are ordered, readied, played and queued', async () => {
  const app = await openPlayed([], { set: bandSet({ tempo: 20, clip_trigger_quantization: 0 }) })
  const { live } = app.rig
  const current = () => expect.poll(() => app.page.locator('[aria-current] b').allTextContents())
  await app.tab('Songs').tap()
  await current().toEqual(['One'])
  await app.press('Edit')
  await app.press('Move Two up')
  await app.press('Skip Skipped')
  await expectFit(app.page, 'editing the songs')
  await app.press('Edit')
  await app.press(/^2 Two/)
  await current().toEqual(['Two'])
  await app.press('Follow the order')
  await app.press('Play Two')
  await expect.poll(() => live.get(SONG, 'is_playing')).toBe(1)
  await app.page.getByText('Stop, then').waitFor()
  expect(await app.button('Playing').isDisabled()).toBe(true)
  await app.press(/^1 One/)
  await app.press('Go to One')
  await current().toEqual(['One'])
  await app.press('Go to Chorus')
  await app.page.getByRole('button', { name: 'Go to Chorus', pressed: true }).waitFor()
  await app.press('Loop the section')
  await expect
    .poll(() => ['loop', 'loop_start', 'loop_length'].map((name) => live.get(SONG, name)))
    .toEqual([1, 16, 8])
  await expectFit(app.page, 'the songs')
  await app.tab('Mixer').tap()
  await app.press('Let the loop of Chorus go')
  await expect.poll(() => live.get(SONG, 'loop')).toBe(0)

  await app.press(/^Transport/)
  await app.press(/^Time signature/)
  await app.type('7 / 8')
  await app.page.getByRole('switch', { name: /^Keep tempo/ }).tap()
  await app.press('Close')
  await app.fingers.land(app.button('Nudge ahead'))
  await expect
    .poll(() => ['nudge_up', 'signature_numerator'].map((name) => live.get(SONG, name)))
    .toEqual([1, 7])
  await app.fingers.cancel()
  await expect.poll(() => live.get(SONG, 'nudge_up')).toBe(0)
  await expectFit(app.page, 'the tempo row')
})

test('a phone is paired for its mix in one step, and sets it while the iPad sets the house', async () => {
  const house = await openPlayed([], { set: bandSet() })
  const proxy = await openProxy(house.rig.port, { foreign: true })
  onTestFinished(() => proxy.close())
  await house.tab('Setup').tap()
  await house.press('Pair a phone for a monitor mix')
  await house.press('A-Wedge')
  const code = await house.sheet.locator('.setup-code').textContent()
  const phone = await openApp(
    { url: `http://127.0.0.1:${proxy.port}/` },
    { viewport: SIZES.phone, wait: false },
  )
  await phone.page.getByLabel('Pairing code').fill(code)
  await phone.button('Pair').tap()
  await house.press('Close')
  await house.tab('Mixer').tap()

  const mixer = 'live_set tracks 2 mixer_device'
  const levels = () => [`${mixer} sends 0`, `${mixer} sends 1`, `${mixer} volume`].map(house.value)
  const [own, theirs] = [
    await phone.fingers.land(phone.slider('Vox send to A-Wedge')),
    await house.fingers.land(house.slider('Vox volume')),
  ]
  await Promise.all([phone.fingers.move([[own, 0, -700]]), house.fingers.move([[theirs, 0, 700]])])
  await Promise.all([phone.fingers.lift(), house.fingers.lift()])
  await expect.poll(levels).toEqual([1, 0, 0])
  await phone.slider('A-Wedge volume').press('Home')
  await house.reaches('live_set return_tracks 0 mixer_device volume', 0)
  expect(await phone.page.getByRole('tab').allTextContents()).toEqual(['Mixer', 'Songs', 'Setup'])
  await expectFit(phone.page, 'a monitor mix')

  await house.press('View of the mixer')
  await house.press('B-Hall')
  await house.slider('Vox send to B-Hall').press('End')
  await expect.poll(levels).toEqual([1, 1, 0])
})

test('a large mix has bands, a group alone, kept and narrow strips, a solo that leads home, and clip lights', async () => {
  const members = (name, group, count) => b.times(count, (i) => b.track(`${name} ${i + 1}`, b.inGroup(group)))
  const tracks = [
    b.group('Band'),
    b.group('Drums', b.inGroup(0)),
    ...members('Drum', 1, 4),
    ...members('Amp', 0, 60),
  ]
  const app = await openPlayed([], { set: b.song(tracks) })
  const { page, rig } = app
  const volumes = () =>
    expect.poll(() =>
      page
        .getByRole('slider', { name: / volume$/ })
        .evaluateAll((all) => all.map((each) => each.ariaLabel.slice(0, -7))),
    )
  await app.tab('Mixer').tap()
  await app.press('Show only Drums')
  await volumes().toEqual(['Drums', 'Drum 1', 'Drum 2', 'Drum 3', 'Drum 4', 'Main', 'Cue'])
  await app.fingers.hold(app.button('Drum 2'), app.sheet)
  await app.press('Keep in view')
  await app.press('Show all tracks')

  rig.live.set('live_set tracks 60', 'solo', 1)
  await app.tab('Slots').tap()
  await app.press('Go to the solo on Amp 55')
  await volumes().toEqual(expect.arrayContaining(['Amp 55', 'Drum 2', 'Main']))
  await expectFit(page, 'a large mix')
  await app.press('Clear every solo')
  await expect.poll(() => rig.live.get('live_set tracks 60', 'solo')).toBe(0)

  await app.press('View of the mixer')
  await page.getByRole('switch', { name: /^Narrow strips/ }).tap()
  await app.press('Close')
  await volumes().toHaveLength(24)
  await expectFit(page, 'narrow strips')
  await rig.reopen()
  await volumes().toEqual(expect.arrayContaining(['Drum 2', 'Main']))

  rig.live.set('live_set master_track mixer_device volume', 'value', 1)
  rig.live.call(SONG, 'start_playing')
  const light = page.getByRole('img', { name: /^Main peak \+/ })
  await light.waitFor()
  rig.live.call(SONG, 'stop_playing')
  rig.live.set('live_set master_track mixer_device volume', 'value', 0)
  await app.shows(page.locator('.kept').getByRole('slider', { name: 'Main volume' }), 0)
  expect(await light.count()).toBe(1)
  await app.press('View of the mixer')
  await app.press('Clear the peaks and clip lights')
  await light.waitFor({ state: 'detached' })
})
