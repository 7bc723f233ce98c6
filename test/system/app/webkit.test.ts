// An iPad has no engine but WebKit. This is the desktop's build of it, with a mouse.
import { expect, test } from 'vitest'
import { paintUnder } from '../../harness/browser/paint.ts'
import { openDevice } from '../../harness/index.ts'
import { missingTools, openInWebKit } from '../../harness/browser/webkit.ts'

const BASS = 'live_set tracks 4'
const FREQUENCY = `${BASS} devices 1 parameters 1`
const VOLUME = `${BASS} mixer_device volume`

const slider = (name: string) => `[role=slider][aria-label="${name}"]`

test('in WebKit a slot is mapped and played, the mixer moves, a clip starts, and Live shows through', async ({
  skip,
}) => {
  skip(missingTools.length > 0, `Needs ${missingTools.join(' and ')}: on Debian, webkit2gtk-driver and xvfb.`)
  const { live, url } = await openDevice('server')
  const app = await openInWebKit(url)
  const value = (path: string) => live.get(path, 'value') as number
  const shows = (name: string, position: number) =>
    expect
      .poll(async () => parseFloat(`${await app.attribute(slider(name), 'aria-valuenow')}`))
      .toBeCloseTo(position, 2)
  const [min, max] = ['min', 'max'].map((end) => live.get(FREQUENCY, end) as number)
  const frequency = () => (value(FREQUENCY) - min) / (max - min)

  live.set(FREQUENCY, 'value', (min + max) / 2)
  live.set('live_set view', 'selected_parameter', { ref: FREQUENCY })
  await app.tap(slider('Slot 1, empty'))
  await shows('Slot 1, Frequency', 0.5)
  await app.dragUp(slider('Slot 1, Frequency'), 0.3)
  await expect.poll(frequency).toBeCloseTo(0.8, 1)
  live.set(FREQUENCY, 'value', min + (max - min) / 4)
  await shows('Slot 1, Frequency', 0.25)

  await app.tap('[role=tab]', 'Device')
  await shows('Frequency', 0.25)

  await app.tap('[role=tab]', 'Mixer')
  await shows('Bass volume', 0.8)
  await app.dragUp(slider('Bass volume'), -0.3)
  await expect.poll(() => value(VOLUME)).toBeCloseTo(0.5, 1)
  const bar = async () => (await app.evaluate(slider('Bass volume'), paintUnder)).bar
  await expect.poll(bar).toBeCloseTo(0.5, 1)

  // The driver has one mouse, so the three fingers that bring in the worker are only events.
  await app.evaluate('body', (body) =>
    [7, 8, 9].forEach((pointerId) => body.dispatchEvent(new PointerEvent('pointerdown', { pointerId }))),
  )
  const inWorker = () => {
    live.set(VOLUME, 'value', value(VOLUME) === 0.5 ? 0.25 : 0.5)
    return app.attribute('.canvas-layer.bars[hidden]', 'class')
  }
  await expect.poll(inWorker, { interval: 10 }).toBeTruthy()
  live.set(VOLUME, 'value', 0.9)
  await expect.poll(bar).toBeCloseTo(0.9, 1)
  await app.evaluate('body', () => dispatchEvent(new Event('blur')))

  await app.tap('[role=tab]', 'Clips')
  await app.tap('.clip', 'Walking')
  await expect.poll(() => live.get(BASS, 'playing_slot_index')).toBe(1)
  live.set(`${BASS} clip_slots 1 clip`, 'name', 'Running')
  await app.find('.clip[data-status=playing]', 'Running')

  await app.tap('.display')
  await app.tap('dialog [aria-label=Faster]')
  await expect.poll(() => live.get('live_set', 'tempo')).toBe(121)
  await app.tap('dialog [aria-label=Close]')

  await app.tap('[role=tab]', 'Setup')
  await app.find('button', 'Pair a tablet')
  expect(await app.faults()).toEqual([])
})
