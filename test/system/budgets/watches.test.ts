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

test('on each page the app asks for just what the benchmark counts', async () => {
  let watch = []
  const app = await openApp(await openDevice('server', { set: setOf(SMALL) }), {
    prepare: (page) =>
      page.on('websocket', (socket) =>
        socket.on('framesent', ({ payload }) => {
          for (const { address, value } of decodePacket(payload as Buffer)) {
            if (address === '/hs/watch') watch = JSON.parse(String(value))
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
  const asksFor = (page) => expect.poll(() => spelled(watch)).toEqual(spelled(asTheAppAsks(page)))
  await asksFor(slotsPage())
  await app.tab('Device').tap()
  await asksFor(devicePage())
  await app.tab('Mixer').tap()
  await asksFor(mixerPage())
  await app.press('Sends')
  await app.press('Crossfader')
  await asksFor(fullMixerPage())
  // Room for 12 by 12 cells.
  await app.page.setViewportSize({ width: 1366, height: 930 })
  await app.tab('Clips').tap()
  await asksFor(clipsPage())
})
