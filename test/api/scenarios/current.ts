import { having } from '../stage/matchers.ts'
import type { Scenarios } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

export const current: Scenarios = {
  async 'it follows the parameter clicked in Live, from show until hide'({ standard, click, set }) {
    const pad = await standard()
    await click(s.FREQUENCY)
    pad.heard({ '/currentParam/name': [] })
    await pad.send('/currentParam/show')
    pad.shows({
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
    pad.shows({
      '/currentParam/trackName': 'Vox',
      '/currentParam/val': 0.7,
      '/currentParam/valStr': '-6.0 dB',
    })
    await pad.send('/currentParam/hide')
    await click(s.RESONANCE)
    pad.heard({ '/currentParam/name': [], '/currentParam/val': [] })
  },

  async 'a layout with no handshake gets it unasked, under the older addresses too'({ standard, click }) {
    const pad = await standard({ handshake: false })
    await click(s.FREQUENCY)
    pad.shows({
      '/currentParamName': 'Frequency',
      '/currentParam': 0.5,
      '/currentParamValueStr': '500 Hz',
      '/currentParamMinStr': '100 Hz',
      '/currentParamMaxStr': '900 Hz',
    })
  },

  async 'it is moved under either address, and reset'({ standard, click, inLive }) {
    const pad = await standard()
    await pad.send('/currentParam/show')
    await pad.refused('/currentParam/val', 1, /no parameter/)
    await click(s.FREQUENCY)
    await pad.send('/currentParam/val', 1)
    inLive(s.FREQUENCY, { value: 900 })
    pad.heard({ '/currentParam/val': [], '/currentParam/valStr': ['900 Hz'] })
    await pad.send('/currentParam', 0)
    inLive(s.FREQUENCY, { value: 100 })
    await pad.send('/currentParam/default')
    inLive(s.FREQUENCY, { value: 300 })
    pad.shows({ '/currentParam/val': 0.25 })
  },

  async 'locked, it stays for this client alone, and catches up when unlocked'({ standard, click, inLive }) {
    const [pad, other] = [await standard(), await standard()]
    for (const one of [pad, other]) await one.send('/currentParam/show')
    await click(s.FREQUENCY)
    await pad.send('/currentParam/lock', 1)
    await click(s.RESONANCE)
    pad.shows({ '/currentParam/name': 'Frequency' })
    other.shows({ '/currentParam/name': 'Resonance' })
    await pad.send('/currentParam/val', 1)
    inLive(s.FREQUENCY, { value: 900 })
    await pad.send('/currentParam/lock', 0)
    pad.shows({ '/currentParam/name': 'Resonance' })
  },

  async 'the app gets it by id, and a locked one that is deleted controls nothing'(stage) {
    const pad = await stage.app({ current: true })
    pad.shows({ '/hs/current': having({ id: 0, locked: false }) })
    await stage.click(s.FREQUENCY)
    await pad.send('/currentParam/lock', 1)
    const id = stage.id(s.FREQUENCY)
    const place = { device: 'Auto Filter', track: 'Bass', color: s.BLUE }
    pad.shows({
      '/hs/current': { id, ...place, min: '100 Hz', max: '900 Hz', locked: true },
      [`/hs/control/${id}`]: having({ name: 'Frequency' }),
      [`/hs/level/${id}`]: [0.5, '500 Hz', 0],
    })
    await stage.click(s.knob(s.SYNTH, 1))
    await stage.call(s.BASS, 'delete_device', 1)
    pad.shows({ '/hs/current': having({ id: 0 }), [`/hs/level/${id}`]: undefined })
    await pad.refused('/currentParam/val', 1, /no parameter/)
  },
}
