import { expect } from 'vitest'
import { having } from '../stage/matchers.ts'
import type { Scenarios, Stage } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

/** The app on its Slots page, with these parameters mapped from slot 1 on. */
export async function appWithSlots({ app, click }: Stage, ...parameters: string[]) {
  const pad = await app({ slots: [1, 16], perform: true })
  for (const [i, parameter] of parameters.entries()) {
    await click(parameter)
    await pad.send(`/hs/slot/${i + 1}/map`, 0)
  }
  return pad
}

const OWN = { name: null, color: null, range: [0, 1], momentary: false }

export const appSlots: Scenarios = {
  async 'a slot is mapped by id, and shown only while it is in the window'({ app, id, set }) {
    const pad = await app({ slots: [1, 8], device: true })
    await pad.send('/hs/slot/8/map', id(s.MORPH))
    const looks = { name: 'Morph', steps: 0, items: [], origin: 0.5, enabled: true }
    const place = { device: 'Auto Filter', track: 'Bass', color: s.BLUE }
    pad.shows({
      '/hs/slot/8': { status: 'mapped', id: id(s.MORPH), ...looks, ...place, own: OWN },
      '/hs/slot/8/level': [0.5, '0.0 %', 1],
      '/hs/slot/7': undefined,
    })
    await set(s.MORPH, 'value', 0.5)
    pad.shows({ '/hs/slot/8/level': [0.75, '50 %', 2] })
    await pad.watch({ slots: [9, 8] })
    pad.heard({ '/hs/slot/8': [null], '/hs/slot/8/level': [null] })
    pad.shows({ '/hs/slots': Array(32).fill(null).with(7, 'Morph') })
  },

  async 'a move lands only while the slot still holds that parameter'(stage) {
    const pad = await appWithSlots(stage, s.FREQUENCY, s.RESONANCE)
    const move = `/hs/slot/1/move/${stage.id(s.FREQUENCY)}`
    await pad.send(move, 1)
    stage.inLive(s.FREQUENCY, { value: 900 })
    await pad.send('/swap1', 2)
    await pad.refused(move, 0, /another parameter/)
  },

  async "a slot's own name, colour and range reach every client, and survive a reopen"(stage) {
    const pad = await appWithSlots(stage, s.FREQUENCY)
    const own = { name: 'Öffnen 🎛', color: 0x123456, range: [0.75, 0.25], momentary: false }
    await pad.send('/hs/slot/1/edit', own)
    pad.shows({ '/hs/slot/1': having({ name: own.name, color: own.color, own }) })
    await pad.refused('/hs/slot/1/edit', { range: [0.5, 0.5] }, /differ/)
    await pad.refused('/hs/slot/2/edit', { name: 'x' }, /empty/)
    await stage.reopen()
    const other = await stage.standard()
    other.shows({ '/param1': own.name, '/val1color': '123456FF' })
    await other.send('/val1', 1)
    stage.inLive(s.FREQUENCY, { value: 300 })
  },

  async 'a momentary slot springs back when the finger lifts, and when the tablet is lost'(stage) {
    const pad = await appWithSlots(stage, s.FREQUENCY)
    await pad.send('/hs/slot/1/edit', { momentary: true })
    const push = async () => {
      await pad.send('/hs/slot/1/touch', 1)
      await pad.send(`/hs/slot/1/move/${stage.id(s.FREQUENCY)}`, 1)
      stage.inLive(s.FREQUENCY, { value: 900 })
    }
    await push()
    await pad.send('/hs/slot/1/touch', 0)
    stage.inLive(s.FREQUENCY, { value: 500 })
    await push()
    await pad.client.close()
    await expect.poll(() => stage.get(s.FREQUENCY, 'value')).toBe(500)
  },

  async "a track's mute goes on a slot, where up is audible"({ app, id, inLive }) {
    const pad = await app({ slots: [1, 16] })
    await pad.send(`/hs/track/${id(s.VOX)}/mapMute`, 5)
    pad.shows({ '/hs/slot/5': having({ track: 'Vox', steps: 2 }), '/hs/slot/5/level': [1, 'On', 0] })
    await pad.send('/val5', 0)
    inLive(s.VOX, { mute: 1 })
  },

  async 'an unmapping is taken back'(stage) {
    const pad = await appWithSlots(stage, s.FREQUENCY)
    await pad.send('/unmap1')
    pad.shows({ '/hs/slot/1': undefined })
    await pad.send('/hs/mappings/undo')
    pad.shows({ '/hs/slot/1': having({ status: 'mapped', id: stage.id(s.FREQUENCY) }) })
  },

  async 'exported mappings work in another set, and a damaged file changes nothing'(stage) {
    const first = await appWithSlots(stage, s.FREQUENCY)
    await first.send('/hs/mappings/export')
    first.heard({ '/hs/mappings': [having({ version: expect.any(Number) })] })
    const file = String(first.client.value('/hs/mappings'))
    await stage.reopen(s.studioSet())
    await stage.call(s.SONG, 'create_audio_track', 0)
    const pad = await appWithSlots(stage)
    await pad.refused('/hs/mappings/import', file.slice(0, -20), /damaged/)
    await pad.send('/hs/mappings/import', file)
    pad.heard({ '/hs/told': [expect.stringMatching(/imported/)] })
    pad.shows({ '/hs/slot/1': having({ id: stage.id('live_set tracks 4 devices 1 parameters 1') }) })
  },

  async 'mappings stored by a newer Handspan bring a notice, and stay untouched'(stage) {
    ;(await appWithSlots(stage, s.FREQUENCY)).shows({ '/hs/notice': undefined })
    const stored = () => stage.rig.live.save().master_track?.devices?.[0]?.stored?.parameters
    const saved = JSON.stringify(stage.rig.live.save())
    await stage.reopen(JSON.parse(saved.replace(/(version\\+":)\d+/, '$1999')))
    const before = stored()
    const pad = await appWithSlots(stage, s.RESONANCE)
    pad.shows({ '/hs/notice': expect.stringMatching(/newer/) })
    expect(stored()).toEqual(before)
  },
}
