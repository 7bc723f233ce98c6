import { describe, expect, it } from 'vitest'
import { encodeBundle, encodeMessage } from '../../../protocol/index.ts'
import { ALL_FLAGS, connect, type TestClient } from '../../harness/index.ts'
import { oscMessage, oscString } from '../../harness/osc.ts'
import { NAMES, sharedRig, volumeOf } from './set.ts'

const shared = sharedRig()
const get = (path: string, member: string) => shared.rig.live.get(path, member)
const mutes = () => NAMES.map((_, i) => Number(get(`live_set tracks ${i}`, 'mute')))

describe.each(['ws', 'udp'] as const)('over %s', (transport) => {
  const open = (options = {}) => connect(shared.rig, { transport, ...options })

  it('a handshake is answered by /ack, then all state', async () => {
    const client = await open()
    expect(client.messages.slice(0, 2)).toEqual([
      { address: '/ack', value: '68 mxr mkMap swap pos focus b2a prog' },
      { address: '/sendState', value: 1 },
    ])
    expect([client.value('/deviceVersion'), client.value('/param32')]).toEqual(['Handspan-v68', '- - -'])
    expect([...client.values.keys()].filter((address) => address.startsWith('/hs/'))).toEqual([])
  })

  it('a number moves a fader whatever its type, and whatever follows it', async () => {
    const client = await open()
    const messages = [
      [oscMessage('/mixer/0/vol', 'f', 0.25), 0.25],
      [oscMessage('/mixer/0/vol', 'i', 1), 1],
      [oscMessage('/mixer/0/vol', 'd', 0.5), 0.5],
      [oscMessage('/mixer/0/vol', 'h', 0), 0],
      [oscMessage('/mixer/0/vol', 'T'), 1],
      [oscMessage('/mixer/0/vol', 'F'), 0],
      [oscMessage('/mixer/0/vol', 'fSrm[c]', 0.75, 'x', 1, 2, 65), 0.75],
    ] as const
    for (const [packet, volume] of messages) {
      client.sendPacket(packet)
      await client.settle()
      expect(get(volumeOf(0), 'value')).toBe(volume)
    }
  })

  it('a button acts once for a press and a release, and without type tags', async () => {
    const client = await open()
    for (const edge of [1, 0]) client.raw('/mixer/1/toggleMute', edge, 'f')
    await client.settle()
    expect(mutes()).toEqual([0, 1, 0, 0])
    client.sendPacket(oscString('/mixer/1/toggleMute'))
    await client.settle()
    expect(mutes()).toEqual([0, 0, 0, 0])
  })

  it('nested bundles and batches run in order, and so does one with a time tag', async () => {
    const client = await open()
    const rename = (name: string) => encodeMessage('/sceneRename', JSON.stringify([0, name]))
    const batch = encodeMessage(
      '/batch',
      JSON.stringify({ '/tempo': 90, '/sceneRename': '[0,"Zweite Szene"]' }),
    )
    const later = encodeBundle([encodeMessage('/tempo', 91)], Date.now() + 100)
    client.sendPacket(encodeBundle([encodeBundle([rename('Erste'), batch]), rename('Drítte'), later]))
    await client.until(() => get('live_set', 'tempo') === 91)
    await client.settle()
    expect(get('live_set scenes 0', 'name')).toBe('Drítte')
  })

  it('a pattern reaches the strips that there are, and nothing that deletes', async () => {
    const client = await open()
    client.raw('/mixer/[1-2]/toggleMute')
    await client.settle()
    expect(mutes()).toEqual([0, 1, 1, 0])
    client.raw('/mixer/{1,2,99}/toggleMute')
    client.raw('/clipD*', [0, 0])
    await client.settle()
    expect([mutes(), get('live_set tracks 0 clip_slots 0', 'has_clip')]).toEqual([[0, 0, 0, 0], 1])
    expect(client.errors).toEqual([expect.stringMatching(/^\/clipD\*: /)])
  })

  it('bad input is refused by its address, to the sender alone, and changes nothing', async () => {
    const [client, other] = [await open(), await open()]
    const before = shared.rig.live.save().tracks
    client.sendPacket(Buffer.from('not OSC'))
    client.sendPacket(oscMessage('/mixer/0/vol', 'f', 1).subarray(0, -4))
    client.raw('/nothing', 1)
    client.raw('/mixer/1/vol', NaN)
    client.raw('/mixer/2/vol', 'loud')
    client.raw('/val33', 0.5)
    client.raw('/param1', 'a label')
    client.raw('/clips/update', '{"t":0,"sc":99,"n":"x"}')
    await client.settle()
    await other.settle()
    expect(client.errors.map((error) => error.split(': ')[0])).toEqual([
      'packet',
      '/mixer/0/vol',
      '/nothing',
      '/mixer/1/vol',
      '/mixer/2/vol',
      '/val33',
      '/clips/update',
    ])
    expect(other.errors).toEqual([])
    expect(shared.rig.live.save().tracks).toEqual(before)
  })

  it('a layout with no handshake gets state, and the current parameter, from its first message', async () => {
    shared.rig.live.set('live_set view', 'selected_parameter', {
      ref: 'live_set tracks 0 devices 0 parameters 2',
    })
    const layout = await open({ handshake: false })
    layout.raw('/btnRefresh', 1, 'f')
    await layout.settle()
    expect([layout.value('/currentParamName'), layout.value('/currentParam')]).toEqual(['Größe 2', 0.25])
    expect(layout.value('/ack')).toBeUndefined()
  })

  it("a fader's value goes to other clients, and only its text to the sender", async () => {
    shared.rig.live.set(volumeOf(3), 'value', 0.85)
    const [mover, other] = [await open(), await open()]
    for (const client of [mover, other]) {
      client.raw('/mixerView', [0, 4])
      await client.settle()
      client.clear()
    }
    mover.raw('/mixer/3/vol', 0.5)
    await mover.settle()
    await other.settle()
    expect([mover.all('/mixer/3/vol'), other.all('/mixer/3/vol')]).toEqual([[], [0.5]])
    expect(mover.value('/mixer/3/volStr')).toBe(other.value('/mixer/3/volStr'))
  })
})

it('a client with no flags and one with all of them end with the same state', async () => {
  const plain = await connect(shared.rig, { transport: 'udp' })
  const clients = [plain, await connect(shared.rig, { transport: 'udp', flags: ALL_FLAGS })]
  clients.push(await connect(shared.rig, { flags: ['batch', 'chunkAny', 'col'] }))
  for (const client of clients) {
    client.raw('/mixerView', [0, 5])
    client.raw('/clipView', [0, 0, 4, 4])
    await client.settle()
  }
  shared.rig.live.set(volumeOf(2), 'value', 1 / 3)
  shared.rig.live.set('live_set tracks 2', 'name', 'Ā "quoted" \\ 一')
  for (const client of clients) await client.settle()
  const knobblerState = ({ values }: TestClient) =>
    Object.fromEntries([...values].filter(([address]) => !/^\/(hs\/|clips\/progress)/.test(address)))
  expect(plain.value('/mixer/2/name')).toBe('Ā "quoted" \\ 一')
  for (const client of clients) expect(knobblerState(client)).toEqual(knobblerState(plain))
  expect(clients[1].packets.length).toBeLessThan(plain.packets.length / 5)
})

it('a client without hs can get and set by name', async () => {
  const script = await connect(shared.rig, { transport: 'udp', handshake: false })
  const path = [NAMES[0], 'Volume']
  script.raw('/hs/set', { path, value: 0.125 })
  script.raw('/hs/get', { path })
  await script.settle()
  expect([script.json('/hs/value'), script.errors]).toMatchObject([{ value: 0.125 }, []])
})

it("a page button on the device turns every client's page", async () => {
  const client = await connect(shared.rig)
  shared.rig.panel.click('Mixer')
  await expect.poll(() => client.all('/page/mixer')).toEqual([null])
})
