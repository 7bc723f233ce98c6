// Stop always works, a greyed key says why, and a stray second tap does nothing.
import { expect, onTestFinished, test } from 'vitest'
import { clip, device, group, inGroup, parameter, song, track } from '../../../m4l/sim/sets/builders.ts'
import { layoutFaults, openApp, openDevice, pointIn, SIZES } from '../../harness/index.ts'
import { knob, openPlayed } from '../../harness/browser/slots-page.ts'
import { LAUNCH_AT_ONCE, openPage, slotAt } from '../../harness/browser/track-pages.ts'
import { openProxy } from '../../harness/network/proxy.ts'
import { managementOf, scanPanel, Visitor } from '../../harness/network/visitor.ts'

const fullGrid = () =>
  song(
    ['A', 'B', 'C', 'D', 'E', 'F'].map((name) =>
      track(name, { clips: [1, 2, 3, 4].map((row) => clip(`${name}${row}`, 4)) }),
    ),
    LAUNCH_AT_ONCE,
  )

test('Stop works above one sheet or two, at every size, and leaves them open', async () => {
  const app = await openPlayed()
  const { live } = app.rig
  await app.press(/^Transport/)
  for (const [index, size] of Object.values(SIZES).entries()) {
    if (index === 1) await app.press(/^Set Tempo:/)
    await app.page.setViewportSize(size)
    live.call('live_set', 'start_playing')
    await app.fingers.tap(app.page.getByRole('banner').getByRole('button', { name: 'Stop', exact: true }))
    await expect.poll(() => live.get('live_set', 'is_playing')).toBeFalsy()
    expect(await app.page.getByRole('dialog').count()).toBe(index ? 2 : 1)
  }
  await app.page.keyboard.press('Escape')
  await expect.poll(() => app.page.getByRole('dialog').count()).toBe(1)
  await app.fingers.tap({ x: 10, y: 10 })
  await app.sheet.waitFor({ state: 'detached' })
})

test('the second tap on a key that closes a sheet reaches nothing beneath it', async () => {
  const app = await openPage('Clips', fullGrid())
  const { fingers, page, live } = app
  await app.hold(/^A1,/)
  await app.press('Delete')
  const key = await pointIn(app.sheet.getByRole('button', { name: 'Delete' }))
  // However busy this machine is, the second tap then comes as soon after the first as a player's would.
  await page.evaluate(() => {
    const later = setTimeout
    Object.assign(window, { setTimeout: (run: () => void, ms = 0) => later(run, ms === 400 ? 2500 : ms) })
  })
  await fingers.tap(key)
  await app.sheet.waitFor({ state: 'detached' })
  await fingers.tap(key)
  await expect.poll(() => live.get(slotAt(0, 0), 'has_clip')).toBe(0)

  const playing = () => [0, 1, 2, 3, 4, 5].filter((index) => Number(app.playing(index)) >= 0)
  await app.press(/^A4,/)
  await expect.poll(playing, { message: 'the rest of the screen plays on' }).toEqual([0])
  await page.locator('.tap-shield').waitFor({ state: 'detached' })
  await fingers.tap(key)
  await expect.poll(playing, { message: 'a clip did lie beneath' }).toHaveLength(2)
})

test('under stage lock Stop and Stop all clips take a hold that shows its progress', async () => {
  const app = await openPage('Clips', fullGrid())
  const { fingers, button, live } = app
  ;(await app.rig.app()).send('stageLock', false)
  await button(/Locked|Poor link/).waitFor()
  await app.press(/^B2,/)
  const stops = [
    ['Stop all clips', () => app.playing(1) === 1],
    ['Stop', () => !!live.get('live_set', 'is_playing')],
  ] as const
  for (const [name, goesOn] of stops) {
    await expect.poll(goesOn).toBe(true)
    await button(name).press('Enter')
    await app.page.getByText('hold the key to stop').waitFor()
    expect(goesOn()).toBe(true)

    const fills = await button(name).evaluateHandle((key) => {
      const seen = new Set<string>()
      const note = () => seen.add(getComputedStyle(key).backgroundSize)
      new MutationObserver(note).observe(key, { attributeFilter: ['style'] })
      return seen
    })
    await fingers.land(button(name))
    await expect.poll(goesOn).toBe(false)
    await fingers.lift()
    expect(await fills.evaluate((seen) => seen.size)).toBeGreaterThan(1)
  }

  await fingers.tap(button('Undo in Live'))
  await app.page.getByText('Stage lock is on', { exact: true }).waitFor()
})

async function openWithBandmate() {
  const devices = [device('Synth', [parameter('Cutoff', 0.5)])]
  const rig = await openDevice('server', {
    set: song([
      track('Keys', { devices }),
      track('Bass', { devices }),
      group('Drums', { fold_state: 1 }),
      track('Kick', inGroup(2)),
    ]),
  })
  const proxy = await openProxy(rig.port, { foreign: true })
  onTestFinished(() => proxy.close())
  return { rig, url: `http://127.0.0.1:${proxy.port}${scanPanel(rig).pathname}` }
}

test("a limited tablet is not offered Pin or Export, is told why, and sees another's pin as barred", async () => {
  const { rig, url } = await openWithBandmate()
  // Setup would look for the computer by its name.
  const app = await openApp(
    { url },
    {
      prepare: (page) =>
        page.route(
          ({ hostname }) => hostname !== '127.0.0.1',
          (route) => route.abort(),
        ),
    },
  )
  const leader = await rig.app([{ topic: 'devices' }])
  leader.send('pin', leader.get('selectedDevice')!)
  leader.send('watchSetup', true)
  await leader.until(() => leader.get('setup')?.management?.tablets.length)
  leader.send('limitTablet', managementOf(leader).tablets[0].id, { areas: null, tracks: ['Bass'] })

  await app.tab('Device').tap()
  await app.page.getByText('on a track that this tablet may not use').waitFor()
  expect(await app.page.getByText(/missing/).count()).toBe(0)
  await app.fingers.tap(app.button('Pin Synth'))
  await app.page.getByText('This tablet is limited to some tracks', { exact: true }).waitFor()
  expect(await app.button('Pin Synth').isDisabled()).toBe(true)
  await app.tab('Setup').tap()
  expect(await app.button('Export').isDisabled()).toBe(true)
})

test("a tablet's sheet lists tracks in folded groups, and Rename keeps the limits just chosen", async () => {
  const { rig } = await openWithBandmate()
  const bandmate = await (await new Visitor(rig).scan()).connect()
  const app = await rig.browser()
  await app.tab('Setup').tap()
  await app.press(/^Edit /)
  await app.sheet.getByRole('switch', { name: /some tracks/ }).tap()
  await app.press('Kick')
  await app.press('Rename')
  await app.type('Drummer')
  await app.sheet.getByRole('heading', { name: 'Drummer' }).waitFor()
  await app.press('Save limits')
  await expect.poll(() => bandmate.get('rules')!.tracks).toEqual(['Kick'])
})

test('a running loop can be ended from above a sheet, and its key then lingers before Undo returns', async () => {
  const app = await openPlayed([knob(1)], { viewport: SIZES.phone })
  app.rig.live.call('live_set', 'start_playing')
  app.rig.live.set('live_set', 'tempo', 999)
  await app.other.settle()
  app.other.send('loopRecord', 1, 1)
  await app.fingers.drag(app.slot(1), 0, -60)
  const key = app.button('Stop all loops')
  await key.waitFor()
  await app.press(/^Transport/)
  await app.fingers.doubleTap(key)
  await app.other.until(() => app.other.get('loopsPlaying') === 0)
  await app.button('Undo in Live').waitFor()
})

test('a word that is too long for its place is cut short, never broken', async () => {
  const long = 'Donaudampfschifffahrtsgesellschaft'
  const devices = [device(long, [parameter(long, 0.5), parameter('Reverberation Time', 0.5)])]
  const set = song([track(long, { devices, clips: [clip(long, 4)] })])
  const app = await openDevice('browser', { set, viewport: SIZES.phone })
  for (const name of ['Device', 'Mixer', 'Clips']) {
    await app.tab(name).tap()
    await app.page.locator('main .clamp', { hasText: long }).first().waitFor()
    expect(await layoutFaults(app.page), name).toEqual([])
  }
})
