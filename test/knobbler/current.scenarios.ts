import { having, type Scenarios } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

export const current: Scenarios = {
  async 'it follows the parameter clicked in Live, from show until hide'({ knobbler, click, set }) {
    const client = await knobbler()
    await click(s.FREQUENCY)
    client.heard({ '/currentParam/name': [] })
    await client.send('/currentParam/show')
    client.shows({
      '/currentParam/name': 'Frequency',
      '/currentParam/deviceName': 'Auto Filter',
      '/currentParam/trackName': 'Bass',
      '/currentParam/trackColor': '#10A4EE',
      '/currentParam/val': 0.5,
      '/currentParam/valStr': '500 Hz',
      '/currentParam/minStr': '100 Hz',
      '/currentParam/maxStr': '900 Hz',
    })
    await click(s.volume(s.VOX))
    await set(s.volume(s.VOX), 'value', 0.7)
    client.shows({
      '/currentParam/trackName': 'Vox',
      '/currentParam/val': 0.7,
      '/currentParam/valStr': '-6.0 dB',
    })
    await client.send('/currentParam/hide')
    await click(s.RESONANCE)
    client.heard({ '/currentParam/name': [], '/currentParam/val': [] })
  },

  async 'a layout with no handshake gets it unasked, under the older addresses too'({ knobbler, click }) {
    const client = await knobbler({ handshake: false })
    await click(s.FREQUENCY)
    client.shows({
      '/currentParamName': 'Frequency',
      '/currentParam': 0.5,
      '/currentParamValueStr': '500 Hz',
      '/currentParamMinStr': '100 Hz',
      '/currentParamMaxStr': '900 Hz',
    })
  },

  async 'it is moved under either address, and reset'({ knobbler, click, inLive }) {
    const client = await knobbler()
    await client.send('/currentParam/show')
    await client.refused('/currentParam/val', 1, /no parameter/)
    await click(s.FREQUENCY)
    await client.send('/currentParam/val', 1)
    inLive(s.FREQUENCY, { value: 900 })
    client.heard({ '/currentParam/val': [], '/currentParam/valStr': ['900 Hz'] })
    await client.send('/currentParam', 0)
    inLive(s.FREQUENCY, { value: 100 })
    await client.send('/currentParam/default')
    inLive(s.FREQUENCY, { value: 300 })
    client.shows({ '/currentParam/val': 0.25 })
  },

  async 'locked, it stays for this client alone, and catches up when unlocked'({ knobbler, click, inLive }) {
    const [client, other] = [await knobbler(), await knobbler()]
    for (const one of [client, other]) await one.send('/currentParam/show')
    await click(s.FREQUENCY)
    await client.send('/currentParam/lock', 1)
    await click(s.RESONANCE)
    client.shows({ '/currentParam/name': 'Frequency' })
    other.shows({ '/currentParam/name': 'Resonance' })
    await client.send('/currentParam/val', 1)
    inLive(s.FREQUENCY, { value: 900 })
    await client.send('/currentParam/lock', 0)
    client.shows({ '/currentParam/name': 'Resonance' })
  },

  async 'the app gets it by id, and a locked one that is deleted controls nothing'(context) {
    const client = await context.app({ current: true })
    client.shows({ '/hs/current': having({ id: 0, locked: false }) })
    await context.click(s.FREQUENCY)
    await client.send('/currentParam/lock', 1)
    const id = context.id(s.FREQUENCY)
    const place = { device: 'Auto Filter', track: 'Bass', color: s.BLUE }
    client.shows({
      '/hs/current': { id, ...place, min: '100 Hz', max: '900 Hz', locked: true },
      [`/hs/control/${id}`]: having({ name: 'Frequency' }),
      [`/hs/level/${id}`]: [0.5, '500 Hz', 0],
    })
    await context.click(s.knob(s.SYNTH, 1))
    await context.call(s.BASS, 'delete_device', 1)
    client.shows({ '/hs/current': having({ id: 0 }), [`/hs/level/${id}`]: undefined })
    await client.refused('/currentParam/val', 1, /no parameter/)
  },
}
