import { expect } from 'vitest'
import { device, parameter, times } from '../../m4l/sim/sets/builders.ts'
import type { AddressClient, Scenarios } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

const names = (client: AddressClient) => times(16, (i) => client.value(`/bparam${i + 1}`))
const row = (...names: string[]) => times(8, (i) => names[i] ?? '')

export const bank: Scenarios = {
  async 'it shows the selected device, without its on switch, and gaps after it'({ knobbler }) {
    const client = await knobbler()
    client.shows({ '/bcurrDeviceName': 'Bass > Auto Filter', '/bTxtCurrBank': 'Bank 1 of 1' })
    client.shows({ '/bparam1': 'Frequency', '/bval1': 0.5, '/bvalStr1': '500 Hz', '/bval1color': '10a4eeff' })
    client.shows({ '/bquant1': 0, '/bquantItems1': [], '/bparam1auto': 0, '/bparam5auto': 1 })
    client.shows({ '/bquant3': 3, '/bquantItems3': ['Low', 'Band', 'High'] })
    client.shows({ '/bquant4': 2, '/bquantItems4': ['Off', 'On'], '/blu/variations': '' })
    client.shows({
      '/bparam6': '',
      '/bval6': 0,
      '/bvalStr6': '',
      '/bval6color': '333333ff',
      '/bquantItems6': [],
    })
  },

  async 'a fader moves its parameter, and follows it'({ knobbler, inLive, set }) {
    const client = await knobbler()
    await client.send('/bval1', 0.75)
    inLive(s.FREQUENCY, { value: 700 })
    client.heard({ '/bval1': [], '/bvalStr1': ['700 Hz'] })
    await set(s.RESONANCE, 'value', 0.8)
    client.heard({ '/bval2': [0.8], '/bvalStr2': ['80 %'] })
    await client.refused('/bval6', 0.5, /no parameter/)
  },

  async 'each spelling of a reset returns to the default, and says so'({ knobbler, inLive }) {
    const client = await knobbler()
    const spellings = [['/bdefault bval2'], ['/bdefaultbval2'], ['/bdefaultval2'], ['/bdefault', 'bval2']]
    for (const [address = '', value] of spellings) {
      await client.send('/bval2', 1)
      await client.send(address, value)
      inLive(s.RESONANCE, { value: 0.5 })
      client.shows({ '/bval2': 0.5, '/bvalStr2': '50 %' })
    }
  },

  async 'banks are stepped through and chosen, and stop at either end'({ knobbler, select, inLive }) {
    const client = await knobbler()
    await select(s.SYNTH)
    await client.send('/bbankPrev')
    client.shows({ '/bTxtCurrBank': 'Bank 1 of 3', '/bparam1': 'Knob 1', '/bparam16': 'Knob 16' })
    await client.send('/bbankNext')
    const banks = [1, 2, 3].map((n) => ({ name: `Page ${n}`, sel: n === 2 }))
    client.heard({
      '/bTxtCurrBank': ['Bank 2 of 3'],
      '/bBanks': [banks],
      '/bparam1': ['Knob 17'],
      '/bval16': [0],
    })
    await client.send('/bBank3')
    client.shows({ '/bparam8': 'Knob 40', '/bparam9': '' })
    await client.send('/bbankNext')
    await client.send('/bval8', 1)
    inLive(s.knob(s.SYNTH, 40), { value: 1 })
    await client.refused('/bBank4', null, /no bank/)
    client.heard({ '/bTxtCurrBank': ['Bank 3 of 3'], '/bparam1': ['Knob 33'] })
    await client.send('/bbankPrev')
    client.shows({ '/bTxtCurrBank': 'Bank 2 of 3' })
  },

  async 'each client has its own bank, and a new device starts at the first'({ knobbler, select }) {
    const [client, other] = [await knobbler(), await knobbler()]
    await select(s.SYNTH)
    await client.send('/bBank2')
    other.shows({ '/bTxtCurrBank': 'Bank 1 of 3' })
    await select(s.FILTER)
    await select(s.SYNTH)
    client.shows({ '/bTxtCurrBank': 'Bank 1 of 3', '/bparam1': 'Knob 1' })
  },

  async 'a seventeenth parameter opens a second bank, which goes when it does'({ knobbler, call }) {
    const client = await knobbler()
    const sixteen = times(16, (i) => parameter(`P${i + 1}`))
    await call(s.FILTER, 'load_preset', device('Preset', sixteen))
    client.shows({ '/bcurrDeviceName': 'Bass > Preset', '/bTxtCurrBank': 'Bank 1 of 1', '/bparam16': 'P16' })
    await call(s.FILTER, 'add_parameter', parameter('Last'))
    await client.send('/bbankNext')
    client.shows({ '/bTxtCurrBank': 'Bank 2 of 2', '/bparam1': 'Last' })
    await call(s.FILTER, 'remove_parameter', 17)
    client.shows({ '/bTxtCurrBank': 'Bank 1 of 1', '/bparam1': 'P1' })
  },

  async 'the on switch is toggled and set, and follows Live'({ knobbler, inLive, set }) {
    const client = await knobbler()
    const on = s.knob(s.FILTER, 0)
    await client.send('/toggleOnOff')
    inLive(on, { value: 0 })
    client.shows({ '/bOnOff': 0, '/bval0': 0 })
    for (const value of [1, 0]) {
      await client.send('/bval0', value, 'f')
      inLive(on, { value })
    }
    await set(on, 'value', 1)
    client.heard({ '/bOnOff': [1], '/bval0': [1] })
  },

  async 'on a track with no device, no fader controls anything'({ knobbler, select }) {
    const client = await knobbler()
    await select(s.SKETCH)
    client.shows({ '/bparam1': '', '/nav/currDeviceId': -1, '/nav/devices': [] })
    await client.refused('/bval1', 1, /no device/)
    await client.refused('/toggleOnOff', null, /no device/)
    await client.refused('/shortcut1Map', null, /no device/)
  },

  async "a rack's visible macros lie in two rows"({ knobbler, select, call, inLive }) {
    const client = await knobbler()
    const macros = (...numbers: number[]) => numbers.map((n) => `Macro ${n}`)
    await select(s.LAYERS)
    expect(names(client)).toEqual([...row('Bright', ...macros(2, 3, 4)), ...row(...macros(5, 6, 7, 8))])
    await call(s.LAYERS, 'add_macro')
    client.shows({ '/bparam5': 'Macro 5', '/bparam9': 'Macro 6', '/bparam13': 'Macro 10' })
    await client.send('/bval9', 1)
    inLive(s.knob(s.LAYERS, 6), { value: 127 })
  },

  async 'a parameter that a macro owns is marked, follows it, and cannot be moved'(context) {
    const client = await context.knobbler()
    await context.select(`${s.LAYERS} chains 0 devices 0`)
    await context.set(s.knob(s.LAYERS, 1), 'value', 127)
    client.shows({ '/bparam1': 'Tone', '/bparam1auto': 4, '/bval1': 1, '/bparam2auto': 0 })
    await client.refused('/bval1', 0.5, /macro/)
  },

  async "a Max device's banks are shown two at a time, by name"({ knobbler, select, inLive }) {
    const client = await knobbler()
    await select(s.SHAPER)
    client.shows({ '/bTxtCurrBank': 'Curve / Time' })
    expect(names(client)).toEqual([...row('Shape 2', '', 'Shape 1'), ...row('Shape 3', 'Shape 4')])
    await client.send('/bbankNext')
    client.shows({ '/bTxtCurrBank': 'Out', '/bparam1': 'Shape 5' })
    await client.send('/bval1', 1)
    inLive(s.knob(s.SHAPER, 5), { value: 1 })
  },

  async 'variations are stored, recalled and deleted, and macros randomized'(context) {
    const client = await context.knobbler()
    await client.refused('/blu/variation/new', null, /not a rack/)
    await context.select(s.LAYERS)
    client.shows({ '/blu/variations': { count: 0, selected: -1 } })
    await client.send('/blu/variation/new')
    await client.send('/blu/macros/random')
    const random = context.get(s.knob(s.LAYERS, 1), 'value')
    expect(random).toBeGreaterThan(0)
    await client.send('/blu/variation/new')
    client.shows({ '/blu/variations': { count: 2, selected: 1 } })
    await client.send('/blu/variation/select', 0)
    client.shows({ '/blu/variations': { count: 2, selected: 0 }, '/bval1': 0 })
    await client.send('/blu/variation/delete', 0)
    context.inLive(s.LAYERS, { variation_count: 1 })
    await client.send('/blu/variation/select', 0)
    context.inLive(s.knob(s.LAYERS, 1), { value: random })
  },

  async 'a shortcut takes the selected device, goes back to it, and is emptied'(context) {
    const client = await context.knobbler()
    const empty = { '/shortcutName8': '- - -', '/shortcut8Color': '990000ff' }
    client.shows(empty)
    const spellings = { '/shortcut8Map': '/shortcut8Unmap', '/mapshortcut8': '/unmapshortcut8' }
    for (const [press, unmap] of Object.entries(spellings)) {
      await client.send(press)
      client.shows({ '/shortcutName8': 'Auto Filter', '/shortcut8Color': '10a4eeff' })
      await context.select(s.SYNTH)
      await context.select(s.SHAPER)
      await client.send(press)
      context.inLive(s.SONG, { appointed_device: { ref: s.FILTER } })
      await client.send(unmap)
      client.shows(empty)
    }
  },

  async 'a shortcut follows its name, and survives a reopen with a track put before it'(context) {
    const first = await context.knobbler()
    await context.select(s.SPACE)
    await first.send('/shortcut2Map')
    await context.set(s.SPACE, 'name', 'Weite')
    first.shows({ '/shortcutName2': 'Weite' })
    await context.call(s.SONG, 'create_audio_track', 0)
    await context.select(s.MAIN)
    await context.reopen()
    const client = await context.knobbler()
    client.shows({ '/shortcutName2': 'Weite', '/shortcut2Color': 'ffa529ff' })
    await client.send('/shortcut2Map')
    context.inLive(s.SONG, { appointed_device: { ref: s.SPACE.replace('tracks 4', 'tracks 5') } })
  },
}
