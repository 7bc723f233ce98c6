import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import { decodePacket } from '../../../protocol/index.ts'
import { having } from '../stage/matchers.ts'
import type { Scenarios } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

const GREETING = '68 mxr mkMap swap pos focus b2a prog'
const PAGES = {
  'Slots 1': 'knobbler1',
  'Slots 2': 'knobbler2',
  Device: 'bluhand',
  Mixer: 'mixer',
  Clips: 'clips',
  Session: 'session',
}

export const session: Scenarios = {
  async 'a handshake is answered first, and all state follows it'({ standard }) {
    const pad = await standard()
    await pad.send('/syn', '1.2.0 batch')
    pad.heard({ '/ack': [GREETING], '/sendState': [1], '/deviceVersion': ['Handspan-v68'], '/tempo': [120] })
    expect(pad.addresses[0]).toBe('/ack')
    expect(pad.addresses.filter((address) => address.startsWith('/hs/'))).toEqual([])
    await pad.send('/ping')
    pad.heard({ '/pong': [GREETING], '/tempo': [] })
  },

  async 'a refresh sends all state again, windows included'({ standard }) {
    const pad = await standard()
    await pad.send('/mixerView', [0, 2])
    await pad.send('/clipView', [0, 0, 2, 2])
    const all = [...pad.client.values.keys()].filter((address) => !['/ack', '/sendState'].includes(address))
    for (const address of ['/btnRefresh', '/initMenu']) {
      await pad.send(address)
      expect(new Set(pad.addresses)).toEqual(new Set(all))
    }
  },

  async 'a batch runs its entries in order'({ standard, id, inLive }) {
    const pad = await standard()
    await pad.send('/batch', { '/gotoTrack': id(s.VOX), '/mixer/vol': 0.5, '/sceneRename': '[0,"Batch"]' })
    inLive(s.volume(s.VOX), { value: 0.5 })
    inLive(s.scene(0), { name: 'Batch' })
  },

  async 'the app is answered by number, and told that Live answers'({ app }) {
    const pad = await app()
    pad.shows({ '/hs/live': 1 })
    await pad.send('/hs/ping', 41)
    pad.heard({ '/hs/pong': [41] })
    await pad.send('/hs/sync', 42)
    pad.heard({ '/hs/synced': [42] })
  },

  async "the panel's page buttons turn every client's page"({ standard, act, rig }) {
    const pads = [await standard(), await standard()]
    for (const [label, page] of Object.entries(PAGES)) {
      await act(() => rig.panel.click(label))
      for (const pad of pads) {
        await pad.client.until(() => pad.addresses.length)
        pad.heard({ [`/page/${page}`]: [null] })
      }
    }
  },

  async 'the self-test finds nothing wrong, and changes nothing'({ app, condition }) {
    const pad = await app()
    const before = condition()
    await pad.send('/hs/selfTest')
    const version = { fact: 'Live version', finding: expect.stringMatching(/^12\./), ok: true }
    pad.heard({ '/hs/selfTest/report': [expect.arrayContaining([version])] })
    expect(pad.value('/hs/selfTest/report')).not.toContainEqual(having({ ok: false }))
    expect(condition()).toBe(before)
  },

  async "a text goes to the device's log, and Max's diagnostics are ignored"({
    standard,
    server,
    condition,
  }) {
    const pad = await standard()
    const before = condition()
    await pad.send('/debug/log', 'sound check')
    await expect.poll(() => server.log.join()).toContain('sound check')
    for (const address of ['/debug/symbolCount', '/debug/bench']) {
      await pad.send(address, 100)
      expect([pad.addresses, condition()]).toEqual([[], before])
    }
  },

  async "the monitor shows another client's traffic"({ standard, app }) {
    const [monitor, pad] = [await app(), await standard()]
    await monitor.send('/hs/monitor', 1)
    pad.client.raw('/tempo', 99)
    const tempo = () =>
      monitor.client
        .all('/hs/traffic')
        .flatMap((list) => JSON.parse(String(list)))
        .filter(({ address }) => address === '/tempo')
    await monitor.client.until(() => tempo().length >= 2)
    expect(tempo()).toEqual(['in', 'out'].map((direction) => having({ direction, value: 99 })))
    monitor.shows({
      '/hs/traffic': expect.arrayContaining([having({ client: expect.stringContaining('ws 127.0.0.1') })]),
    })
  },

  async 'replies go to the port that is named, and stop when the probe comes back'(stage) {
    const pad = await stage.standard({ transport: 'udp', flags: [] })
    const listener = createSocket('udp4')
    onTestFinished(() => void listener.close())
    await once(listener.bind(0, '127.0.0.1'), 'listening')
    listener.setRecvBufferSize(1024 * 1024)
    const arrived: string[] = []
    listener.on('message', (packet) => {
      arrived.push(...decodePacket(packet).map(({ address }) => address))
      pad.client.receive(packet)
    })
    const target = `127.0.0.1:${listener.address().port}`
    await pad.refused('/connect', '127.0.0.9:2347', /own address/)
    await pad.send('/connect', target)
    pad.heard({ '/loop': [null, 0] })
    expect(arrived).toEqual(expect.arrayContaining(['/loop', '/tempo']))
    await pad.send('/loop', 1)
    stage.inLive(s.SONG, { loop: 0 })
    pad.client.raw('/loop')
    pad.client.raw('/tempo', 77)
    await pad.send('/connect', target)
    stage.inLive(s.SONG, { tempo: 120 })
  },
}
