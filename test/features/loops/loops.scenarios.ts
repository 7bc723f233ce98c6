import { expect } from 'vitest'
import { appWithSlots, BAR_MS, having, type ScenarioContext, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

/** A loop of one bar on Frequency: at the bottom for two beats, then at the top. It ends on the next bar. */
async function looping(context: ScenarioContext) {
  const client = await appWithSlots(context, s.FREQUENCY)
  await context.call(s.SONG, 'start_playing')
  await client.send('/hs/slot/1/loop/record', 1)
  client.shows({ '/hs/slot/1/loop': having({ status: 'waiting', bars: 1, beats: 4 }) })
  for (const position of [0, 1]) {
    await client.send('/val1', position)
    await context.pass(BAR_MS / 2)
  }
  return client
}

export const loops: Scenarios = {
  async 'a recorded movement repeats in time, and is drawn'(context) {
    const client = await looping(context)
    await context.pass(BAR_MS / 4)
    for (const value of [100, 900, 100, 900]) {
      context.inLive(s.FREQUENCY, { value })
      await context.pass(BAR_MS / 2)
    }
    const outline = expect.arrayContaining([0, 1])
    client.shows({ '/hs/slot/1/loop': having({ status: 'playing', bars: 1, outline }), '/hs/loops': 1 })
  },

  async 'one tap stops all loops; one is started again, and cleared'(context) {
    const client = await looping(context)
    await context.pass(BAR_MS / 4)
    await client.send('/hs/loops/stop')
    await context.pass(BAR_MS / 2)
    context.inLive(s.FREQUENCY, { value: 100 })
    client.shows({ '/hs/slot/1/loop': having({ status: 'stopped' }), '/hs/loops': 0 })
    await client.send('/hs/slot/1/loop/play', 1)
    await context.pass(100)
    context.inLive(s.FREQUENCY, { value: 900 })
    await client.send('/hs/slot/1/loop/clear')
    client.shows({ '/hs/slot/1/loop': undefined, '/hs/loops': 0 })
    await client.refused('/hs/slot/1/loop/play', 1, /no loop/)
  },

  async 'a loop is saved in the set, but does not start by itself'(context) {
    await looping(context)
    await context.pass(BAR_MS / 4)
    await context.reopen()
    const client = await appWithSlots(context)
    await context.call(s.SONG, 'start_playing')
    await context.pass(0.75 * BAR_MS)
    context.inLive(s.FREQUENCY, { value: 100 })
    client.shows({ '/hs/slot/1/loop': having({ status: 'stopped' }) })
  },
}
