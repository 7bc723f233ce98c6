import { expect } from 'vitest'
import { device, parameter, times } from '../../../m4l/sim/sets/builders.ts'
import type { Pad } from '../stage/pad.ts'
import type { Scenarios } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

const names = (pad: Pad) => times(16, (i) => pad.value(`/bparam${i + 1}`))
const row = (...names: string[]) => times(8, (i) => names[i] ?? '')

export const bank: Scenarios = {
  async 'it shows the selected device, without its on switch, and gaps after it'({ standard }) {
    const pad = await standard()
    pad.shows({ '/bcurrDeviceName': 'Bass > Auto Filter', '/bTxtCurrBank': 'Bank 1 of 1' })
    pad.shows({ '/bparam1': 'Frequency', '/bval1': 0.5, '/bvalStr1': '500 Hz', '/bval1color': '10a4eeff' })
    pad.shows({ '/bquant1': 0, '/bquantItems1': [], '/bparam1auto': 0, '/bparam5auto': 1 })
    pad.shows({ '/bquant3': 3, '/bquantItems3': ['Low', 'Band', 'High'] })
    pad.shows({ '/bquant4': 2, '/bquantItems4': ['Off', 'On'], '/blu/variations': '' })
    pad.shows({
      '/bparam6': '',
      '/bval6': 0,
      '/bvalStr6': '',
      '/bval6color': '333333ff',
      '/bquantItems6': [],
    })
  },

  async 'a fader moves its parameter, and follows it'({ standard, inLive, set }) {
    const pad = await standard()
    await pad.send('/bval1', 0.75)
    inLive(s.FREQUENCY, { value: 700 })
    pad.heard({ '/bval1': [], '/bvalStr1': ['700 Hz'] })
    await set(s.RESONANCE, 'value', 0.8)
    pad.heard({ '/bval2': [0.8], '/bvalStr2': ['80 %'] })
    await pad.refused('/bval6', 0.5, /no parameter/)
  },

  async 'each spelling of a reset returns to the default, and says so'({ standard, inLive }) {
    const pad = await standard()
    const spellings = [['/bdefault bval2'], ['/bdefaultbval2'], ['/bdefaultval2'], ['/bdefault', 'bval2']]
    for (const [address = '', value] of spellings) {
      await pad.send('/bval2', 1)
      await pad.send(address, value)
      inLive(s.RESONANCE, { value: 0.5 })
      pad.shows({ '/bval2': 0.5, '/bvalStr2': '50 %' })
    }
  },

  async 'banks are stepped through and chosen, and stop at either end'({ standard, select, inLive }) {
    const pad = await standard()
    await select(s.SYNTH)
    await pad.send('/bbankPrev')
    pad.shows({ '/bTxtCurrBank': 'Bank 1 of 3', '/bparam1': 'Knob 1', '/bparam16': 'Knob 16' })
    await pad.send('/bbankNext')
    const banks = [1, 2, 3].map((n) => ({ name: `Page ${n}`, sel: n === 2 }))
    pad.heard({
      '/bTxtCurrBank': ['Bank 2 of 3'],
      '/bBanks': [banks],
      '/bparam1': ['Knob 17'],
      '/bval16': [0],
    })
    await pad.send('/bBank3')
    pad.shows({ '/bparam8': 'Knob 40', '/bparam9': '' })
    await pad.send('/bbankNext')
    await pad.send('/bval8', 1)
    inLive(s.knob(s.SYNTH, 40), { value: 1 })
    await pad.refused('/bBank4', null, /no bank/)
    pad.heard({ '/bTxtCurrBank': ['Bank 3 of 3'], '/bparam1': ['Knob 33'] })
    await pad.send('/bbankPrev')
    pad.shows({ '/bTxtCurrBank': 'Bank 2 of 3' })
  },

  async 'each client has its own bank, and a new device starts at the first'({ standard, select }) {
    const [pad, other] = [await standard(), await standard()]
    await select(s.SYNTH)
    await pad.send('/bBank2')
    other.shows({ '/bTxtCurrBank': 'Bank 1 of 3' })
    await select(s.FILTER)
    await select(s.SYNTH)
    pad.shows({ '/bTxtCurrBank': 'Bank 1 of 3', '/bparam1': 'Knob 1' })
  },

  async 'a seventeenth parameter opens a second bank, which goes when it does'({ standard, call }) {
    const pad = await standard()
    const sixteen = times(16, (i) => parameter(`P${i + 1}`))
    await call(s.FILTER, 'load_preset', device('Preset', sixteen))
    pad.shows({ '/bcurrDeviceName': 'Bass > Preset', '/bTxtCurrBank': 'Bank 1 of 1', '/bparam16': 'P16' })
    await call(s.FILTER, 'add_parameter', parameter('Last'))
    await pad.send('/bbankNext')
    pad.shows({ '/bTxtCurrBank': 'Bank 2 of 2', '/bparam1': 'Last' })
    await call(s.FILTER, 'remove_parameter', 17)
    pad.shows({ '/bTxtCurrBank': 'Bank 1 of 1', '/bparam1': 'P1' })
  },

  async 'the on switch is toggled and set, and follows Live'({ standard, inLive, set }) {
    const pad = await standard()
    const on = s.knob(s.FILTER, 0)
    await pad.send('/toggleOnOff')
    inLive(on, { value: 0 })
    pad.shows({ '/bOnOff': 0, '/bval0': 0 })
    for (const value of [1, 0]) {
      await pad.send('/bval0', value, 'f')
      inLive(on, { value })
    }
    await set(on, 'value', 1)
    pad.heard({ '/bOnOff': [1], '/bval0': [1] })
  },

  async 'on a track with no device, no fader controls anything'({ standard, select }) {
    const pad = await standard()
    await select(s.SKETCH)
    pad.shows({ '/bparam1': '', '/nav/currDeviceId': -1, '/nav/devices': [] })
    await pad.refused('/bval1', 1, /no device/)
    await pad.refused('/toggleOnOff', null, /no device/)
    await pad.refused('/shortcut1Map', null, /no device/)
  },

  async "a rack's visible macros lie in two rows"({ standard, select, call, inLive }) {
    const pad = await standard()
    const macros = (...numbers: number[]) => numbers.map((n) => `Macro ${n}`)
    await select(s.LAYERS)
    expect(names(pad)).toEqual([...row('Bright', ...macros(2, 3, 4)), ...row(...macros(5, 6, 7, 8))])
    await call(s.LAYERS, 'add_macro')
    pad.shows({ '/bparam5': 'Macro 5', '/bparam9': 'Macro 6', '/bparam13': 'Macro 10' })
    await pad.send('/bval9', 1)
    inLive(s.knob(s.LAYERS, 6), { value: 127 })
  },

  async 'a parameter that a macro owns is marked, follows it, and cannot be moved'(stage) {
    const pad = await stage.standard()
    await stage.select(`${s.LAYERS} chains 0 devices 0`)
    await stage.set(s.knob(s.LAYERS, 1), 'value', 127)
    pad.shows({ '/bparam1': 'Tone', '/bparam1auto': 4, '/bval1': 1, '/bparam2auto': 0 })
    await pad.refused('/bval1', 0.5, /macro/)
  },

  async "a Max device's banks are shown two at a time, by name"({ standard, select, inLive }) {
    const pad = await standard()
    await select(s.SHAPER)
    pad.shows({ '/bTxtCurrBank': 'Curve / Time' })
    expect(names(pad)).toEqual([...row('Shape 2', '', 'Shape 1'), ...row('Shape 3', 'Shape 4')])
    await pad.send('/bbankNext')
    pad.shows({ '/bTxtCurrBank': 'Out', '/bparam1': 'Shape 5' })
    await pad.send('/bval1', 1)
    inLive(s.knob(s.SHAPER, 5), { value: 1 })
  },

  async 'variations are stored, recalled and deleted, and macros randomized'(stage) {
    const pad = await stage.standard()
    await pad.refused('/blu/variation/new', null, /not a rack/)
    await stage.select(s.LAYERS)
    pad.shows({ '/blu/variations': { count: 0, selected: -1 } })
    await pad.send('/blu/variation/new')
    await pad.send('/blu/macros/random')
    const random = stage.get(s.knob(s.LAYERS, 1), 'value')
    expect(random).toBeGreaterThan(0)
    await pad.send('/blu/variation/new')
    pad.shows({ '/blu/variations': { count: 2, selected: 1 } })
    await pad.send('/blu/variation/select', 0)
    pad.shows({ '/blu/variations': { count: 2, selected: 0 }, '/bval1': 0 })
    await pad.send('/blu/variation/delete', 0)
    stage.inLive(s.LAYERS, { variation_count: 1 })
    await pad.send('/blu/variation/select', 0)
    stage.inLive(s.knob(s.LAYERS, 1), { value: random })
  },

  async 'a shortcut takes the selected device, goes back to it, and is emptied'(stage) {
    const pad = await stage.standard()
    const empty = { '/shortcutName8': '- - -', '/shortcut8Color': '990000ff' }
    pad.shows(empty)
    const spellings = { '/shortcut8Map': '/shortcut8Unmap', '/mapshortcut8': '/unmapshortcut8' }
    for (const [press, unmap] of Object.entries(spellings)) {
      await pad.send(press)
      pad.shows({ '/shortcutName8': 'Auto Filter', '/shortcut8Color': '10a4eeff' })
      await stage.select(s.SYNTH)
      await stage.select(s.SHAPER)
      await pad.send(press)
      stage.inLive(s.SONG, { appointed_device: { ref: s.FILTER } })
      await pad.send(unmap)
      pad.shows(empty)
    }
  },

  async 'a shortcut follows its name, and survives a reopen with a track put before it'(stage) {
    const first = await stage.standard()
    await stage.select(s.SPACE)
    await first.send('/shortcut2Map')
    await stage.set(s.SPACE, 'name', 'Weite')
    first.shows({ '/shortcutName2': 'Weite' })
    await stage.call(s.SONG, 'create_audio_track', 0)
    await stage.select(s.MAIN)
    await stage.reopen()
    const pad = await stage.standard()
    pad.shows({ '/shortcutName2': 'Weite', '/shortcut2Color': 'ffa529ff' })
    await pad.send('/shortcut2Map')
    stage.inLive(s.SONG, { appointed_device: { ref: s.SPACE.replace('tracks 4', 'tracks 5') } })
  },
}
