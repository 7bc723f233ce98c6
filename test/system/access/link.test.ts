import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { BEAT, Heartbeat } from '../../../pwa/connection/heartbeat.ts'
import { song, track } from '../../../m4l/sim/sets/builders.ts'
import { openApp, openDevice, type App, type Rig } from '../../harness/index.ts'
import { openProxy } from '../../harness/network/proxy.ts'
import { bassFader, warning } from '../../harness/browser/bass-fader.ts'

let rig: Rig
beforeAll(async () => void (rig = await openDevice('server')))
afterAll(() => rig.close())

async function openTablet({ refuseSockets = false } = {}) {
  const network = Object.assign(await openProxy(rig.port), { refuseSockets })
  onTestFinished(() => network.close())
  const app = await openApp({ url: `http://127.0.0.1:${network.port}/` }, { serviceWorkers: 'block' })
  return { network, app, bass: await bassFader(rig, app) }
}

const setHidden = (app: App, value: boolean) =>
  app.page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true })
    document.dispatchEvent(new Event('visibilitychange'))
  }, value)

test('a link that answers nothing is given up within two seconds of pings', () => {
  const heartbeat = new Heartbeat()
  let now = 0
  for (; !heartbeat.dead; now += BEAT) heartbeat.beat(now)
  expect(now).toBeLessThan(2000)
})

test.each([
  ['a steady link brings no hint', 0],
  ['a stall of 100 ms each second brings a hint that passes', 100],
])('%s', (_, stall) => {
  const heartbeat = new Heartbeat()
  let now = 0
  for (; now < 10_000; now += BEAT)
    heartbeat.answered(heartbeat.beat(now), now + 5 + Math.max(0, stall - (now % 1000)))
  expect([heartbeat.isPoor(now), heartbeat.roundTrip, heartbeat.isPoor(now + 11_000)]).toEqual([
    stall > 0,
    5,
    false,
  ])
})

test('a link that goes one way in mid-drag brings a warning, and the fader returns to Live’s value', async () => {
  const { network, app, bass } = await openTablet()
  const { finger, reached } = await bass.grab()

  network.cut('up')
  await app.fingers.move([[finger, 0, 90]])
  await app.button('Play').tap()
  await warning(app, 'No network')
  await expect.poll(bass.shown).toBeCloseTo(reached, 3)
  await app.fingers.lift(finger)

  // What was touched is still in the pipe, and arrives with the network.
  await expect.poll(() => rig.status()!.clients).toBe(0)
  network.mend()
  await app.playable()
  expect([bass.inLive(), Boolean(rig.live.get('live_set', 'is_playing'))]).toEqual([reached, false])
  await bass.play()
})

test('a tablet that wakes to a dead link shows current values over one new socket', async () => {
  const { network, app, bass } = await openTablet()
  let sockets = 0
  app.page.on('websocket', () => sockets++)
  network.freeze()
  await app.fingers.drag(bass.slider, 0, 100)
  await setHidden(app, true)
  bass.setInLive(0.9)
  await setHidden(app, false)
  await expect.poll(bass.shown).toBeCloseTo(0.9, 3)
  await app.playable()
  await expect.poll(() => rig.status()!.clients).toBe(1)
  expect([sockets, bass.inLive()]).toEqual([1, expect.closeTo(0.9)])
})

test('when Live stalls, the app says so and then recovers unaided', async () => {
  const { app, bass } = await openTablet()
  rig.stall()
  await warning(app, 'Live is not answering')
  await app.playable(false)
  rig.resume()
  await bass.play()
})

test('a link that stalls every so often ends on the exact value, and brings a hint', async () => {
  const { network, app, bass } = await openTablet()
  const hint = app.button(/^Link: Poor link/)
  const { height } = (await bass.slider.boundingBox())!
  const { finger, reached } = await bass.grab()
  const { y } = finger
  const stalls = setInterval(() => {
    network.cut()
    setTimeout(network.mend, 100)
  }, 1000)
  onTestFinished(() => clearInterval(stalls))
  for (let way = 1; !(await hint.isVisible()); way = -way) await app.fingers.move([[finger, 0, way * 80]], 20)

  // The last moves and the release are held up too.
  clearInterval(stalls)
  network.cut()
  await app.fingers.move([[finger, 0, 37]])
  await app.fingers.lift(finger)
  network.mend()
  await expect.poll(bass.inLive).toBeCloseTo(reached - (finger.y - y) / height, 3)
  await bass.agrees()
})

test('where WebSockets fail, the app plays over plain requests', async () => {
  const { app, bass } = await openTablet({ refuseSockets: true })
  await bass.play()
  await app.tab('Setup').tap()
  await app.page.getByText('without WebSockets').waitFor()
})

test('a set that is playing, a restart of either half and another set all show right by themselves', async () => {
  rig.live.call('live_set', 'start_playing')
  const { app, bass } = await openTablet()
  await expect.poll(() => app.button('Play').getAttribute('aria-pressed')).toBe('true')

  rig.restartEngine()
  bass.setInLive(0.4)
  await bass.agrees()
  await rig.killServer({ restart: false })
  await warning(app, 'The device is closed')

  await rig.openSet(song([track('Harp')]))
  await app.slider('Harp volume').waitFor()
  await app.playable()
  expect([await bass.slider.count(), await app.button('Play').getAttribute('aria-pressed')]).toEqual([
    0,
    'false',
  ])
})
