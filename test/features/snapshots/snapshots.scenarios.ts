import { expect } from 'vitest'
import { appWithSlots, between, having, type ScenarioContext, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

/** Snapshots of Frequency and Type: Low is 100 Hz and Low, High is 900 Hz and High. It ends on High. */
async function lowAndHigh(context: ScenarioContext) {
  const client = await appWithSlots(context, s.FREQUENCY, s.FILTER_TYPE)
  for (const [i, name] of ['Low', 'High'].entries()) {
    await context.set(s.FREQUENCY, 'value', 100 + 800 * i)
    await context.set(s.FILTER_TYPE, 'value', 2 * i)
    await client.send('/hs/snapshot/store', { name, scope: 'slots' })
  }
  return client
}

export const snapshots: Scenarios = {
  async 'one is recalled at once, and one tap returns to how things were'(context) {
    const client = await lowAndHigh(context)
    const listed = ['Low', 'High'].map((name) => ({ name, scope: 'slots', size: 2 }))
    client.shows({ '/hs/snapshots': listed, '/hs/snapshot/canRevert': 0 })
    await client.refused('/hs/snapshot/revert', null, /no recall/)
    await context.set(s.FREQUENCY, 'value', 333)
    await client.send('/hs/snapshot/recall', { name: 'Low' })
    context.inLive(s.FREQUENCY, { value: 100 })
    context.inLive(s.FILTER_TYPE, { value: 0 })
    client.shows({ '/hs/snapshot/canRevert': 1 })
    await client.send('/hs/snapshot/revert')
    context.inLive(s.FREQUENCY, { value: 333 })
  },

  async 'a fade waits for the bar, switches a list half-way, and ends exactly'(context) {
    const client = await lowAndHigh(context)
    await context.call(s.SONG, 'start_playing')
    await context.pass(500)
    await client.send('/hs/snapshot/recall', { name: 'Low', bars: 2, start: 'bar' })
    await context.pass(1400)
    client.shows({ '/hs/fade': { name: 'Low', progress: -1 } })
    context.inLive(s.FREQUENCY, { value: 900 })
    await context.pass(100 + 1800)
    client.shows({ '/hs/fade': { name: 'Low', progress: between(0.42, 0.46) } })
    context.inLive(s.FREQUENCY, { value: between(535, 555) })
    context.inLive(s.FILTER_TYPE, { value: 2 })
    await context.pass(400)
    context.inLive(s.FILTER_TYPE, { value: 0 })
    await context.pass(1900)
    expect(context.get(s.FREQUENCY, 'value')).toBe(100)
    client.shows({ '/hs/fade': undefined })
  },

  async 'a fader morphs between two, and a pad between four'(context) {
    const client = await lowAndHigh(context)
    await client.send('/hs/morph', { names: ['Low', 'High'], x: 0.25 })
    context.inLive(s.FREQUENCY, { value: 300 })
    await client.send('/hs/morph', { names: ['Low', 'Low', 'High', 'Low'], x: 0.25, y: 1 })
    context.inLive(s.FREQUENCY, { value: 700 })
    await client.refused('/hs/morph', { names: ['Low', 'Mid'], x: 0 }, /no snapshot "Mid"/)
  },

  async 'a fade that is stopped half-way is shown there by the morph'(context) {
    const client = await lowAndHigh(context)
    const names = ['Low', 'High']
    await client.watch([{ topic: 'fade' }, { topic: 'morph', names }])
    await client.send('/hs/snapshot/recall', { name: 'Low', seconds: 4 })
    await context.pass(1000)
    await client.send('/hs/fade/stop')
    await context.pass(4000)
    client.shows({
      '/hs/fade': undefined,
      '/hs/morph/place': { names, x: between(0.72, 0.78), y: 0, reached: true },
    })
  },

  async 'a snapshot of the mixer survives a reopen, and names a track that has gone'(context) {
    await (await appWithSlots(context)).send('/hs/snapshot/store', { name: 'Mix', scope: 'mixer' })
    await context.reopen()
    const client = await appWithSlots(context)
    await context.set(s.volume(s.BASS), 'value', 0.2)
    await context.set(s.send(s.BASS, 2), 'value', 1)
    await context.set(s.BASS, 'mute', 1)
    await context.call(s.SONG, 'delete_track', 5)
    await client.send('/hs/snapshot/recall', { name: 'Mix' })
    context.inLive(s.volume(s.BASS), { value: 0.85 })
    context.inLive(s.send(s.BASS, 2), { value: 0 })
    context.inLive(s.BASS, { mute: 0 })
    client.heard({
      '/hs/snapshot/skipped': [[expect.stringContaining('Vox')]],
      '/hs/snapshot/skipped/why': [[{ name: 'Vox', why: 'missing from the set' }]],
    })
  },

  async 'snapshots are renamed and deleted, but never onto each other'(context) {
    const client = await lowAndHigh(context)
    await client.refused('/hs/snapshot/rename', ['Low', 'High'], /taken/)
    await client.send('/hs/snapshot/rename', ['Low', 'Dunkel'])
    client.shows({ '/hs/snapshots': [having({ name: 'Dunkel' }), having({ name: 'High' })] })
    await client.send('/hs/snapshot/delete', 'High')
    client.shows({ '/hs/snapshots': [having({ name: 'Dunkel' })] })
    await client.refused('/hs/snapshot/recall', { name: 'High' }, /no snapshot/)
  },
}
