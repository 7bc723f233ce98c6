import { expect } from 'vitest'
import { appWithSlots, having, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const OWN = { name: null, color: null, range: [0, 1], momentary: false }

export const appSlots: Scenarios = {
  async 'a slot is mapped by id, and shown only while it is in the window'({ app, id, set }) {
    const client = await app({ slots: [1, 8], device: true })
    await client.send('/hs/slot/8/map', id(s.MORPH))
    const looks = { name: 'Morph', steps: 0, items: [], origin: 0.5, enabled: true }
    const place = { device: 'Auto Filter', track: 'Bass', color: s.BLUE }
    client.shows({
      '/hs/slot/8': { status: 'mapped', id: id(s.MORPH), ...looks, ...place, own: OWN },
      '/hs/slot/8/level': [0.5, '0.0 %', 1],
      '/hs/slot/7': undefined,
    })
    await set(s.MORPH, 'value', 0.5)
    client.shows({ '/hs/slot/8/level': [0.75, '50 %', 2] })
    await client.watch({ slots: [9, 8] })
    client.heard({ '/hs/slot/8': [null], '/hs/slot/8/level': [null] })
    client.shows({ '/hs/slots': Array(32).fill(null).with(7, 'Morph') })
  },

  async 'a move lands only while the slot still holds that parameter'(context) {
    const client = await appWithSlots(context, s.FREQUENCY, s.RESONANCE)
    const move = `/hs/slot/1/move/${context.id(s.FREQUENCY)}`
    await client.send(move, 1)
    context.inLive(s.FREQUENCY, { value: 900 })
    await client.send('/swap1', 2)
    await client.refused(move, 0, /another parameter/)
  },

  async "a slot's own name, colour and range reach every client, and survive a reopen"(context) {
    const client = await appWithSlots(context, s.FREQUENCY)
    const own = { name: 'Öffnen 🎛', color: 0x123456, range: [0.75, 0.25], momentary: false }
    await client.send('/hs/slot/1/edit', own)
    client.shows({ '/hs/slot/1': having({ name: own.name, color: own.color, own }) })
    await client.refused('/hs/slot/1/edit', { range: [0.5, 0.5] }, /differ/)
    await client.refused('/hs/slot/2/edit', { name: 'x' }, /empty/)
    await context.reopen()
    const other = await context.knobbler()
    other.shows({ '/param1': own.name, '/val1color': '123456FF' })
    await other.send('/val1', 1)
    context.inLive(s.FREQUENCY, { value: 300 })
  },

  async "a range is typed in the parameter's units, and a reset or a typed value keeps to it"(context) {
    const client = await appWithSlots(context, s.FREQUENCY)
    const id = context.id(s.FREQUENCY)
    await client.watch([{ topic: 'slotRange', slot: 1 }])
    await client.send(`/hs/slot/1/range/${id}`, { end: 'bottom', text: '400 Hz' })
    client.shows({ '/hs/slot/1/range': having({ ends: ['400 Hz', '900 Hz'] }) })
    await client.send('/hs/slot/1/textAt', 0.25)
    client.heard({ '/hs/slot/1/textAt': ['300 Hz'] })
    await client.send(`/hs/slot/1/reset/${id}`)
    context.inLive(s.FREQUENCY, { value: 400 })
    await client.send(`/hs/slot/1/type/${id}`, '0.8k')
    context.inLive(s.FREQUENCY, { value: 800 })
    await client.refused(`/hs/slot/1/type/${id}`, '200', /400 Hz to 900 Hz/)
  },

  async 'a pad moves as one, and its slots keep their keys'(context) {
    const client = await appWithSlots(context, s.FREQUENCY, s.RESONANCE)
    await client.watch([{ topic: 'slots', window: [1, 8] }, { topic: 'pages' }])
    const [x, y] = Object.values(client.value('/hs/controls'))
    await client.send('/xyJoin1')
    await client.send('/hs/slot/1/movePad', 5)
    client.shows({ '/xyPairs': [5], '/hs/controls': { 5: x, 6: y } })
  },

  async 'a momentary slot springs back when the finger lifts, and when the tablet is lost'(context) {
    const client = await appWithSlots(context, s.FREQUENCY)
    await client.send('/hs/slot/1/edit', { momentary: true })
    const push = async () => {
      await client.send('/hs/slot/1/touch', 1)
      await client.send(`/hs/slot/1/move/${context.id(s.FREQUENCY)}`, 1)
      context.inLive(s.FREQUENCY, { value: 900 })
    }
    await push()
    await client.send('/hs/slot/1/touch', 0)
    context.inLive(s.FREQUENCY, { value: 500 })
    await push()
    await client.connection.close()
    await expect.poll(() => context.get(s.FREQUENCY, 'value')).toBe(500)
  },

  async "a track's mute goes on a slot, where up is audible"({ app, id, inLive }) {
    const client = await app({ slots: [1, 16] })
    await client.send(`/hs/track/${id(s.VOX)}/mapMute`, 5)
    client.shows({ '/hs/slot/5': having({ track: 'Vox', steps: 2 }), '/hs/slot/5/level': [1, 'On', 0] })
    await client.send('/val5', 0)
    inLive(s.VOX, { mute: 1 })
  },

  async 'an unmapping is taken back'(context) {
    const client = await appWithSlots(context, s.FREQUENCY)
    await client.send('/unmap1')
    client.shows({ '/hs/slot/1': undefined })
    await client.send('/hs/mappings/undo')
    client.shows({ '/hs/slot/1': having({ status: 'mapped', id: context.id(s.FREQUENCY) }) })
  },

  async 'exported mappings work in another set, and a damaged file changes nothing'(context) {
    const first = await appWithSlots(context, s.FREQUENCY)
    await first.send('/hs/mappings/export')
    first.heard({ '/hs/mappings': [having({ version: expect.any(Number) })] })
    const file = String(first.connection.value('/hs/mappings'))
    await context.reopen(s.studioSet())
    await context.call(s.SONG, 'create_audio_track', 0)
    const client = await appWithSlots(context)
    await client.refused('/hs/mappings/import', file.slice(0, -20), /damaged/)
    await client.send('/hs/mappings/import', file)
    client.heard({ '/hs/told': [expect.stringMatching(/imported/)] })
    client.shows({ '/hs/slot/1': having({ id: context.id('live_set tracks 4 devices 1 parameters 1') }) })
  },

  async 'mappings stored by a newer Handspan bring a notice, and stay untouched'(context) {
    ;(await appWithSlots(context, s.FREQUENCY)).shows({ '/hs/notice': undefined })
    const stored = () => context.rig.live.save().master_track?.devices?.[0]?.stored?.parameters
    const saved = JSON.stringify(context.rig.live.save())
    await context.reopen(JSON.parse(saved.replace(/(version\\+":)\d+/, '$1999')))
    const before = stored()
    const client = await appWithSlots(context, s.RESONANCE)
    client.shows({ '/hs/notice': expect.stringMatching(/newer/) })
    expect(stored()).toEqual(before)
  },
}
