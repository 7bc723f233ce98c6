// Setup, stage lock and a bandmate's tablet.
import { setTimeout as hold } from 'node:timers/promises'
import { expect } from 'vitest'
import { UNLOCK_HOLD } from '../../../protocol/index.ts'
import { having, limited, paired, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const FREE = { locked: false, capVolume: false, areas: null, tracks: null }

export const firstSeedOnly = true

export const setup: Scenarios = {
  async 'it shows the pairing code and the OSC port, to a client that watches it'({ app, server }) {
    const client = await app()
    client.shows({ '/hs/setup': undefined, '/hs/rules': FREE })
    await client.send('/hs/setup/watch', 1)
    const invitation = having({ code: server.pairingCode() })
    client.shows({
      '/hs/setup': having({ tablet: null, management: having({ oscPort: server.oscPort, invitation }) }),
    })
  },

  async 'a tablet is named, and unpaired'(context) {
    const { client, computer, listed, address } = await paired(context, {})
    await client.send(`${address}/name`, ' Links 🎹 ')
    expect(listed()).toMatchObject({ name: 'Links 🎹', online: true })
    await computer.refused('/hs/tablet/999/name', 'Nobody', /tablet/)
    context.clients = [computer]
    await computer.send(`${address}/revoke`)
    expect(listed()).toBeUndefined()
    await client.connection.until(() => client.connection.closedBy)
  },

  async 'a UDP address is allowed and shut out, and discovery switched'({ app }) {
    const client = await app()
    const management = (members: object) => ({ '/hs/setup': having({ management: having(members) }) })
    await client.send('/hs/setup/watch', 1)
    client.shows(management({ udp: [], discovery: false }))
    await client.send('/hs/udp/allow', { address: '127.0.0.9', replyPort: 2347 })
    client.shows(management({ udp: [{ address: '127.0.0.9', replyPort: 2347 }] }))
    await client.send('/hs/udp/deny', '127.0.0.9')
    client.shows(management({ udp: [] }))
    // A server on loopback announces nothing, so this sends no multicast.
    for (const discovery of [true, false]) {
      await client.send('/hs/discovery', discovery)
      client.shows(management({ discovery }))
    }
  },
}

export const rules: Scenarios = {
  async 'stage lock lets a tablet play, but not stop or map, and binds no other'(context) {
    const [client, other] = [await context.tablet(), await context.knobbler()]
    await context.click(s.FREQUENCY)
    await client.send('/hs/lock', 0)
    await client.send('/clipLaunch', [3, 0])
    await client.send('/mixer/vol', 1)
    context.inLive(s.BASS, { playing_slot_index: 0 })
    context.inLive(s.volume(s.BASS), { value: 1 })
    for (const address of ['/bCtlStop', '/stopAll', '/val1', '/shortcut1Map'])
      await client.refused(address, 1, /stage lock/)
    await other.send('/bCtlStop')
    context.inLive(s.SONG, { is_playing: 0 })
  },

  async 'with the cap, no way of setting a volume goes above 0 dB'(context) {
    const client = await context.tablet()
    await context.click(s.volume(s.BASS))
    await client.send('/mkMap1', '/mixer/vol')
    await context.set(s.volume(s.BASS), 'value', 1)
    await client.send('/hs/snapshot/store', { name: 'Loud', scope: 'mixer' })
    await client.send('/hs/lock', 1)
    const id = context.id(s.volume(s.BASS))
    const ways = {
      '/mixer/vol': 1,
      '/mixer/3/vol': 1,
      '/val1': 1,
      '/currentParam/val': 1,
      [`/hs/move/${id}`]: 1,
      [`/hs/type/${id}`]: '6 dB',
      '/hs/set': { path: ['Bass', 'Volume'], value: 1 },
      '/hs/snapshot/recall': { name: 'Loud' },
    }
    for (const [address, value] of Object.entries(ways)) {
      await context.set(s.volume(s.BASS), 'value', 0.5)
      await client.send(address, value)
      context.inLive(s.volume(s.BASS), { value: 0.85 })
    }
  },

  async 'unlocking takes a hold, not a tap'({ tablet }) {
    const client = await tablet({})
    await client.send('/hs/lock', 1)
    client.shows({ '/hs/rules': { ...FREE, locked: true, capVolume: true } })
    await client.refused('/hs/unlock', 0, /hold/)
    await client.send('/hs/unlock', 1)
    // The server times the hold by the real clock, and a longer wait only makes a longer hold.
    await hold(UNLOCK_HOLD + 50)
    await client.send('/hs/unlock', 0)
    client.shows({ '/hs/rules': FREE })
  },

  async "a bandmate's tablet sees and moves only its tracks, and cannot lift its limits"(context) {
    const { id, inLive } = context
    const client = await limited(
      context,
      { areas: ['mixer'], tracks: ['Drums'] },
      { mixer: [0, 10], transport: true },
    )
    client.shows({ '/hs/rules': { ...FREE, areas: ['mixer'], tracks: ['Drums'] } })
    client.shows({ '/hs/tracks': [s.DRUMS, s.KICK, s.HATS].map(id), [`/hs/strip/${id(s.BASS)}`]: undefined })
    client.shows({ '/hs/setup': having({ management: null }), '/hs/main': undefined })
    await client.send(`/hs/move/${id(s.volume(s.KICK))}`, 0.5)
    inLive(s.volume(s.KICK), { value: 0.5 })
    await client.send('/gotoTrack', id(s.HATS))
    inLive(s.VIEW, { selected_track: { ref: s.BASS } })
    await client.refused(`/hs/move/${id(s.volume(s.BASS))}`, 0.5, /may not/)
    await client.refused('/mixer/crossfader', 1, /may not/)
    await client.refused('/mixer/3/vol', 0.5, /no strip/)
    await client.refused('/hs/set', { path: ['Bass', 'Volume'], value: 0 }, /unknown|may not/)
    await client.refused('/hs/set', { path: ['Kick', 'Gate', 'Threshold 1'], value: 1 }, /may not/)
    const own = `/hs/tablet/${client.value('/hs/setup').tablet.id}/limits`
    await client.refused(own, { areas: null, tracks: null }, /limit/)
  },

  async 'a tablet limited to some tracks launches their clips, but no whole scene'(context) {
    const client = await limited(context, { areas: null, tracks: ['Bass'] })
    await client.send('/clipLaunch', [0, 1])
    context.inLive(s.BASS, { playing_slot_index: 1 })
    for (const address of ['/sceneLaunch', '/stopAll', '/captureScene', '/undo'])
      await client.refused(address, 1, /limited/)
  },
}
