// A lost link changes nothing: not what the tablet has chosen, and not what it last showed.
import { expect, onTestFinished, test } from 'vitest'
import { clip, device, parameter, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { openApp, openDevice, type App, type AppOptions } from '../../harness/index.ts'
import { openProxy } from '../../harness/network/proxy.ts'
import { tabletStorage } from '../../harness/browser/storage.ts'

const knob = (number: number, track = 0) => `live_set tracks ${track} devices 0 parameters ${number}`
const MAIN_VOLUME = 'live_set master_track mixer_device volume'

const instrument = (name: string, prefix: string, count: number) =>
  device(
    name,
    times(count, (i) => parameter(`${prefix} ${i + 1}`, 0.5)),
  )

async function openTablet(options?: AppOptions) {
  const rig = await openDevice('server', {
    set: song([
      track('Bass', { devices: [instrument('Synth', 'Knob', 20)], clips: [clip('Walk', 4)] }),
      track('Keys', { devices: [instrument('Echo', 'Tap', 3)] }),
    ]),
  })
  const network = await openProxy(rig.port)
  onTestFinished(() => network.close())
  const other = await rig.app()
  const click = async (ref: string) => {
    rig.live.set('live_set view', 'selected_parameter', { ref })
    await other.settle()
  }
  const app = await openApp({ url: `http://127.0.0.1:${network.port}/` }, options)
  const value = (path: string) => rig.live.get(path, 'value') as number
  return { ...app, rig, network, other, click, value }
}

/** Switching to another app and back, which replaces the link. */
async function switchApps({ page, playable }: App) {
  const socket = page.waitForEvent('websocket')
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')))
  await socket
  await playable()
}

test('a lock, Follow, a bank, a search and an open sheet outlast a reconnect and a relaunch', async () => {
  const app = await openTablet({ serviceWorkers: 'block' })
  const { page, press, slider, rig } = app
  await app.click(knob(1))
  await press('Current parameter')
  await app.tab('Device').tap()
  await press('Pin Synth')
  await page.getByRole('group', { name: 'Banks' }).getByRole('button').last().tap()
  await press('Stay on this parameter')
  await press('Next track')
  await press('Search Echo')
  await page.getByLabel('Search the parameters of Echo').fill('Tap 2')
  await slider('Tap 1').waitFor({ state: 'detached' })
  await press(/^Transport/)
  const follow = app.sheet.getByRole('switch', { name: /^Follow/, checked: false })
  await app.sheet.getByRole('switch', { name: /^Follow/ }).tap()
  await follow.waitFor()
  rig.live.set('live_set view', 'selected_track', { ref: 'live_set master_track' })
  await app.click(MAIN_VOLUME)

  const names = () =>
    page.locator('main [role=slider]').evaluateAll((all) => all.map((each) => each.ariaLabel))
  const chosen = await names()
  expect(chosen).toEqual(expect.arrayContaining(['Knob 20', 'Tap 2', 'Current parameter, Knob 1']))
  const main = app.value(MAIN_VOLUME)
  const stillChosen = async () => {
    expect(await names()).toEqual(chosen)
    const before = app.value(knob(1))
    await app.fingers.drag(slider(/^Current parameter/), 60, 0)
    await expect.poll(() => app.value(knob(1))).toBeGreaterThan(before)
    expect(app.value(MAIN_VOLUME)).toBe(main)
  }

  await switchApps(app)
  await follow.waitFor()
  await press('Close')
  await stillChosen()

  await page.reload()
  await app.playable()
  await stillChosen()
})

test('after the set is reopened, no old id is taken for another object', async () => {
  const app = await openTablet({ serviceWorkers: 'block' })
  await app.click(knob(1))
  await app.press('Current parameter')
  await app.press('Stay on this parameter')
  await app.page.getByRole('button', { name: 'Stay on this parameter', pressed: true }).waitFor()
  await app.tab('Clips').tap()
  await app.button(/^Walk,/).waitFor()
  await app.tab('Mixer').tap()
  await app.fingers.hold(app.button('Bass'), app.sheet)

  await app.rig.openSet(song([track('Harp', { devices: [instrument('Pluck', 'String', 20)] })]))
  await app.page.getByText('The parameter that this stayed on is gone').waitFor()
  await app.playable()
  expect(await app.page.getByRole('dialog').count()).toBe(0)
  const stored = async () => JSON.stringify(await tabletStorage(app.page))
  await expect.poll(stored).toContain('Harp')
  expect(await stored()).not.toMatch(/Bass|Walk/)
})

test('offline every page that was seen keeps its last state, after a cold start too', async () => {
  const app = await openTablet()
  const { page, tab, other } = app
  for (const slot of [1, 2, 17]) {
    await app.click(knob(slot))
    other.send('slotMap', slot, 0)
    await other.settle()
  }
  await app.slider('Slot 2, Knob 2').waitFor()
  const views = [
    ['Slots', app.slider('Slot 1, Knob 1')],
    ['Device', app.slider('Knob 3')],
    ['Mixer', app.slider('Keys volume')],
    ['Clips', app.button(/^Walk,/)],
  ] as const
  const visitAll = async () => {
    for (const [name, shown] of views) {
      await tab(name).tap()
      await shown.waitFor()
    }
    await tab('Slots').tap()
    await app.press('17–32')
    await app.slider('Slot 17, Knob 17').waitFor()
    await app.press('1–16')
  }
  await visitAll()
  // What was removed while its page was out of sight must not come back.
  await tab('Mixer').tap()
  await app.slider('Keys volume').waitFor()
  other.send('slotUnmap', 2, null)
  await other.settle()
  await tab('Slots').tap()
  await expect.poll(() => tabletStorage(page)).not.toHaveProperty('state.fields.slot/2')
  await tab('Setup').tap()
  await page.waitForFunction(() => navigator.serviceWorker.controller)

  await app.rig.killServer({ restart: false })
  for (const start of [() => {}, () => page.reload()]) {
    await start()
    await app.playable(false)
    await visitAll()
    await app.slider('Slot 2, empty').waitFor()
    expect(await app.slot(1).getAttribute('aria-valuenow')).toBe('0.5000')
  }
})
