import { expect } from 'vitest'
import { between, having } from '../stage/matchers.ts'
import type { Scenarios, Stage } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'
import { appWithSlots } from './app-slots.ts'
import { BAR_MS } from './clips.ts'

/** Snapshots of Frequency and Type: Low is 100 Hz and Low, High is 900 Hz and High. It ends on High. */
async function lowAndHigh(stage: Stage) {
  const pad = await appWithSlots(stage, s.FREQUENCY, s.FILTER_TYPE)
  for (const [i, name] of ['Low', 'High'].entries()) {
    await stage.set(s.FREQUENCY, 'value', 100 + 800 * i)
    await stage.set(s.FILTER_TYPE, 'value', 2 * i)
    await pad.send('/hs/snapshot/store', { name, scope: 'slots' })
  }
  return pad
}

/** A loop of one bar on Frequency: at the bottom for two beats, then at the top. It ends on the next bar. */
async function looping(stage: Stage) {
  const pad = await appWithSlots(stage, s.FREQUENCY)
  await stage.call(s.SONG, 'start_playing')
  await pad.send('/hs/slot/1/loop/record', 1)
  pad.shows({ '/hs/slot/1/loop': having({ status: 'waiting', bars: 1, beats: 4 }) })
  for (const position of [0, 1]) {
    await pad.send('/val1', position)
    await stage.pass(BAR_MS / 2)
  }
  return pad
}

export const snapshots: Scenarios = {
  async 'one is recalled at once, and one tap returns to how things were'(stage) {
    const pad = await lowAndHigh(stage)
    const listed = ['Low', 'High'].map((name) => ({ name, scope: 'slots', size: 2 }))
    pad.shows({ '/hs/snapshots': listed, '/hs/snapshot/canRevert': 0 })
    await pad.refused('/hs/snapshot/revert', null, /no recall/)
    await stage.set(s.FREQUENCY, 'value', 333)
    await pad.send('/hs/snapshot/recall', { name: 'Low' })
    stage.inLive(s.FREQUENCY, { value: 100 })
    stage.inLive(s.FILTER_TYPE, { value: 0 })
    pad.shows({ '/hs/snapshot/canRevert': 1 })
    await pad.send('/hs/snapshot/revert')
    stage.inLive(s.FREQUENCY, { value: 333 })
  },

  async 'a fade waits for the bar, switches a list half-way, and ends exactly'(stage) {
    const pad = await lowAndHigh(stage)
    await stage.call(s.SONG, 'start_playing')
    await stage.pass(500)
    await pad.send('/hs/snapshot/recall', { name: 'Low', bars: 2, start: 'bar' })
    await stage.pass(1400)
    pad.shows({ '/hs/fade': { name: 'Low', progress: -1 } })
    stage.inLive(s.FREQUENCY, { value: 900 })
    await stage.pass(100 + 1800)
    pad.shows({ '/hs/fade': { name: 'Low', progress: between(0.42, 0.46) } })
    stage.inLive(s.FREQUENCY, { value: between(535, 555) })
    stage.inLive(s.FILTER_TYPE, { value: 2 })
    await stage.pass(400)
    stage.inLive(s.FILTER_TYPE, { value: 0 })
    await stage.pass(1900)
    expect(stage.get(s.FREQUENCY, 'value')).toBe(100)
    pad.shows({ '/hs/fade': undefined })
  },

  async 'a fader morphs between two, and a pad between four'(stage) {
    const pad = await lowAndHigh(stage)
    await pad.send('/hs/morph', { names: ['Low', 'High'], x: 0.25 })
    stage.inLive(s.FREQUENCY, { value: 300 })
    await pad.send('/hs/morph', { names: ['Low', 'Low', 'High', 'Low'], x: 0.25, y: 1 })
    stage.inLive(s.FREQUENCY, { value: 700 })
    await pad.refused('/hs/morph', { names: ['Low', 'Mid'], x: 0 }, /no snapshot "Mid"/)
  },

  async 'a snapshot of the mixer survives a reopen, and names a track that has gone'(stage) {
    await (await appWithSlots(stage)).send('/hs/snapshot/store', { name: 'Mix', scope: 'mixer' })
    await stage.reopen()
    const pad = await appWithSlots(stage)
    await stage.set(s.volume(s.BASS), 'value', 0.2)
    await stage.set(s.send(s.BASS, 2), 'value', 1)
    await stage.set(s.BASS, 'mute', 1)
    await stage.call(s.SONG, 'delete_track', 5)
    await pad.send('/hs/snapshot/recall', { name: 'Mix' })
    stage.inLive(s.volume(s.BASS), { value: 0.85 })
    stage.inLive(s.send(s.BASS, 2), { value: 0 })
    stage.inLive(s.BASS, { mute: 0 })
    pad.heard({ '/hs/snapshot/skipped': [[expect.stringContaining('Vox')]] })
  },

  async 'snapshots are renamed and deleted, but never onto each other'(stage) {
    const pad = await lowAndHigh(stage)
    await pad.refused('/hs/snapshot/rename', ['Low', 'High'], /taken/)
    await pad.send('/hs/snapshot/rename', ['Low', 'Dunkel'])
    pad.shows({ '/hs/snapshots': [having({ name: 'Dunkel' }), having({ name: 'High' })] })
    await pad.send('/hs/snapshot/delete', 'High')
    pad.shows({ '/hs/snapshots': [having({ name: 'Dunkel' })] })
    await pad.refused('/hs/snapshot/recall', { name: 'High' }, /no snapshot/)
  },
}

export const loops: Scenarios = {
  async 'a recorded movement repeats in time, and is drawn'(stage) {
    const pad = await looping(stage)
    await stage.pass(BAR_MS / 4)
    for (const value of [100, 900, 100, 900]) {
      stage.inLive(s.FREQUENCY, { value })
      await stage.pass(BAR_MS / 2)
    }
    const outline = expect.arrayContaining([0, 1])
    pad.shows({ '/hs/slot/1/loop': having({ status: 'playing', bars: 1, outline }), '/hs/loops': 1 })
  },

  async 'one tap stops all loops; one is started again, and cleared'(stage) {
    const pad = await looping(stage)
    await stage.pass(BAR_MS / 4)
    await pad.send('/hs/loops/stop')
    await stage.pass(BAR_MS / 2)
    stage.inLive(s.FREQUENCY, { value: 100 })
    pad.shows({ '/hs/slot/1/loop': having({ status: 'stopped' }), '/hs/loops': 0 })
    await pad.send('/hs/slot/1/loop/play', 1)
    await stage.pass(100)
    stage.inLive(s.FREQUENCY, { value: 900 })
    await pad.send('/hs/slot/1/loop/clear')
    pad.shows({ '/hs/slot/1/loop': undefined, '/hs/loops': 0 })
    await pad.refused('/hs/slot/1/loop/play', 1, /no loop/)
  },

  async 'a loop is saved in the set, but does not start by itself'(stage) {
    await looping(stage)
    await stage.pass(BAR_MS / 4)
    await stage.reopen()
    const pad = await appWithSlots(stage)
    await stage.call(s.SONG, 'start_playing')
    await stage.pass(0.75 * BAR_MS)
    stage.inLive(s.FREQUENCY, { value: 100 })
    pad.shows({ '/hs/slot/1/loop': having({ status: 'stopped' }) })
  },
}
