import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import { decodePacket } from '../../protocol/index.ts'
import { having, type Scenarios } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

const GREETING = '68 mxr mkMap swap pos focus b2a prog'
const PAGES = {
  'Slots 1': 'knobbler1',
  'Slots 2': 'knobbler2',
  Device: 'bluhand',
  Mixer: 'mixer',
  Clips: 'clips',
  Session: 'session',
}

export const firstSeedOnly = true

export const session: Scenarios = {
  async 'a handshake is answered first, and all state follows it'({ knobbler }) {
    const client = await knobbler()
    await client.send('/syn', '1.2.0 batch')
    client.heard({
      '/ack': [GREETING],
      '/sendState': [1],
      '/deviceVersion': ['Handspan-v68'],
      '/tempo': [120],
    })
    expect(client.addresses[0]).toBe('/ack')
    expect(client.addresses.filter((address) => address.startsWith('/hs/'))).toEqual([])
    await client.send('/ping')
    client.heard({ '/pong': [GREETING], '/tempo': [] })
  },

  async 'a refresh sends all state again, windows included'({ knobbler }) {
    const client = await knobbler()
    await client.send('/mixerView', [0, 2])
    await client.send('/clipView', [0, 0, 2, 2])
    const all = [...client.connection.values.keys()].filter(
      (address) => !['/ack', '/sendState'].includes(address),
    )
    for (const address of ['/btnRefresh', '/initMenu']) {
      await client.send(address)
      expect(new Set(client.addresses)).toEqual(new Set(all))
    }
  },

  async 'a batch runs its entries in order'({ knobbler, id, inLive }) {
    const client = await knobbler()
    await client.send('/batch', { '/gotoTrack': id(s.VOX), '/mixer/vol': 0.5, '/sceneRename': '[0,"Batch"]' })
    inLive(s.volume(s.VOX), { value: 0.5 })
    inLive(s.scene(0), { name: 'Batch' })
  },

  async 'the app is answered by number, and told that Live answers'({ app }) {
    const client = await app()
    client.shows({ '/hs/live': 1 })
    await client.send('/hs/ping', 41)
    client.heard({ '/hs/pong': [41] })
    await client.send('/hs/sync', 42)
    client.heard({ '/hs/synced': [42] })
  },

  async "the panel's page buttons turn every client's page"({ knobbler, act, rig }) {
    const clients = [await knobbler(), await knobbler()]
    for (const [label, page] of Object.entries(PAGES)) {
      await act(() => rig.panel.click(label))
      for (const client of clients) {
        await client.connection.until(() => client.addresses.length)
        client.heard({ [`/page/${page}`]: [null] })
      }
    }
  },

  async 'the self-test finds nothing wrong, and changes nothing'({ app, condition }) {
    const client = await app()
    const before = condition()
    await client.send('/hs/selfTest')
    const version = { fact: 'Live version', finding: expect.stringMatching(/^12\./), ok: true }
    client.heard({ '/hs/selfTest/report': [expect.arrayContaining([version])] })
    expect(client.value('/hs/selfTest/report')).not.toContainEqual(having({ ok: false }))
    expect(condition()).toBe(before)
  },

  async "a text goes to the device's log, and Max's diagnostics are ignored"({
    knobbler,
    server,
    condition,
  }) {
    const client = await knobbler()
    const before = condition()
    await client.send('/debug/log', 'sound check')
    await expect.poll(() => server.log.join()).toContain('sound check')
    for (const address of ['/debug/symbolCount', '/debug/bench']) {
      await client.send(address, 100)
      expect([client.addresses, condition()]).toEqual([[], before])
    }
  },

  async "the monitor shows another client's traffic"({ knobbler, app }) {
    const [monitor, client] = [await app(), await knobbler()]
    await monitor.send('/hs/monitor', 1)
    client.connection.raw('/tempo', 99)
    const tempo = () =>
      monitor.connection
        .all('/hs/traffic')
        .flatMap((list) => JSON.parse(String(list)))
        .filter(({ address }) => address === '/tempo')
    await monitor.connection.until(() => tempo().length >= 2)
    expect(tempo()).toEqual(['in', 'out'].map((direction) => having({ direction, value: 99 })))
    monitor.shows({
      '/hs/traffic': expect.arrayContaining([having({ client: expect.stringContaining('ws 127.0.0.1') })]),
    })
  },

  async 'replies go to the port that is named, and stop when the probe comes back'(context) {
    const client = await context.knobbler({ transport: 'udp', flags: [] })
    const listener = createSocket('udp4')
    onTestFinished(() => void listener.close())
    await once(listener.bind(0, '127.0.0.1'), 'listening')
    listener.setRecvBufferSize(1024 * 1024)
    const arrived: string[] = []
    listener.on('message', (packet) => {
      arrived.push(...decodePacket(packet).map(({ address }) => address))
      client.connection.receive(packet)
    })
    const target = `127.0.0.1:${listener.address().port}`
    await client.refused('/connect', '127.0.0.9:2347', /own address/)
    await client.send('/connect', target)
    client.heard({ '/loop': [null, 0] })
    expect(arrived).toEqual(expect.arrayContaining(['/loop', '/tempo']))
    await client.send('/loop', 1)
    context.inLive(s.SONG, { loop: 0 })
    client.connection.raw('/loop')
    client.connection.raw('/tempo', 77)
    await client.send('/connect', target)
    context.inLive(s.SONG, { tempo: 120 })
  },
}
