import { expect } from 'vitest'
import { times } from '../../../m4l/sim/sets/builders.ts'
import { having } from '../stage/matchers.ts'
import type { Scenarios } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

export const panels: Scenarios = {
  async 'the selected device comes with the looks and level of each parameter'({ app, id, select }) {
    const pad = await app({ device: true })
    const [on, ...parameters] = times(6, (i) => id(s.knob(s.FILTER, i)))
    const heading = { name: 'Auto Filter', track: 'Bass', color: s.BLUE }
    const items = ['Low', 'Band', 'High']
    pad.shows({
      [`/hs/panel/${id(s.FILTER)}`]: { ...heading, on, parameters, bank: 0, banks: [expect.any(String)] },
      [`/hs/control/${id(s.FILTER_TYPE)}`]: { name: 'Type', steps: 3, items, origin: 0, enabled: true },
      [`/hs/level/${id(s.FREQUENCY)}`]: [0.5, '500 Hz', 0],
      [`/hs/level/${on}`]: [1, 'On', 0],
    })
    await select(s.GATE)
    pad.heard({ [`/hs/panel/${id(s.FILTER)}`]: [null], [`/hs/level/${id(s.FREQUENCY)}`]: [null] })
  },

  async 'a parameter is moved, typed into and reset by its id'({ app, id, inLive }) {
    const pad = await app({ device: true })
    const frequency = id(s.FREQUENCY)
    await pad.send(`/hs/move/${frequency}`, 0.75)
    inLive(s.FREQUENCY, { value: 700 })
    await pad.send(`/hs/type/${frequency}`, '0.8 kHz')
    pad.shows({ [`/hs/level/${frequency}`]: [expect.closeTo(0.875, 2), '800 Hz', 0] })
    await pad.send(`/hs/reset/${frequency}`)
    inLive(s.FREQUENCY, { value: 300 })
    await pad.send(`/hs/type/${id(s.FILTER_TYPE)}`, 'high')
    inLive(s.FILTER_TYPE, { value: 2 })
    await pad.refused(`/hs/type/${frequency}`, 'loud', /100 Hz to 900 Hz/)
  },

  async 'a held parameter stays on show, and under the finger, when Live selects another device'(stage) {
    const pad = await stage.app({ device: true })
    const frequency = stage.id(s.FREQUENCY)
    await pad.send(`/hs/touch/${frequency}`, 1)
    await stage.select(s.GATE)
    await pad.send(`/hs/move/${frequency}`, 1)
    pad.shows({ [`/hs/level/${frequency}`]: [1, '900 Hz', 0] })
    await pad.send(`/hs/touch/${frequency}`, 0)
    pad.heard({ [`/hs/level/${frequency}`]: [null] })
  },

  async "a large device's banks reach every parameter, and a search finds some"({ app, id, select, pass }) {
    const pad = await app({ device: true })
    const panel = `/hs/panel/${id(s.SYNTH)}`
    await select(s.SYNTH)
    await pass(1000)
    const reached = new Set<number>()
    for (const bank of pad.value(panel).banks.keys()) {
      await pad.send(`${panel}/bank`, bank)
      pad.shows({ [panel]: having({ bank }) })
      for (const parameter of pad.value(panel).parameters) if (parameter) reached.add(parameter)
    }
    expect(reached).toEqual(new Set(times(40, (i) => id(s.knob(s.SYNTH, i + 1)))))
    await pad.send(`${panel}/search`, '4 KNOB')
    pad.shows({
      [panel]: having({ bank: -1, parameters: [4, 14, 24, 34, 40].map((n) => id(s.knob(s.SYNTH, n))) }),
    })
    await pad.send(`${panel}/bank`, 0)
    pad.shows({ [panel]: having({ bank: 0 }) })
  },

  async 'two pinned devices stay when a third is selected, each on its own bank'(stage) {
    const { app, id, select } = stage
    const pad = await app({ device: true })
    const panel = (device: string) => `/hs/panel/${id(device)}`
    const pins = () => [
      { id: id(s.FILTER), name: 'Auto Filter', color: s.BLUE },
      { id: id(s.SHAPER), name: 'Shaper', color: s.VIOLET },
    ]
    await pad.send('/hs/pin', id(s.FILTER))
    await select(s.SHAPER)
    await pad.send('/hs/pin', id(s.SHAPER))
    pad.shows({ '/hs/pins': pins() })
    await select(s.GATE)
    await pad.send(`${panel(s.SHAPER)}/bank`, 1)
    pad.shows({ [panel(s.FILTER)]: having({ bank: 0 }), [panel(s.SHAPER)]: having({ bank: 1 }) })
    await stage.reopen()
    const next = await app({ device: true })
    next.shows({ '/hs/pins': pins(), [panel(s.GATE)]: having({ name: 'Gate' }) })
    await next.send('/hs/unpin', 0)
    next.shows({ '/hs/pins': pins().slice(1), [panel(s.FILTER)]: undefined })
  },

  async 'a fifth pin is refused'({ app, id, select }) {
    const pad = await app({ device: true })
    for (const device of [s.SYNTH, s.FILTER, s.SPACE, s.SHAPER]) {
      await select(device)
      await pad.send('/hs/pin', id(device))
    }
    await select(s.GATE)
    await pad.refused('/hs/pin', id(s.GATE), /at most 4/)
  },

  async 'a pinned rack keeps its variations and macros at hand'({ app, id, select, get, inLive }) {
    const pad = await app({ device: true })
    const [panel, macro] = [`/hs/panel/${id(s.LAYERS)}`, s.knob(s.LAYERS, 1)]
    await select(s.LAYERS)
    await pad.send('/hs/pin', id(s.LAYERS))
    await select(s.FILTER)
    await pad.send(`${panel}/variation/new`)
    pad.shows({ [panel]: having({ variations: { count: 1, selected: 0 } }) })
    await pad.send(`${panel}/randomize`)
    expect(get(macro, 'value')).toBeGreaterThan(0)
    await pad.send(`${panel}/variation/select`, 0)
    inLive(macro, { value: 0 })
    await pad.send(`${panel}/variation/delete`, 0)
    pad.shows({ [panel]: having({ variations: { count: 0, selected: -1 } }) })
  },

  async 'a shortcut whose device is deleted keeps its name, and takes the next device'(stage) {
    const pad = await stage.app({ device: true })
    const third = (id: number, name: string) => Array(8).fill(null).with(2, { id, name, color: s.BLUE })
    await pad.send('/shortcut3Map')
    pad.shows({ '/hs/shortcuts': third(stage.id(s.FILTER), 'Auto Filter') })
    await stage.call(s.BASS, 'delete_device', 1)
    pad.shows({ '/hs/shortcuts': third(0, 'Auto Filter') })
    await pad.send('/shortcut3Map')
    pad.shows({ '/hs/shortcuts': third(stage.id(s.SYNTH), 'Synth') })
  },
}
