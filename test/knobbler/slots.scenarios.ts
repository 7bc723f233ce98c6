import { expect } from 'vitest'
import type { ScenarioContext, Scenarios } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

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

/** A Knobbler4 client that has mapped these parameters by touch, from slot 1 on. */
async function withSlots({ knobbler, click, pass }: ScenarioContext, ...parameters: string[]) {
  const client = await knobbler()
  for (const [i, parameter] of parameters.entries()) {
    await click(parameter)
    await client.send(`/val${i + 1}`, 0.9)
  }
  await pass(500)
  return client
}

export const slots: Scenarios = {
  async 'all 32 start empty'({ knobbler }) {
    const client = await knobbler()
    for (let n = 1; n <= 32; n++) client.shows(empty(n))
    client.shows({ '/xyPairs': [], '/param0': undefined, '/param33': undefined })
  },

  async 'a touch maps the parameter clicked in Live, and leaves its value alone'(context) {
    const client = await context.knobbler()
    await client.refused('/val32', 0.9, /parameter/)
    await context.click(s.FREQUENCY)
    await client.send('/val32', 0.9)
    client.shows({
      '/param32': 'Frequency',
      '/device32': 'Auto Filter',
      '/track32': 'Bass',
      '/val32color': '10A4EEFF',
      '/val32': 0.5,
      '/valStr32': '500 Hz',
      '/quant32': 0,
    })
    await context.pass(499)
    await client.send('/val32', 0.8)
    context.inLive(s.FREQUENCY, { value: 500 })
    await context.pass(1)
    await client.send('/val32', 0.75)
    context.inLive(s.FREQUENCY, { value: 700 })
  },

  async 'a move is not echoed to its sender, but its text is, and others see both'(context) {
    const client = await withSlots(context, s.FREQUENCY)
    const other = await context.knobbler()
    await client.send('/val1', 0.25)
    client.heard({ '/val1': [], '/valStr1': ['300 Hz'] })
    other.heard({ '/val1': [0.25], '/valStr1': ['300 Hz'] })
    await client.send('/val1', 7)
    context.inLive(s.FREQUENCY, { value: 900 })
  },

  async 'a slot follows value, names and colour in Live'(context) {
    const client = await withSlots(context, s.FREQUENCY)
    await context.set(s.FREQUENCY, 'value', 100)
    await context.set(s.BASS, 'name', 'Bäss "808" 日本 🎹')
    await context.set(s.BASS, 'color', s.TEAL)
    await context.set(s.FILTER, 'name', '<b>Sweep</b>')
    client.shows({ '/val1': 0, '/valStr1': '100 Hz', '/val1color': '00BFAFFF' })
    client.shows({ '/track1': 'Bäss "808" 日本 🎹', '/device1': '<b>Sweep</b>' })
  },

  async 'a list and a switch show their steps, and land on one'(context) {
    const client = await withSlots(context, s.FILTER_TYPE, s.SYNC)
    client.shows({ '/quant1': 3, '/quantItems1': ['Low', 'Band', 'High'], '/quant2': 2 })
    await client.send('/val1', 0.6)
    context.inLive(s.FILTER_TYPE, { value: 1 })
    client.shows({ '/valStr1': 'Band', '/val1': 0.5 })
    await client.send('/val2', 0.6)
    context.inLive(s.SYNC, { value: 1 })
  },

  async 'a switch names its two steps'(context) {
    const client = await withSlots(context, s.SYNC)
    client.shows({ '/quantItems1': ['Off', 'On'] })
  },

  async 'automation shows as playing, then overridden, until it is re-enabled'(context) {
    const client = await withSlots(context, s.MORPH)
    client.shows({ '/param1auto': 1, '/reEnableAutomationEnabled': 0 })
    await client.send('/val1', 1)
    client.shows({ '/param1auto': 2, '/reEnableAutomationEnabled': 1 })
    await client.send('/btnReEnableAutomation')
    context.inLive(s.MORPH, { automation_state: 1 })
    client.shows({ '/param1auto': 1, '/reEnableAutomationEnabled': 0 })
  },

  async 'inside a rack, name and colour are those of the chain'(context) {
    const client = await withSlots(context, s.knob(`${s.LAYERS} chains 0 devices 0`, 2))
    client.shows({ '/param1': 'Hammer', '/device1': 'Grand', '/track1': 'Piano', '/val1color': 'FFA529FF' })
  },

  async 'each spelling of a reset returns to the default, and says so'(context) {
    const client = await withSlots(context, s.FREQUENCY)
    for (const [address, value] of [['/default val1'], ['/defaultval1'], ['/default', 'val1']] as const) {
      await client.send('/val1', 1)
      await client.send(address, value)
      context.inLive(s.FREQUENCY, { value: 300 })
      client.shows({ '/val1': 0.25, '/valStr1': '300 Hz' })
    }
    await client.refused('/defaultval2', null, /empty/)
  },

  async "each spelling of a touch on the label selects the slot's track"(context) {
    const client = await withSlots(context, s.FREQUENCY)
    for (const [address, value] of [['/track1touch', 1], ['/touchtrack1', true], ['/track1x']] as const) {
      await context.select(s.VOX)
      await client.send(address, value)
      context.inLive(s.VIEW, { selected_track: { ref: s.BASS } })
    }
  },

  async 'pads are joined and split, by address or by argument'({ knobbler }) {
    const client = await knobbler()
    await client.send('/xyJoin7')
    client.heard({ '/xyPairs': [[7]] })
    await client.send('/xyJoin', 3)
    client.heard({ '/xyPairs': [[7, 3]] })
    for (const taken of ['/xyJoin2', '/xyJoin3', '/xyJoin4']) await client.refused(taken, null, /already/)
    await client.refused('/xyJoin32', null, /last slot|range/)
    await client.refused('/xySplit4', null, /no pad/)
    await client.send('/xySplit7')
    client.heard({ '/xyPairs': [[3]] })
    await client.send('/xySplit', 3)
    client.heard({ '/xyPairs': [[]] })
  },

  async 'the pads are sent when a page of slots is loaded'({ knobbler }) {
    const client = await knobbler()
    await client.send('/xyJoin17')
    await client.send('/page/knobbler2')
    client.heard({ '/xyPairs': [[17]] })
  },

  async 'unmapping empties the slot and splits its pad'(context) {
    const client = await withSlots(context, s.FREQUENCY, s.FILTER_TYPE)
    await client.send('/xyJoin1')
    await client.send('/unmap2')
    client.shows({ ...empty(2), '/xyPairs': [], '/param1': 'Frequency' })
  },

  async 'a swap keeps the pad, and a move to an empty slot splits it'(context) {
    const client = await withSlots(context, s.FREQUENCY, s.RESONANCE)
    await client.send('/xyJoin1')
    await client.send('/swap1', 2)
    client.shows({ '/param1': 'Resonance', '/param2': 'Frequency', '/xyPairs': [1] })
    await client.send('/swap2', 20)
    client.shows({ ...empty(2), '/param20': 'Frequency', '/xyPairs': [] })
    await client.send('/val20', 0)
    context.inLive(s.FREQUENCY, { value: 100 })
  },

  async 'a slot takes any control of the mixer'({ knobbler, inLive }) {
    const client = await knobbler()
    const targets = [
      ['/mixer/vol', s.volume(s.BASS), 0],
      ['/mixer/5/pan', s.pan(s.VOX), -1],
      ['/mixer/1/mute', `${s.mixer(s.KICK)} track_activator`, 0],
      ['/mixer/crossfader', s.CROSSFADER, -1],
    ] as const
    for (const [target, parameter, bottom] of targets) {
      await client.send('/mkMap4', target)
      client.shows({ '/device4': 'Mixer' })
      await client.send('/val4', 0)
      inLive(parameter, { value: bottom })
    }
    inLive(s.KICK, { mute: 1 })
    await client.send('/mkMap4', '/mixer/2/send2')
    await client.send('/val4', 0.5)
    inLive(s.send(s.HATS, 2), { value: 0.5 })
    await client.refused('/mkMap4', '/mixer/9/mute', /Main/)
  },

  async 'a slot takes a parameter of the bank on show'({ knobbler }) {
    const client = await knobbler()
    await client.send('/bkMap2', 9)
    client.shows({ '/param9': 'Resonance', '/val9': 0.25, ...empty(2) })
  },

  async 'mappings and pads survive a reopen'(context) {
    await (await withSlots(context, s.FREQUENCY, s.volume(s.VOX))).send('/xyJoin1')
    await context.reopen()
    const client = await context.knobbler()
    client.shows({ '/param1': 'Frequency', '/track2': 'Vox', '/xyPairs': [1] })
    await client.send('/val1', 1)
    context.inLive(s.FREQUENCY, { value: 900 })
  },

  async 'a slot whose device is deleted shows as missing, and moves no neighbour'(context) {
    const client = await withSlots(context, s.knob(s.SYNTH, 1))
    await context.call(s.BASS, 'delete_device', 0)
    client.shows({ '/valStr1': 'missing', '/param1': expect.stringContaining('Knob 1') })
    await client.refused('/val1', 0.7, /missing/)
  },
}
