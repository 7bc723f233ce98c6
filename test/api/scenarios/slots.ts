import { expect } from 'vitest'
import type { Scenarios, Stage } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

const empty = (n: number) => ({
  [`/param${n}`]: '- - -',
  [`/device${n}`]: '- - -',
  [`/track${n}`]: '- - -',
  [`/valStr${n}`]: '- - -',
  [`/val${n}color`]: '990000FF',
  [`/val${n}`]: 0,
  [`/param${n}auto`]: 0,
  [`/quant${n}`]: 0,
  [`/quantItems${n}`]: [],
})

/** A standard client that has mapped these parameters by touch, from slot 1 on. */
export async function withSlots({ standard, click, pass }: Stage, ...parameters: string[]) {
  const pad = await standard()
  for (const [i, parameter] of parameters.entries()) {
    await click(parameter)
    await pad.send(`/val${i + 1}`, 0.9)
  }
  await pass(500)
  return pad
}

export const slots: Scenarios = {
  async 'all 32 start empty'({ standard }) {
    const pad = await standard()
    for (let n = 1; n <= 32; n++) pad.shows(empty(n))
    pad.shows({ '/xyPairs': [], '/param0': undefined, '/param33': undefined })
  },

  async 'a touch maps the parameter clicked in Live, and leaves its value alone'(stage) {
    const pad = await stage.standard()
    await pad.refused('/val32', 0.9, /parameter/)
    await stage.click(s.FREQUENCY)
    await pad.send('/val32', 0.9)
    pad.shows({
      '/param32': 'Frequency',
      '/device32': 'Auto Filter',
      '/track32': 'Bass',
      '/val32color': '10A4EEFF',
      '/val32': 0.5,
      '/valStr32': '500 Hz',
      '/quant32': 0,
    })
    await stage.pass(499)
    await pad.send('/val32', 0.8)
    stage.inLive(s.FREQUENCY, { value: 500 })
    await stage.pass(1)
    await pad.send('/val32', 0.75)
    stage.inLive(s.FREQUENCY, { value: 700 })
  },

  async 'a move is not echoed to its sender, but its text is, and others see both'(stage) {
    const pad = await withSlots(stage, s.FREQUENCY)
    const other = await stage.standard()
    await pad.send('/val1', 0.25)
    pad.heard({ '/val1': [], '/valStr1': ['300 Hz'] })
    other.heard({ '/val1': [0.25], '/valStr1': ['300 Hz'] })
    await pad.send('/val1', 7)
    stage.inLive(s.FREQUENCY, { value: 900 })
  },

  async 'a slot follows value, names and colour in Live'(stage) {
    const pad = await withSlots(stage, s.FREQUENCY)
    await stage.set(s.FREQUENCY, 'value', 100)
    await stage.set(s.BASS, 'name', 'Bäss "808" 日本 🎹')
    await stage.set(s.BASS, 'color', s.TEAL)
    await stage.set(s.FILTER, 'name', '<b>Sweep</b>')
    pad.shows({ '/val1': 0, '/valStr1': '100 Hz', '/val1color': '00BFAFFF' })
    pad.shows({ '/track1': 'Bäss "808" 日本 🎹', '/device1': '<b>Sweep</b>' })
  },

  async 'a list and a switch show their steps, and land on one'(stage) {
    const pad = await withSlots(stage, s.FILTER_TYPE, s.SYNC)
    pad.shows({ '/quant1': 3, '/quantItems1': ['Low', 'Band', 'High'], '/quant2': 2 })
    await pad.send('/val1', 0.6)
    stage.inLive(s.FILTER_TYPE, { value: 1 })
    pad.shows({ '/valStr1': 'Band', '/val1': 0.5 })
    await pad.send('/val2', 0.6)
    stage.inLive(s.SYNC, { value: 1 })
  },

  async 'a switch names its two steps'(stage) {
    const pad = await withSlots(stage, s.SYNC)
    pad.shows({ '/quantItems1': ['Off', 'On'] })
  },

  async 'automation shows as playing, then overridden, until it is re-enabled'(stage) {
    const pad = await withSlots(stage, s.MORPH)
    pad.shows({ '/param1auto': 1, '/reEnableAutomationEnabled': 0 })
    await pad.send('/val1', 1)
    pad.shows({ '/param1auto': 2, '/reEnableAutomationEnabled': 1 })
    await pad.send('/btnReEnableAutomation')
    stage.inLive(s.MORPH, { automation_state: 1 })
    pad.shows({ '/param1auto': 1, '/reEnableAutomationEnabled': 0 })
  },

  async 'inside a rack, name and colour are those of the chain'(stage) {
    const pad = await withSlots(stage, s.knob(`${s.LAYERS} chains 0 devices 0`, 2))
    pad.shows({ '/param1': 'Hammer', '/device1': 'Grand', '/track1': 'Piano', '/val1color': 'FFA529FF' })
  },

  async 'each spelling of a reset returns to the default, and says so'(stage) {
    const pad = await withSlots(stage, s.FREQUENCY)
    for (const [address, value] of [['/default val1'], ['/defaultval1'], ['/default', 'val1']] as const) {
      await pad.send('/val1', 1)
      await pad.send(address, value)
      stage.inLive(s.FREQUENCY, { value: 300 })
      pad.shows({ '/val1': 0.25, '/valStr1': '300 Hz' })
    }
    await pad.refused('/defaultval2', null, /empty/)
  },

  async "each spelling of a touch on the label selects the slot's track"(stage) {
    const pad = await withSlots(stage, s.FREQUENCY)
    for (const [address, value] of [['/track1touch', 1], ['/touchtrack1', true], ['/track1x']] as const) {
      await stage.select(s.VOX)
      await pad.send(address, value)
      stage.inLive(s.VIEW, { selected_track: { ref: s.BASS } })
    }
  },

  async 'pads are joined and split, by address or by argument'({ standard }) {
    const pad = await standard()
    await pad.send('/xyJoin7')
    pad.heard({ '/xyPairs': [[7]] })
    await pad.send('/xyJoin', 3)
    pad.heard({ '/xyPairs': [[7, 3]] })
    for (const taken of ['/xyJoin2', '/xyJoin3', '/xyJoin4']) await pad.refused(taken, null, /already/)
    await pad.refused('/xyJoin32', null, /last slot|range/)
    await pad.refused('/xySplit4', null, /no pad/)
    await pad.send('/xySplit7')
    pad.heard({ '/xyPairs': [[3]] })
    await pad.send('/xySplit', 3)
    pad.heard({ '/xyPairs': [[]] })
  },

  async 'the pads are sent when a page of slots is loaded'({ standard }) {
    const pad = await standard()
    await pad.send('/xyJoin17')
    await pad.send('/page/knobbler2')
    pad.heard({ '/xyPairs': [[17]] })
  },

  async 'unmapping empties the slot and splits its pad'(stage) {
    const pad = await withSlots(stage, s.FREQUENCY, s.FILTER_TYPE)
    await pad.send('/xyJoin1')
    await pad.send('/unmap2')
    pad.shows({ ...empty(2), '/xyPairs': [], '/param1': 'Frequency' })
  },

  async 'a swap keeps the pad, and a move to an empty slot splits it'(stage) {
    const pad = await withSlots(stage, s.FREQUENCY, s.RESONANCE)
    await pad.send('/xyJoin1')
    await pad.send('/swap1', 2)
    pad.shows({ '/param1': 'Resonance', '/param2': 'Frequency', '/xyPairs': [1] })
    await pad.send('/swap2', 20)
    pad.shows({ ...empty(2), '/param20': 'Frequency', '/xyPairs': [] })
    await pad.send('/val20', 0)
    stage.inLive(s.FREQUENCY, { value: 100 })
  },

  async 'a slot takes any control of the mixer'({ standard, inLive }) {
    const pad = await standard()
    const targets = [
      ['/mixer/vol', s.volume(s.BASS), 0],
      ['/mixer/5/pan', s.pan(s.VOX), -1],
      ['/mixer/1/mute', `${s.mixer(s.KICK)} track_activator`, 0],
      ['/mixer/crossfader', s.CROSSFADER, -1],
    ] as const
    for (const [target, parameter, bottom] of targets) {
      await pad.send('/mkMap4', target)
      pad.shows({ '/device4': 'Mixer' })
      await pad.send('/val4', 0)
      inLive(parameter, { value: bottom })
    }
    inLive(s.KICK, { mute: 1 })
    await pad.send('/mkMap4', '/mixer/2/send2')
    await pad.send('/val4', 0.5)
    inLive(s.send(s.HATS, 2), { value: 0.5 })
    await pad.refused('/mkMap4', '/mixer/9/mute', /Main/)
  },

  async 'a slot takes a parameter of the bank on show'({ standard }) {
    const pad = await standard()
    await pad.send('/bkMap2', 9)
    pad.shows({ '/param9': 'Resonance', '/val9': 0.25, ...empty(2) })
  },

  async 'mappings and pads survive a reopen'(stage) {
    await (await withSlots(stage, s.FREQUENCY, s.volume(s.VOX))).send('/xyJoin1')
    await stage.reopen()
    const pad = await stage.standard()
    pad.shows({ '/param1': 'Frequency', '/track2': 'Vox', '/xyPairs': [1] })
    await pad.send('/val1', 1)
    stage.inLive(s.FREQUENCY, { value: 900 })
  },

  async 'a slot whose device is deleted shows as missing, and moves no neighbour'(stage) {
    const pad = await withSlots(stage, s.knob(s.SYNTH, 1))
    await stage.call(s.BASS, 'delete_device', 0)
    pad.shows({ '/valStr1': 'missing', '/param1': expect.stringContaining('Knob 1') })
    await pad.refused('/val1', 0.7, /missing/)
  },
}
