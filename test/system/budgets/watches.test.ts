import { expect, test } from 'vitest'
import { decodePacket } from '../../../protocol/index.ts'
import {
  asTheAppAsks,
  clipsPage,
  devicePage,
  fullMixerPage,
  mixerPage,
  slotsPage,
} from '../../../scripts/bench/pages.ts'
import { setOf, SMALL } from '../../../scripts/bench/rows.ts'
import { openApp, openDevice } from '../../harness/index.ts'
import { clips, slots } from '../../../scripts/bench/waits/screen.ts'

test('on each page the app asks for just what the benchmark counts', async () => {
  let asked = []
  const app = await openApp(await openDevice('server', { set: setOf(SMALL) }), {
    prepare: (page) =>
      page.on('websocket', (socket) =>
        socket.on('framesent', ({ payload }) => {
          for (const { address, value } of decodePacket(payload as Buffer)) {
            if (address === '/hs/watch') asked = JSON.parse(String(value))
          }
        }),
      ),
  })
  // The benchmark adds the frame's topics to each page.
  const spelled = (topics) =>
    topics
      .map((topic) =>
        JSON.stringify(topic, [...new Set(topics.flatMap(Object.keys))].sort()).replace(/"\w+":false,?/g, ''),
      )
      .sort()
  const asksFor = (page) =>
    expect.poll(() => spelled(asked.filter(({ ahead }) => !ahead))).toEqual(spelled(asTheAppAsks(page)))
  await asksFor(slotsPage())
  await expect
    .poll(() => asked.filter(({ ahead }) => ahead).map(({ topic }) => topic))
    .toEqual(expect.arrayContaining(['devices', 'noteTarget', 'mixer', 'grid', 'songs']))
  await app.tab('Device').tap()
  await asksFor(devicePage())
  // Room for 12 strips, with Main left among them.
  await app.tab('Mixer').tap()
  await app.fingers.hold(app.button('Main'), app.sheet)
  await app.press('Keep in view')
  await asksFor(mixerPage())
  await app.press('Sends')
  await app.press('Crossfader')
  await asksFor(fullMixerPage())
  // Room for 12 by 12 cells.
  await app.page.setViewportSize({ width: 1366, height: 930 })
  await app.tab('Clips').tap()
  await asksFor(clipsPage())
  expect(asked).toEqual(
    expect.arrayContaining([...clips().margin, ...slots().shown].map((topic) => ({ ...topic, ahead: true }))),
  )
})
