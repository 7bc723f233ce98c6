import { expect, onTestFinished, test } from 'vitest'
import {
  clip,
  device,
  group,
  inGroup,
  parameter,
  scene,
  song,
  times,
  track,
} from '../../../m4l/sim/sets/builders.ts'
import { openProxy } from '../../harness/network/proxy.ts'
import { managementOf, scanPanel } from '../../harness/network/visitor.ts'
import { connect, openApp, openDevice } from '../../harness/index.ts'
import { openPage, trackAt } from '../../harness/browser/track-pages.ts'

test("the strip drawer follows Live's selection, and the tree goes down to a device in a nested rack", async () => {
  const { live, page, press, fingers, mixed, tab } = await openPage('Clips')
  const drawer = page.getByRole('complementary')
  const within = (role: 'button' | 'slider' | 'switch', name: string) =>
    drawer.getByRole(role, { name, exact: true })
  await press('Channel strip')
  await fingers.drag(within('slider', 'Bass send A'), 300, 0)
  await expect.poll(() => mixed(4, 'sends 0')).toBe(1)
  await within('switch', 'Input').tap()
  await expect.poll(() => JSON.stringify(live.get(trackAt(4), 'input_routing_type'))).toContain('No Input')
  live.set(trackAt(5), 'is_frozen', 1)
  await press('Next track')
  await within('slider', 'Keys volume').waitFor()
  await drawer.getByText('Frozen').waitFor()

  await press('Tracks and devices')
  for (const name of ['Open Dusty Keys', 'Open Tines', 'Open Space', 'Open Wash', 'Reverb']) {
    await within('button', name).focus()
    await within('button', name).tap()
  }
  await expect
    .poll(() => live.get(`${trackAt(5)} view`, 'selected_device'))
    .toEqual({ ref: `${trackAt(5)} devices 0 chains 0 devices 1 chains 1 devices 0` })
  expect(await tab('Device').getAttribute('aria-selected')).toBe('true')
})

test('the search jumps to a clip, a scene, a track or a device, and maps or shows a parameter', async () => {
  const hidden = track('Theremin', {
    ...inGroup(30),
    devices: [device('Wobbler', [parameter('Spookiness'), parameter('Wail')])],
    clips: times(35, (i) => (i === 34 ? clip('Ghost') : null)),
  })
  const set = song([...times(30, (i) => track(`T${i}`)), group('Attic', { fold_state: 1 }), hidden], {
    scenes: times(40, (i) => scene(i === 15 ? 'Interval' : '')),
  })
  const { rig, live, page, press, button, slider } = await openPage('Mixer', set)
  const search = page.getByRole('searchbox', { name: 'Search the set' })
  const find = async (words: string, result: RegExp) => {
    await search.fill(words)
    await page.getByRole('complementary').getByRole('button', { name: result }).tap()
  }
  await press('Tracks and devices')
  await find('ghost', /^Ghost.*Clip$/)
  await button('Ghost, Theremin, scene 35, stopped').waitFor()
  await find('interv', /^Interval.*Scene$/)
  await button('Interval, scene 16').waitFor()
  await find('main', /^Main.*Track$/)
  await slider('Main volume').waitFor()
  await find('wobbler', /^Wobbler.*Device$/)
  await slider(/Spookiness/).waitFor()

  await find('spook', /^Spookiness.*Map$/)
  await press('Slot 3, empty')
  const other = await connect(rig)
  await other.until(() => other.get('slotName', 3) === 'Spookiness')
  other.send('slotValue', 3, 1)
  await expect.poll(() => live.get(`${trackAt(31)} devices 0 parameters 1`, 'value')).toBe(1)
  expect(live.get('live_set', 'is_playing')).toBe(0)

  await find('t7 pan', /^Go to T7, Pan$/)
  await slider('T7 pan').waitFor()
  await find('wail', /^Go to Theremin, Wobbler, Wail$/)
  await expect.poll(() => page.locator('.controls .readout-name').allTextContents()).toEqual(['Wail'])

  await search.fill('bagpipes')
  await page.getByText('Nothing has that name').waitFor()
})

test("a bandmate's tablet shows only its tracks, and greys out what reaches the others", async () => {
  const rig = await openDevice('server')
  const proxy = await openProxy(rig.port, { foreign: true })
  onTestFinished(() => proxy.close())
  const url = `http://127.0.0.1:${proxy.port}${scanPanel(rig).pathname}`
  const { page, tab, press, button } = await openApp({ url })
  const leader = await connect(rig)
  leader.send('watchSetup', true)
  await leader.until(() => leader.get('setup') !== undefined)
  leader.send('limitTablet', managementOf(leader).tablets[0].id, { areas: ['clips'], tracks: ['Keys'] })

  await tab('Mixer').waitFor({ state: 'detached' })
  await tab('Clips').tap()
  await press('Tracks and devices')
  await expect.poll(() => page.locator('.track-name, .entry').allTextContents()).toEqual(['Keys', 'Keys'])
  for (const name of ['Verse, scene 2', 'Stop all clips', 'Capture scene'])
    expect(await button(name).isDisabled(), name).toBe(true)
  expect(await button('Open Keys').count()).toBe(0)
  await press(/^Stabs,/)
  await expect.poll(() => rig.live.get(trackAt(5), 'playing_slot_index')).toBe(1)
})
