import { expect, test } from 'vitest'
import { clip, group, inGroup, midiTrack, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { encodeMessage } from '../../../protocol/wire/osc.ts'
import { Unpacker } from '../../../protocol/wire/unpacker.ts'
import { connect, SIZES } from '../../harness/index.ts'
import { paintUnder, recordPaint } from '../../harness/browser/paint.ts'
import { openPage, slotAt, trackAt } from '../../harness/browser/track-pages.ts'

const band = () =>
  song(['Drums', 'Keys', 'Bass', 'Voice'].map((name) => track(name, { clips: [clip(name)] })))

test('faders, sends and the crossfader move Live, and touching a fader at its top does not', async () => {
  const { live, fingers, slider, press, mixed } = await openPage('Mixer')
  const before = mixed(4)
  await fingers.tap(slider('Bass volume'), 0.5, 0.01)
  await press('Bass mute')
  await expect.poll(() => live.get(trackAt(4), 'mute')).toBe(1)
  expect(mixed(4)).toBe(before)

  const travel = (await slider('Bass volume').boundingBox())!.height
  await fingers.drag(slider('Bass volume'), 0, travel / 4)
  await expect.poll(() => mixed(4)).toBeCloseTo(before - 0.25, 1)

  await press('Sends')
  await press('Crossfader')
  await fingers.drag(slider('Bass pan'), -200, 0)
  await fingers.drag(slider('Bass send B'), 200, 0)
  await press('Bass crossfade B')
  await fingers.drag(slider('Crossfader'), 400, 0)
  await expect.poll(() => live.get('live_set master_track mixer_device crossfader', 'value')).toBe(1)
  expect([mixed(4, 'panning'), mixed(4, 'sends 0'), mixed(4, 'sends 1')]).toEqual([-1, 0, 1])
  expect(live.get(`${trackAt(4)} mixer_device`, 'crossfade_assign')).toBe(2)
})

test('a held fader keeps its track when the track moves, even off the screen', async () => {
  const set = song(times(30, (i) => track(`T${i + 1}`)))
  const { live, fingers, slider, mixed, trackNames } = await openPage('Mixer', set)
  const finger = await fingers.land(slider('T3 volume'))
  await fingers.move([[finger, 0, 20]])
  live.call('live_set', 'move_track', 2, 1)
  live.set(trackAt(1), 'name', 'Moved')
  await expect.poll(async () => (await trackNames()).slice(0, 3)).toEqual(['T1', 'Moved', 'T2'])
  await fingers.move([[finger, 0, 100]])
  await expect.poll(() => mixed(1)).toBeLessThan(0.65)

  live.call('live_set', 'move_track', 1, 29)
  await slider('T12 volume').waitFor()
  await fingers.move([[finger, 0, 150]])
  await expect.poll(() => mixed(29)).toBeLessThan(0.35)
  await fingers.lift()
  expect(times(29, (i) => mixed(i).toFixed(2))).toEqual(times(29, () => '0.85'))
  await expect.poll(trackNames).not.toContain('Moved')
})

test("arming and soloing obey Live's preferences", async () => {
  const { live, page, press } = await openPage('Mixer', band())
  const lit = (member: string) => times(4, (i) => live.get(trackAt(i), member))
  for (const member of ['arm', 'solo']) {
    live.set('live_set', `exclusive_${member}`, 0)
    await press(`Drums ${member}`)
    await press(`Keys ${member}`)
    await expect.poll(() => lit(member)).toEqual([1, 1, 0, 0])
    live.set('live_set', `exclusive_${member}`, 1)
    await press(`Bass ${member}`)
    await expect.poll(() => lit(member)).toEqual([0, 0, 1, 0])
    const pressed = page.getByRole('button', { name: new RegExp(` ${member}$`), pressed: true })
    await expect
      .poll(() => pressed.evaluateAll((all) => all.map((one) => one.ariaLabel)))
      .toEqual([`Bass ${member}`])
  }
})

test("groups, an empty MIDI track, returns and Main come in Live's order, with the controls that apply", async () => {
  const tracks = [group('Band'), group('Kit', inGroup(0)), track('Kick', inGroup(1)), midiTrack('Empty')]
  const set = song(tracks, { return_tracks: [track('A-Hall')], master_track: track('Main') })
  const { live, page, press, trackNames } = await openPage('Mixer', set)
  await expect.poll(trackNames).toEqual(['Band', 'Kit', 'Kick', 'Empty', 'A-Hall', 'Main'])
  const controls = (name: string) =>
    page
      .getByRole('group', { name, exact: true })
      .locator('[aria-label]')
      .evaluateAll((all, name) => all.map((one) => one.ariaLabel!.replace(name, '').trim()).join(' '), name)
  expect(await Promise.all(['Kit', 'Kick', 'Empty', 'A-Hall', 'Main'].map(controls))).toEqual([
    'pan volume mute solo Fold',
    'pan volume mute solo arm',
    'mute solo arm',
    'pan volume mute solo',
    'pan volume Cue volume',
  ])

  await press('Fold Kit')
  await expect.poll(trackNames).toEqual(['Band', 'Kit', 'Empty', 'A-Hall', 'Main'])
  expect(live.get(trackAt(1), 'fold_state')).toBe(1)
  await press('A-Hall')
  await expect
    .poll(() => live.get('live_set view', 'selected_track'))
    .toEqual({ ref: 'live_set return_tracks 0' })
})

test('holding a track renames, colours and maps it, until stage lock is on', async () => {
  const { rig, live, hold, press, type, button, sheet, fingers, slider, mixed } = await openPage(
    'Mixer',
    band(),
  )
  const other = await connect(rig, { watch: {} })
  await hold('Bass')
  await press('Green')
  await press('Rename')
  await type('<b>Baß</b>')
  await expect.poll(() => live.get(trackAt(2), 'name')).toBe('<b>Baß</b>')
  expect(live.get(trackAt(2), 'color')).toBe(0x3dc300)

  await hold('Keys')
  await press('Map mute')
  await press('Slot 1, empty')
  await hold(/^Set Voice volume:/)
  await press('Slot 2, empty')
  await expect.poll(() => other.get('slotNames')?.filter(Boolean).length).toBe(2)
  other.send('slotValue', 1, 0)
  other.send('slotValue', 2, 0.25)
  await expect.poll(() => [live.get(trackAt(1), 'mute'), mixed(3)]).toEqual([1, 0.25])

  other.send('stageLock', true)
  await hold('Keys')
  await sheet.getByText('stage lock is on').waitFor()
  expect([await button('Rename').count(), await button('Map mute').isDisabled()]).toEqual([0, true])
  await press('Close')
  await fingers.drag(slider('Voice volume'), 0, -380)
  await expect.poll(() => mixed(3)).toBeCloseTo(0.85, 4)
})

test('a meter rises beside the track that sounds, and holds its peak after the sound', async () => {
  const { live, page, slider } = await openPage('Mixer', band())
  live.set(trackAt(1), 'mute', 1)
  await slider('Bass volume').waitFor()
  const meter = (name: string) => page.getByRole('group', { name, exact: true }).locator('.meter')
  const shown = (name: string) => meter(name).evaluate(paintUnder)
  const frames = await recordPaint(meter('Bass'))
  const dark = { bar: 0, mark: false }
  live.call(slotAt(2, 0), 'fire')
  await expect.poll(async () => (await shown('Bass')).bar).toBeGreaterThan(0.2)
  expect(await shown('Keys')).toEqual(dark)
  live.call('live_set', 'stop_playing')
  await expect.poll(() => shown('Bass')).toEqual(dark)
  expect(await frames()).toContainEqual({ bar: 0, mark: true })
})

test('each volume is painted under its own fader, as the mixer scrolls, shrinks and gains a track', async () => {
  const names = times(30, (index) => `Track ${index}`)
  const { live, page, slider, fingers, button } = await openPage(
    'Mixer',
    song(names.map((name) => track(name))),
  )
  const volumeOf = (index: number) => 0.2 + (index % 5) * 0.15
  names.forEach((_, index) => live.set(`${trackAt(index)} mixer_device volume`, 'value', volumeOf(index)))
  const showsRight = async (index: number) => {
    const fader = slider(`Track ${index} volume`)
    await expect.poll(async () => (await fader.evaluate(paintUnder)).bar).toBeCloseTo(volumeOf(index), 1)
  }
  await showsRight(3)
  const finger = await fingers.land(button('Track 9 mute'))
  await fingers.move([[finger, -450, 0]])
  await showsRight(15)
  await fingers.lift(finger)
  live.call('live_set', 'create_audio_track', 8)
  await showsRight(11)
  await page.setViewportSize(SIZES.portrait)
  await showsRight(9)
})

async function threeFingersOnVolumes(options?) {
  const app = await openPage('Mixer', band(), options)
  const names = ['Drums', 'Keys', 'Bass']
  const held = []
  for (const name of names) held.push(await app.fingers.land(app.slider(`${name} volume`)))
  let way = 1
  const move = (down: number) => app.fingers.move(held.map((finger, i) => [finger, 0, down * (i + 1)]))
  return {
    ...app,
    held,
    wiggle: () => move(8 * (way = -way)),
    inWorker: async () => (await app.page.locator('.canvas-layer.bars[hidden]').count()) > 0,
    async followLive(down: number, first = 0) {
      const before = app.mixed(first)
      await move(down)
      await expect.poll(() => app.mixed(first)).not.toBe(before)
      for (const [i, name] of names.entries()) {
        const bar = async () => (await app.slider(`${name} volume`).evaluate(paintUnder)).bar
        await expect.poll(async () => (await bar()) - app.mixed(first + i)).toBeCloseTo(0, 1)
      }
    },
  }
}

test('under three fingers a worker paints the volumes, again after the strips move, and hands back on release', async () => {
  const { live, page, fingers, held, wiggle, inWorker, followLive } = await threeFingersOnVolumes()
  const untilInWorker = () => expect.poll(() => wiggle().then(inWorker), { interval: 1 }).toBe(true)
  await untilInWorker()
  await followLive(40)
  await page.setViewportSize({ width: 1100, height: 760 })
  live.call('live_set', 'create_audio_track', 0)
  await followLive(-20, 1)
  await untilInWorker()
  await followLive(30, 1)
  await fingers.lift(held.pop())
  await followLive(-30, 1)
  expect([await inWorker(), await page.locator('.pane-layer > .canvas-layer').count()]).toEqual([false, 2])
})

test.each([
  ['cannot be fetched', (page) => page.context().route(/worker-/, (route) => route.fulfill({ status: 404 }))],
  [
    'cannot be given a canvas',
    (page) => page.addInitScript('delete HTMLCanvasElement.prototype.transferControlToOffscreen'),
  ],
])('the page paints under three fingers too, if the worker %s', async (_, prepare) => {
  const { wiggle, inWorker, followLive } = await threeFingersOnVolumes({ prepare, serviceWorkers: 'block' })
  for (let turn = 0; turn < 6; turn++) await wiggle()
  await followLive(40)
  expect(await inWorker()).toBe(false)
})

test('a held volume shows its value large, and hands it back to the strip on release', async () => {
  const { page, slider, fingers, button } = await openPage('Mixer', band())
  const readout = button(/^Set Bass volume/)
  const picture = () => page.locator('.canvas-layer.text').evaluate((canvas) => canvas.toDataURL())
  const finger = await fingers.land(slider('Bass volume'))
  await readout.locator('.on-canvas').waitFor()
  const atRest = await picture()
  await fingers.move([[finger, 0, 400]])
  await expect.poll(() => slider('Bass volume').getAttribute('aria-valuetext')).toMatch(/^-[3-9]\d|inf/)
  await expect.poll(picture).not.toBe(atRest)
  await fingers.lift(finger)
  await expect.poll(() => readout.innerText()).toMatch(/-([3-9]\d.\d|inf) dB/)
  expect(await picture()).toBe('data:,')
})

test('a fader that is touched before its value has arrived moves from that value, not from the bottom', async () => {
  let late: (() => void)[] | undefined = []
  const prepare = (page) =>
    page.routeWebSocket(/osc/, (app) => {
      const unpacker = new Unpacker((address, value) => {
        const pass = () => app.send(Buffer.from(encodeMessage(address, value)))
        if (late && address.startsWith('/hs/level/')) late.push(pass)
        else pass()
      })
      app.connectToServer().onMessage((packet) => unpacker.receive(packet))
    })
  const { live, fingers, slider, mixed, button } = await openPage('Mixer', band(), { prepare })
  const fader = slider('Bass volume')
  const before = mixed(2)
  await fader.press('ArrowUp')
  const finger = await fingers.land(fader)
  await fingers.move([[finger, 0, -40]])
  await fingers.tap(button('Keys mute'))
  await expect.poll(() => live.get(trackAt(1), 'mute')).toBe(1)
  expect(mixed(2)).toBe(before)

  for (const pass of late) pass()
  late = undefined
  await expect.poll(() => fader.getAttribute('aria-valuetext')).toMatch(/dB/)
  await fingers.move([[finger, 0, (await fader.boundingBox())!.height / 4]])
  await expect.poll(() => mixed(2)).toBeCloseTo(before - 0.25, 2)
})
