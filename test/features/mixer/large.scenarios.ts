import { expect } from 'vitest'
import { having, limited, paired, playLopsided, SOUNDS, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

export const firstSeedOnly = true

export const largeMix: Scenarios = {
  async 'strips are shown by id, with their groups, and solos are listed and cleared'(context) {
    const { app, id, set, inLive } = context
    const ids = [s.KICK, s.BASS, s.MAIN].map(id)
    const client = await app([
      { topic: 'strips', ids, meters: true },
      { topic: 'group', id: id(s.DRUMS) },
      { topic: 'overview' },
      { topic: 'solos' },
    ])
    await playLopsided(context)
    const meters = client.value('/hs/meters/tracks')
    expect([meters[3], meters[4] / 99, meters[5]]).toEqual([id(s.BASS), SOUNDS, 0])
    await set(s.VOX, 'solo', 1)
    client.shows({
      '/hs/meters/tracks': expect.arrayContaining(ids),
      [`/hs/track/${id(s.KICK)}/groups`]: [id(s.DRUMS)],
      [`/hs/track/${id(s.DRUMS)}/members`]: [s.DRUMS, s.KICK, s.HATS].map(id),
      [`/hs/strip/${id(s.MAIN)}`]: having({ cue: id(`${s.mixer(s.MAIN)} cue_volume`) }),
      '/hs/overview': expect.arrayContaining([s.RED, s.BLUE]),
      '/hs/solos': [{ id: id(s.VOX), name: 'Vox' }],
    })
    await client.send('/hs/solos/clear')
    inLive(s.VOX, { solo: 0 })
  },

  async 'a monitor mix has the sends to one return and its level, and nothing else'(context) {
    const { id, inLive, app } = context
    await app({ mixer: [0, 10], sends: true })
    const watch = [{ topic: 'sendMix', to: id(s.HALL), window: [0, 10] }]
    const phone = await limited(context, { areas: ['monitor'], tracks: ['B-Echo'] }, watch)
    phone.shows({
      '/hs/mix': {
        returns: [id(s.ECHO)],
        to: id(s.ECHO),
        volume: id(s.volume(s.ECHO)),
        tracks: [...s.TRACKS, s.HALL].map(id),
      },
      [`/hs/mix/${id(s.BASS)}`]: id(s.send(s.BASS, 2)),
    })
    for (const own of [s.send(s.BASS, 2), s.volume(s.ECHO)]) {
      await phone.send(`/hs/move/${id(own)}`, 0.5)
      inLive(own, { value: 0.5 })
      await phone.send(`/hs/type/${id(own)}`, '0')
      await phone.send(`/hs/reset/${id(own)}`)
    }
    for (const other of [
      s.send(s.BASS, 1),
      s.volume(s.BASS),
      s.pan(s.ECHO),
      s.send(s.ECHO, 1),
      s.volume(s.HALL),
    ])
      await phone.refused(`/hs/move/${id(other)}`, 0.3, /this tablet may not/)
    await phone.refused(`/hs/track/${id(s.ECHO)}/mute`, 1, /may not use the mixer/)
  },

  async 'an invitation with limits has codes of its own'(context) {
    const { computer } = await paired(context)
    const limits = { areas: ['songs'], tracks: null }
    await computer.send('/hs/invite', limits)
    const { invitation, limited: offered } = computer.value('/hs/setup').management
    expect([offered.limits, offered.code === invitation.code]).toEqual([limits, false])
  },
}
