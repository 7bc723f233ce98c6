import { expect } from 'vitest'
import { times } from '../../../m4l/sim/sets/builders.ts'
import { having, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

export const panels: Scenarios = {
  async 'the selected device comes with the looks and level of each parameter'({ app, id, select }) {
    const client = await app({ device: true })
    const [on, ...parameters] = times(6, (i) => id(s.knob(s.FILTER, i)))
    const heading = { name: 'Auto Filter', track: 'Bass', color: s.BLUE }
    const items = ['Low', 'Band', 'High']
    client.shows({
      [`/hs/panel/${id(s.FILTER)}`]: { ...heading, on, parameters, bank: 0, banks: [expect.any(String)] },
      [`/hs/control/${id(s.FILTER_TYPE)}`]: { name: 'Type', steps: 3, items, origin: 0, enabled: true },
      [`/hs/level/${id(s.FREQUENCY)}`]: [0.5, '500 Hz', 0],
      [`/hs/level/${on}`]: [1, 'On', 0],
    })
    await select(s.GATE)
    client.heard({ [`/hs/panel/${id(s.FILTER)}`]: [null], [`/hs/level/${id(s.FREQUENCY)}`]: [null] })
  },

  async 'a parameter is moved, typed into and reset by its id'({ app, id, inLive }) {
    const client = await app({ device: true })
    const frequency = id(s.FREQUENCY)
    await client.send(`/hs/move/${frequency}`, 0.75)
    inLive(s.FREQUENCY, { value: 700 })
    await client.send(`/hs/type/${frequency}`, '0.8 kHz')
    client.shows({ [`/hs/level/${frequency}`]: [expect.closeTo(0.875, 2), '800 Hz', 0] })
    await client.send(`/hs/reset/${frequency}`)
    inLive(s.FREQUENCY, { value: 300 })
    await client.send(`/hs/type/${id(s.FILTER_TYPE)}`, 'high')
    inLive(s.FILTER_TYPE, { value: 2 })
    await client.refused(`/hs/type/${frequency}`, 'loud', /100 Hz to 900 Hz/)
  },

  async 'a held parameter stays on show, and under the finger, when Live selects another device'(context) {
    const client = await context.app({ device: true })
    const frequency = context.id(s.FREQUENCY)
    await client.send(`/hs/touch/${frequency}`, 1)
    await context.select(s.GATE)
    await client.send(`/hs/move/${frequency}`, 1)
    client.shows({ [`/hs/level/${frequency}`]: [1, '900 Hz', 0] })
    await client.send(`/hs/touch/${frequency}`, 0)
    client.heard({ [`/hs/level/${frequency}`]: [null] })
  },

  async "a large device's banks reach every parameter, and a search finds some"({ app, id, select, pass }) {
    const client = await app({ device: true })
    const panel = `/hs/panel/${id(s.SYNTH)}`
    await select(s.SYNTH)
    await pass(1000)
    const reached = new Set<number>()
    for (const bank of client.value(panel).banks.keys()) {
      await client.send(`${panel}/bank`, bank)
      client.shows({ [panel]: having({ bank }) })
      for (const parameter of client.value(panel).parameters) if (parameter) reached.add(parameter)
    }
    expect(reached).toEqual(new Set(times(40, (i) => id(s.knob(s.SYNTH, i + 1)))))
    await client.send(`${panel}/search`, '4 KNOB')
    client.shows({
      [panel]: having({ bank: -1, parameters: [4, 14, 24, 34, 40].map((n) => id(s.knob(s.SYNTH, n))) }),
    })
    await client.send(`${panel}/bank`, 0)
    client.shows({ [panel]: having({ bank: 0 }) })
  },

  async 'two pinned devices stay when a third is selected, each on its own bank'(context) {
    const { app, id, select } = context
    const client = await app({ device: true })
    const panel = (device: string) => `/hs/panel/${id(device)}`
    const pins = () => [
      { id: id(s.FILTER), name: 'Auto Filter', color: s.BLUE },
      { id: id(s.SHAPER), name: 'Shaper', color: s.VIOLET },
    ]
    await client.send('/hs/pin', id(s.FILTER))
    await select(s.SHAPER)
    await client.send('/hs/pin', id(s.SHAPER))
    client.shows({ '/hs/pins': pins() })
    await select(s.GATE)
    await client.send(`${panel(s.SHAPER)}/bank`, 1)
    client.shows({ [panel(s.FILTER)]: having({ bank: 0 }), [panel(s.SHAPER)]: having({ bank: 1 }) })
    await context.reopen()
    const next = await app({ device: true })
    next.shows({ '/hs/pins': pins(), [panel(s.GATE)]: having({ name: 'Gate' }) })
    await next.send('/hs/unpin', 0)
    next.shows({ '/hs/pins': pins().slice(1), [panel(s.FILTER)]: undefined })
  },

  async 'a fifth pin is refused'({ app, id, select }) {
    const client = await app({ device: true })
    for (const device of [s.SYNTH, s.FILTER, s.SPACE, s.SHAPER]) {
      await select(device)
      await client.send('/hs/pin', id(device))
    }
    await select(s.GATE)
    await client.refused('/hs/pin', id(s.GATE), /at most 4/)
  },

  async 'a pinned rack keeps its variations and macros at hand'({ app, id, select, get, inLive }) {
    const client = await app({ device: true })
    const [panel, macro] = [`/hs/panel/${id(s.LAYERS)}`, s.knob(s.LAYERS, 1)]
    await select(s.LAYERS)
    await client.send('/hs/pin', id(s.LAYERS))
    await select(s.FILTER)
    await client.send(`${panel}/variation/new`)
    client.shows({ [panel]: having({ variations: { count: 1, selected: 0 } }) })
    await client.send(`${panel}/randomize`)
    expect(get(macro, 'value')).toBeGreaterThan(0)
    await client.send(`${panel}/variation/select`, 0)
    inLive(macro, { value: 0 })
    await client.send(`${panel}/variation/delete`, 0)
    client.shows({ [panel]: having({ variations: { count: 0, selected: -1 } }) })
  },

  async 'a variation is recalled and deleted by its key, wherever it has moved'(context) {
    const client = await context.app({ device: true })
    const [panel, macro] = [`/hs/panel/${context.id(s.LAYERS)}`, s.knob(s.LAYERS, 1)]
    await context.select(s.LAYERS)
    for (const value of [10, 20, 30]) {
      await context.set(macro, 'value', value)
      await client.send(`${panel}/variation/new`)
    }
    const [first, second, third] = client.value(`${panel}/variationKeys`)
    await client.send(`${panel}/variationKey/delete`, first)
    client.shows({ [`${panel}/variationKeys`]: [second, third] })
    await client.send(`${panel}/variationKey/select`, second)
    context.inLive(macro, { value: 20 })
    await client.refused(`${panel}/variationKey/delete`, first, /have changed/)
  },

  async 'a pin is removed by its device, or by its name while that is missing'({ app, id, call, select }) {
    const client = await app({ device: true })
    for (const device of [s.GATE, s.FILTER, s.SHAPER]) {
      await select(device)
      await client.send('/hs/pin', id(device))
    }
    await client.send(`/hs/panel/${id(s.GATE)}/unpin`)
    await client.refused(`/hs/panel/${id(s.GATE)}/unpin`, 1, /no such pin/)
    await call(s.BASS, 'delete_device', 1)
    await client.send('/hs/unpinMissing', 'Auto Filter')
    client.shows({ '/hs/pins': [having({ name: 'Shaper' })] })
  },

  async 'a shortcut whose device is deleted keeps its name until it is emptied'(context) {
    const client = await context.app({ device: true })
    const third = (id: number, name: string) => Array(8).fill(null).with(2, { id, name, color: s.BLUE })
    await client.send('/shortcut3Map')
    client.shows({ '/hs/shortcuts': third(context.id(s.FILTER), 'Auto Filter') })
    await context.call(s.BASS, 'delete_device', 1)
    client.shows({ '/hs/shortcuts': third(0, 'Auto Filter') })
    await client.refused('/shortcut3Map', 1, /"Auto Filter" is missing/)
    client.shows({ '/hs/shortcuts': third(0, 'Auto Filter') })
    await client.send('/shortcut3Unmap')
    await client.send('/shortcut3Map')
    client.shows({ '/hs/shortcuts': third(context.id(s.SYNTH), 'Synth') })
  },
}
