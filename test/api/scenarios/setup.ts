// Setup, stage lock and a bandmate's tablet.
import { setTimeout as hold } from 'node:timers/promises'
import { expect } from 'vitest'
import { UNLOCK_HOLD, type Rules, type Watch } from '../../../protocol/index.ts'
import { having } from '../stage/matchers.ts'
import type { Scenarios, Stage } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

const FREE = { locked: false, capVolume: false, areas: null, tracks: null }

/** A new tablet, and the computer's own client, both showing Setup. */
async function paired({ tablet, app }: Stage, watch?: Watch) {
  const [pad, computer] = [await tablet(watch), await app()]
  for (const client of [pad, computer]) await client.send('/hs/setup/watch', 1)
  const { id } = pad.value('/hs/setup').tablet
  const listed = () =>
    computer.value('/hs/setup').management.tablets.find((one: { id: number }) => one.id === id)
  return { pad, computer, listed, address: `/hs/tablet/${id}` }
}

export async function limited(stage: Stage, limits: Pick<Rules, 'areas' | 'tracks'>, watch?: Watch) {
  const { pad, computer, address } = await paired(stage, watch)
  await computer.send(`${address}/limits`, limits)
  return pad
}

export const setup: Scenarios = {
  async 'it shows the pairing code and the OSC port, to a client that watches it'({ app, server }) {
    const pad = await app()
    pad.shows({ '/hs/setup': undefined, '/hs/rules': FREE })
    await pad.send('/hs/setup/watch', 1)
    const invitation = having({ code: server.pairingCode() })
    pad.shows({
      '/hs/setup': having({ tablet: null, management: having({ oscPort: server.oscPort, invitation }) }),
    })
  },

  async 'a tablet is named, and unpaired'(stage) {
    const { pad, computer, listed, address } = await paired(stage, {})
    await pad.send(`${address}/name`, ' Links 🎹 ')
    expect(listed()).toMatchObject({ name: 'Links 🎹', online: true })
    await computer.refused('/hs/tablet/999/name', 'Nobody', /tablet/)
    stage.pads = [computer]
    await computer.send(`${address}/revoke`)
    expect(listed()).toBeUndefined()
    await pad.client.until(() => pad.client.closedBy)
  },

  async 'a UDP address is allowed and shut out, and discovery switched'({ app }) {
    const pad = await app()
    const management = (members: object) => ({ '/hs/setup': having({ management: having(members) }) })
    await pad.send('/hs/setup/watch', 1)
    pad.shows(management({ udp: [], discovery: false }))
    await pad.send('/hs/udp/allow', { address: '127.0.0.9', replyPort: 2347 })
    pad.shows(management({ udp: [{ address: '127.0.0.9', replyPort: 2347 }] }))
    await pad.send('/hs/udp/deny', '127.0.0.9')
    pad.shows(management({ udp: [] }))
    // A server on loopback announces nothing, so this sends no multicast.
    for (const discovery of [true, false]) {
      await pad.send('/hs/discovery', discovery)
      pad.shows(management({ discovery }))
    }
  },
}

export const rules: Scenarios = {
  async 'stage lock lets a tablet play, but not stop or map, and binds no other'(stage) {
    const [pad, other] = [await stage.tablet(), await stage.standard()]
    await stage.click(s.FREQUENCY)
    await pad.send('/hs/lock', 0)
    await pad.send('/clipLaunch', [3, 0])
    await pad.send('/mixer/vol', 1)
    stage.inLive(s.BASS, { playing_slot_index: 0 })
    stage.inLive(s.volume(s.BASS), { value: 1 })
    for (const address of ['/bCtlStop', '/stopAll', '/val1', '/shortcut1Map'])
      await pad.refused(address, 1, /stage lock/)
    await other.send('/bCtlStop')
    stage.inLive(s.SONG, { is_playing: 0 })
  },

  async 'with the cap, no way of setting a volume goes above 0 dB'(stage) {
    const pad = await stage.tablet()
    await stage.click(s.volume(s.BASS))
    await pad.send('/mkMap1', '/mixer/vol')
    await stage.set(s.volume(s.BASS), 'value', 1)
    await pad.send('/hs/snapshot/store', { name: 'Loud', scope: 'mixer' })
    await pad.send('/hs/lock', 1)
    const id = stage.id(s.volume(s.BASS))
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
      await stage.set(s.volume(s.BASS), 'value', 0.5)
      await pad.send(address, value)
      stage.inLive(s.volume(s.BASS), { value: 0.85 })
    }
  },

  async 'unlocking takes a hold, not a tap'({ tablet }) {
    const pad = await tablet({})
    await pad.send('/hs/lock', 1)
    pad.shows({ '/hs/rules': { ...FREE, locked: true, capVolume: true } })
    await pad.refused('/hs/unlock', 0, /hold/)
    await pad.send('/hs/unlock', 1)
    // The server times the hold by the real clock, and a longer wait only makes a longer hold.
    await hold(UNLOCK_HOLD + 50)
    await pad.send('/hs/unlock', 0)
    pad.shows({ '/hs/rules': FREE })
  },

  async "a bandmate's tablet sees and moves only its tracks, and cannot lift its limits"(stage) {
    const { id, inLive } = stage
    const pad = await limited(
      stage,
      { areas: ['mixer'], tracks: ['Drums'] },
      { mixer: [0, 10], transport: true },
    )
    pad.shows({ '/hs/rules': { ...FREE, areas: ['mixer'], tracks: ['Drums'] } })
    pad.shows({ '/hs/tracks': [s.DRUMS, s.KICK, s.HATS].map(id), [`/hs/strip/${id(s.BASS)}`]: undefined })
    pad.shows({ '/hs/setup': having({ management: null }), '/hs/main': undefined })
    await pad.send(`/hs/move/${id(s.volume(s.KICK))}`, 0.5)
    inLive(s.volume(s.KICK), { value: 0.5 })
    await pad.send('/gotoTrack', id(s.HATS))
    inLive(s.VIEW, { selected_track: { ref: s.BASS } })
    await pad.refused(`/hs/move/${id(s.volume(s.BASS))}`, 0.5, /may not/)
    await pad.refused('/mixer/crossfader', 1, /may not/)
    await pad.refused('/mixer/3/vol', 0.5, /no strip/)
    await pad.refused('/hs/set', { path: ['Bass', 'Volume'], value: 0 }, /unknown|may not/)
    await pad.refused('/hs/set', { path: ['Kick', 'Gate', 'Threshold 1'], value: 1 }, /may not/)
    const own = `/hs/tablet/${pad.value('/hs/setup').tablet.id}/limits`
    await pad.refused(own, { areas: null, tracks: null }, /limit/)
  },

  async 'a tablet limited to some tracks launches their clips, but no whole scene'(stage) {
    const pad = await limited(stage, { areas: null, tracks: ['Bass'] })
    await pad.send('/clipLaunch', [0, 1])
    stage.inLive(s.BASS, { playing_slot_index: 1 })
    for (const address of ['/sceneLaunch', '/stopAll', '/captureScene', '/undo'])
      await pad.refused(address, 1, /limited/)
  },
}
