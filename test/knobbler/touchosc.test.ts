// The two published TouchOSC layouts, as they speak: over UDP, with no handshake, all numbers as floats.
import { readFileSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { openScenario, startServer, type AddressClient, type ScenarioContext } from '../harness/index.ts'
import * as s from '../harness/studio.ts'
import { sharedPath } from '../harness/shared-files.ts'

interface Control {
  address: string
  send: boolean
  receive: boolean
  args: '' | 'f' | 's' | 'T'
  passive?: boolean
}

/** `use` sends what the control sends: a fader its value, a button its own fixed argument. */
type Story = (
  context: ScenarioContext,
  client: AddressClient,
  use: (value?: number) => Promise<void>,
  n: number,
) => Promise<void>

const path = sharedPath('reference/touchosc-layout.json')
const controls: Control[] = path ? JSON.parse(readFileSync(path, 'utf8')).messages : []
/** Captions that the layouts happen to give an address. Nothing in Live stands behind them. */
const CAPTIONS = ['/lblRefresh', '/recEnable']

const knob = (n: number) => s.knob(s.SYNTH, n)
const kindOf = (address: string) => (address === '/bval0' ? address : address.replace(/\d+/, 'N'))

/** What each kind of control is for, in an order in which each leaves what the next needs. */
const STORIES: Record<string, Story> = {
  async '/valN'({ click, pass, inLive }, client, use, n) {
    await click(knob(n))
    await use(0.9)
    await pass(500)
    client.shows({ [`/param${n}`]: `Knob ${n}`, [`/device${n}`]: 'Synth', [`/track${n}`]: 'Bass' })
    client.shows({ [`/val${n}color`]: '10A4EEFF', [`/val${n}`]: 0 })
    await use(0.25)
    inLive(knob(n), { value: 0.25 })
    client.shows({ [`/valStr${n}`]: '0.25' })
  },
  async '/defaultvalN'({ inLive }, client, use, n) {
    await use()
    inLive(knob(n), { value: 0 })
    client.heard({ [`/val${n}`]: [0] })
  },
  async '/touchtrackN'({ rig, inLive }, _, use) {
    rig.live.set(s.VIEW, 'selected_track', { ref: s.VOX })
    await use()
    inLive(s.VIEW, { selected_track: { ref: s.BASS } })
  },
  async '/unmapN'(_, client, use, n) {
    await use()
    client.heard({ [`/param${n}`]: ['- - -'] })
  },
  async '/bbankNext'({ select }, client, use) {
    await select(s.SYNTH)
    await use()
    client.shows({ '/bTxtCurrBank': 'Bank 2 of 3', '/bcurrDeviceName': 'Bass > Synth' })
  },
  async '/bvalN'({ inLive }, client, use, n) {
    await use(0.75)
    inLive(knob(16 + n), { value: 0.75 })
    client.shows({
      [`/bparam${n}`]: `Knob ${16 + n}`,
      [`/bvalStr${n}`]: '0.75',
      [`/bval${n}color`]: '10a4eeff',
    })
  },
  async '/bdefaultbvalN'({ inLive }, client, use, n) {
    await use()
    inLive(knob(16 + n), { value: 0 })
    client.heard({ [`/bval${n}`]: [0] })
  },
  async '/bbankPrev'(_, client, use) {
    await use()
    client.shows({ '/bTxtCurrBank': 'Bank 1 of 3' })
  },
  async '/bval0'({ inLive }, client, use) {
    for (const value of [0, 1]) {
      await use(value)
      inLive(knob(0), { value })
      client.shows({ '/bval0': value })
    }
  },
  async '/mapshortcutN'({ select, inLive }, client, use, n) {
    await use()
    client.shows({ [`/shortcutName${n}`]: 'Synth', [`/shortcut${n}Color`]: '10a4eeff' })
    await select(s.FILTER)
    await use()
    inLive(s.SONG, { appointed_device: { ref: s.SYNTH } })
  },
  async '/unmapshortcutN'(_, client, use, n) {
    await use()
    client.heard({ [`/shortcutName${n}`]: ['- - -'] })
  },
  async '/currentParam'({ click, inLive }, client, use) {
    await click(s.FREQUENCY)
    client.shows({ '/currentParamName': 'Frequency', '/currentParam': 0.5 })
    client.shows({ '/currentParamMinStr': '100 Hz', '/currentParamMaxStr': '900 Hz' })
    await use(0.75)
    inLive(s.FREQUENCY, { value: 700 })
    client.shows({ '/currentParamValueStr': '700 Hz' })
  },
  async '/toggleInput'({ inLive }, client, use) {
    for (const [value, display_name] of ['No Input', 'All Ins'].entries()) {
      await use(value)
      inLive(s.BASS, { input_routing_type: expect.objectContaining({ display_name }) })
      client.shows({ '/toggleInput': value })
    }
  },
  async '/btnRefresh'(_, client, use) {
    await use(1)
    expectServed(client)
  },
}

function expectServed(client: AddressClient) {
  const listened = controls.filter(({ receive, address }) => receive && !CAPTIONS.includes(address))
  const types = listened.map(({ address }) => [address, typeof client.connection.all(address).at(-1)])
  expect(types).toEqual(listened.map(({ address, args }) => [address, args === 's' ? 'string' : 'number']))
}

async function open() {
  const server = await startServer()
  onTestFinished(() => server.close())
  const context = await openScenario(server, 0)
  const client = await context.knobbler({ transport: 'udp', handshake: false })
  // Its first word, with nothing of ours before or after it.
  client.connection.raw('/btnRefresh', 1, 'f')
  await client.connection.until(() => client.value('/valStr32') && client.value('/shortcutName8'))
  await client.connection.settle()
  return { context, client }
}

describe.skipIf(!path)('a TouchOSC layout', () => {
  test('is sent all that it listens to at first contact, and its labels change nothing', async () => {
    const { context, client } = await open()
    expectServed(client)
    await context.click(s.FREQUENCY)
    await client.send('/val1', 0, 'f')
    const before = context.condition()
    await context.act(() => {
      for (const { address } of controls.filter(({ passive }) => passive))
        client.connection.raw(address, 'A shortened na...')
    })
    expect(client.addresses).toEqual([])
    expect(context.condition()).toBe(before)
  })

  test('has each of its controls do what it is for', async () => {
    const { context, client } = await open()
    const unused = new Set(controls.filter(({ send, passive }) => send && !passive))
    for (const [kind, story] of Object.entries(STORIES)) {
      for (const control of controls.filter(({ address }) => kindOf(address) === kind)) {
        const { address, args } = control
        const use = (value?: number) => {
          unused.delete(control)
          return args === 'f' ? client.send(address, value, 'f') : client.send(address, args === 'T' || null)
        }
        await story(context, client, use, Number(/\d+/.exec(address)))
      }
    }
    expect([...unused]).toEqual([])
  })
})
