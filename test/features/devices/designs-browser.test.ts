// Live's own devices on the Device page, by touch.
import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { demoSet } from '../../../m4l/sim/sets/demo.ts'
import { preset } from '../../../m4l/sim/sets/devices.ts'
import { SIZES } from '../../harness/browser/app.ts'
import { openPlayed } from '../../harness/browser/slots-page.ts'
import { temporaryFolder } from '../../harness/folders.ts'
import { connect, expectFit, openDevice, pointIn } from '../../harness/index.ts'

const DEVICE = 'live_set tracks 0 devices 0'
const setWith = (name) =>
  b.song([b.track('Vox', { devices: [preset(name)] }), b.track('Pad', { devices: [preset(name)] })])
const pathOf = (live, device, name) =>
  live.get(device, 'parameters').find(({ ref }) => live.get(ref, 'name') === name).ref

test("two points of EQ Eight's curve are dragged at once, and Live lands on what each shows", async () => {
  const app = await openPlayed([], { set: setWith('EQ Eight') })
  const { live } = app.rig
  await app.tab('Device').tap()
  const handle = (band, name = 'Frequency') =>
    app.page.getByRole('slider', { name: new RegExp(`${band} ${name}.* handle`, 'i') })
  const at = (band, name) => pathOf(live, DEVICE, `${band} ${name} A`)
  const text = (path) => live.call(path, 'str_for_value', app.value(path))
  const mark = async (words) => pointIn(app.page.locator(`.plot > .across[data-text="${words}"]`), 0)
  const [two, three] = [await app.fingers.land(handle(2)), await app.fingers.land(handle(3))]
  await app.fingers.move([
    [two, (await mark('100')).x - two.x, -40],
    [three, (await mark('10k')).x - three.x, 30],
  ])
  await app.fingers.lift()
  await expect.poll(() => Math.log10(parseFloat(text(at(2, 'Frequency'))))).toBeCloseTo(2, 0.7)
  await expect.poll(() => text(at(3, 'Frequency'))).toMatch(/^(8|9|10|11)\.\d+ kHz/)
  expect([app.value(at(2, 'Gain')) > 0, app.value(at(3, 'Gain')) < 0]).toEqual([true, true])
  for (const name of ['Frequency', 'Gain'])
    await expect.poll(() => handle(3, name).getAttribute('aria-valuetext')).toContain(text(at(3, name)))
  const gain = app.value(at(3, 'Gain'))
  await handle(3, 'Gain').press('ArrowUp')
  await expect.poll(() => app.value(at(3, 'Gain'))).toBeGreaterThan(gain)
})

test("Echo's two filters are played from two tablets, under stage lock and after a reload", async () => {
  const app = await openPlayed([], { set: setWith('Echo') })
  const other = await app.rig.browser()
  const valueOf = (name) => app.value(pathOf(app.rig.live, DEVICE, name))
  const handle = ({ page }, name) => page.getByRole('slider', { name: `${name} handle` })
  async function play(tablet, filter, right) {
    const before = [valueOf(`${filter} Freq`), valueOf(`${filter} Res`)]
    await tablet.tab('Device').tap()
    await handle(tablet, `${filter} Freq`).and(tablet.page.locator('[aria-valuetext*=Hz]')).waitFor()
    await tablet.fingers.move([[await tablet.fingers.land(handle(tablet, `${filter} Freq`)), right, -30]])
    await tablet.fingers.lift()
    await expect
      .poll(() => [Math.sign(valueOf(`${filter} Freq`) - before[0]), valueOf(`${filter} Res`) > before[1]])
      .toEqual([Math.sign(right), true])
  }
  await play(app, 'HP', 40)
  await play(other, 'LP', -40)
  await expect
    .poll(async () => (await pointIn(handle(app, 'LP Freq'))).x - (await pointIn(handle(other, 'LP Freq'))).x)
    .toBeCloseTo(0, 0)
  await app.tab('Setup').tap()
  await app.page.getByRole('switch', { name: /^Stage lock/ }).tap()
  await app.page.getByRole('switch', { name: /^Stage lock/, checked: true }).waitFor()
  await app.page.reload()
  await app.playable()
  await play(app, 'HP', -20)
})

test("a filter's line follows its type, and the lit device stays in view as the tablet turns", async () => {
  const devices = ['Utility', 'Reverb', 'Saturator', 'Auto Filter'].map((name) => preset(name))
  const app = await openPlayed([], { set: b.song([b.track('Vox', { devices })]) })
  const { live } = app.rig
  await app.tab('Device').tap()
  await app.press('Show Auto Filter')
  const filter = 'live_set tracks 0 devices 3'
  live.set(pathOf(live, filter, 'Frequency'), 'value', 0.5)
  /** Whether the line passes near the left edge, and near the right. */
  const passes = () =>
    app.page.locator('.plot > canvas.bars').evaluate((canvas) =>
      [4, canvas.width - 4].map((x) => {
        const { data } = canvas.getContext('2d').getImageData(x, 0, 1, canvas.height || 1)
        return data.some((value, i) => i % 4 < 3 && value > 100)
      }),
    )
  await expect.poll(passes).toEqual([true, false])
  live.set(pathOf(live, filter, 'Filter Type'), 'value', 1)
  await expect.poll(passes).toEqual([false, true])

  await app.page.setViewportSize(SIZES.phone)
  const [key, row] = [app.button('Show Auto Filter'), app.page.locator('.chain-row')]
  const end = async (locator) => locator.boundingBox().then(({ x, width }) => x + width)
  await expect.poll(async () => (await end(key)) - (await end(row))).toBeLessThan(1)
})

test('the designed devices and a Drum Rack fit every size', { timeout: 120_000 }, async () => {
  const app = await openPlayed([], { set: demoSet() })
  await app.tab('Device').tap()
  for (const [track, device, name] of [
    [9, 0, 'EQ Eight'],
    [6, 0, 'Wavetable'],
    [1, 0, 'Night Kit'],
  ]) {
    app.rig.live.set('live_set view', 'selected_track', { ref: `live_set tracks ${track}` })
    app.rig.live.call('live_set view', 'select_device', { ref: `live_set tracks ${track} devices ${device}` })
    await app.page.getByRole('heading', { name }).waitFor()
    await expectFit(app.page, name)
  }
})

test('stars hold for every instance and in another set, and those of version 1 open', async () => {
  const dataDir = temporaryFolder()
  copyFileSync(
    new URL('../../fixtures/data-folder/stars-1.json', import.meta.url),
    join(dataDir, 'stars.json'),
  )
  const rig = await openDevice('server', { set: setWith('Reverb'), dataDir })
  async function starred(track) {
    rig.live.set('live_set view', 'selected_track', { ref: `live_set tracks ${track}` })
    const client = await connect(rig, { watch: { device: true } })
    await client.settle()
    const id = client.get('selectedDevice')
    return {
      client,
      id,
      names: client.get('panel', id).parameters.map((each) => client.get('control', each).name),
    }
  }
  const { client, id, names } = await starred(0)
  expect(names).toEqual(['Dry/Wet'])
  client.send('panelBank', id, 1)
  await client.settle()
  const decay = client
    .get('panel', id)
    .parameters.find((each) => client.get('control', each).name === 'Decay Time')
  client.send('panelStar', id, { parameter: decay, on: true })
  await expect.poll(() => readFileSync(join(dataDir, 'stars.json'), 'utf8')).toContain('Decay Time')
  await rig.reopen()
  expect((await starred(1)).names).toEqual(['Dry/Wet', 'Decay Time'])
})
