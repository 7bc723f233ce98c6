// The two published TouchOSC layouts, as they speak: over UDP, with no handshake, all numbers as floats.
import { readFileSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import type { Pad } from '../api/stage/pad.ts'
import { startServer } from '../api/stage/server.ts'
import { Stage } from '../api/stage/stage.ts'
import * as s from '../api/stage/studio.ts'
import { sharedPath } from './shared.ts'

interface Control {
  address: string
  send: boolean
  receive: boolean
  args: '' | 'f' | 's' | 'T'
  passive?: boolean
}

/** `use` sends what the control sends: a fader its value, a button its own fixed argument. */
type Story = (stage: Stage, pad: Pad, use: (value?: number) => Promise<void>, n: number) => Promise<void>

const path = sharedPath('reference/touchosc-layout.json')
const controls: Control[] = path ? JSON.parse(readFileSync(path, 'utf8')).messages : []
/** Captions that the layouts happen to give an address. Nothing in Live stands behind them. */
const CAPTIONS = ['/lblRefresh', '/recEnable']

const knob = (n: number) => s.knob(s.SYNTH, n)
const kindOf = (address: string) => (address === '/bval0' ? address : address.replace(/\d+/, 'N'))

/** What each kind of control is for, in an order in which each leaves what the next needs. */
const STORIES: Record<string, Story> = {
  async '/valN'({ click, pass, inLive }, pad, use, n) {
    await click(knob(n))
    await use(0.9)
    await pass(500)
    pad.shows({ [`/param${n}`]: `Knob ${n}`, [`/device${n}`]: 'Synth', [`/track${n}`]: 'Bass' })
    pad.shows({ [`/val${n}color`]: '10A4EEFF', [`/val${n}`]: 0 })
    await use(0.25)
    inLive(knob(n), { value: 0.25 })
    pad.shows({ [`/valStr${n}`]: '0.25' })
  },
  async '/defaultvalN'({ inLive }, pad, use, n) {
    await use()
    inLive(knob(n), { value: 0 })
    pad.heard({ [`/val${n}`]: [0] })
  },
  async '/touchtrackN'({ rig, inLive }, _, use) {
    rig.live.set(s.VIEW, 'selected_track', { ref: s.VOX })
    await use()
    inLive(s.VIEW, { selected_track: { ref: s.BASS } })
  },
  async '/unmapN'(_, pad, use, n) {
    await use()
    pad.heard({ [`/param${n}`]: ['- - -'] })
  },
  async '/bbankNext'({ select }, pad, use) {
    await select(s.SYNTH)
    await use()
    pad.shows({ '/bTxtCurrBank': 'Bank 2 of 3', '/bcurrDeviceName': 'Bass > Synth' })
  },
  async '/bvalN'({ inLive }, pad, use, n) {
    await use(0.75)
    inLive(knob(16 + n), { value: 0.75 })
    pad.shows({ [`/bparam${n}`]: `Knob ${16 + n}`, [`/bvalStr${n}`]: '0.75', [`/bval${n}color`]: '10a4eeff' })
  },
  async '/bdefaultbvalN'({ inLive }, pad, use, n) {
    await use()
    inLive(knob(16 + n), { value: 0 })
    pad.heard({ [`/bval${n}`]: [0] })
  },
  async '/bbankPrev'(_, pad, use) {
    await use()
    pad.shows({ '/bTxtCurrBank': 'Bank 1 of 3' })
  },
  async '/bval0'({ inLive }, pad, use) {
    for (const value of [0, 1]) {
      await use(value)
      inLive(knob(0), { value })
      pad.shows({ '/bval0': value })
    }
  },
  async '/mapshortcutN'({ select, inLive }, pad, use, n) {
    await use()
    pad.shows({ [`/shortcutName${n}`]: 'Synth', [`/shortcut${n}Color`]: '10a4eeff' })
    await select(s.FILTER)
    await use()
    inLive(s.SONG, { appointed_device: { ref: s.SYNTH } })
  },
  async '/unmapshortcutN'(_, pad, use, n) {
    await use()
    pad.heard({ [`/shortcutName${n}`]: ['- - -'] })
  },
  async '/currentParam'({ click, inLive }, pad, use) {
    await click(s.FREQUENCY)
    pad.shows({ '/currentParamName': 'Frequency', '/currentParam': 0.5 })
    pad.shows({ '/currentParamMinStr': '100 Hz', '/currentParamMaxStr': '900 Hz' })
    await use(0.75)
    inLive(s.FREQUENCY, { value: 700 })
    pad.shows({ '/currentParamValueStr': '700 Hz' })
  },
  async '/toggleInput'({ inLive }, pad, use) {
    for (const [value, display_name] of ['No Input', 'All Ins'].entries()) {
      await use(value)
      inLive(s.BASS, { input_routing_type: expect.objectContaining({ display_name }) })
      pad.shows({ '/toggleInput': value })
    }
  },
  async '/btnRefresh'(_, pad, use) {
    await use(1)
    expectServed(pad)
  },
}

function expectServed(pad: Pad) {
  const listened = controls.filter(({ receive, address }) => receive && !CAPTIONS.includes(address))
  const types = listened.map(({ address }) => [address, typeof pad.client.all(address).at(-1)])
  expect(types).toEqual(listened.map(({ address, args }) => [address, args === 's' ? 'string' : 'number']))
}

async function open() {
  const server = await startServer()
  onTestFinished(() => server.close())
  const stage = await Stage.open(server, 0)
  const pad = await stage.standard({ transport: 'udp', handshake: false })
  // Its first word, with nothing of ours before or after it.
  pad.client.raw('/btnRefresh', 1, 'f')
  await pad.client.until(() => pad.value('/valStr32') && pad.value('/shortcutName8'))
  await pad.client.settle()
  return { stage, pad }
}

describe.skipIf(!path)('a TouchOSC layout', () => {
  test('is sent all that it listens to at first contact, and its labels change nothing', async () => {
    const { stage, pad } = await open()
    expectServed(pad)
    await stage.click(s.FREQUENCY)
    await pad.send('/val1', 0, 'f')
    const before = stage.condition()
    await stage.act(() => {
      for (const { address } of controls.filter(({ passive }) => passive))
        pad.client.raw(address, 'A shortened na...')
    })
    expect(pad.addresses).toEqual([])
    expect(stage.condition()).toBe(before)
  })

  test('has each of its controls do what it is for', async () => {
    const { stage, pad } = await open()
    const unused = new Set(controls.filter(({ send, passive }) => send && !passive))
    for (const [kind, story] of Object.entries(STORIES)) {
      for (const control of controls.filter(({ address }) => kindOf(address) === kind)) {
        const { address, args } = control
        const use = (value?: number) => {
          unused.delete(control)
          return args === 'f' ? pad.send(address, value, 'f') : pad.send(address, args === 'T' || null)
        }
        await story(stage, pad, use, Number(/\d+/.exec(address)))
      }
    }
    expect([...unused]).toEqual([])
  })
})
