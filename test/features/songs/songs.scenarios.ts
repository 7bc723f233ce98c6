import { expect } from 'vitest'
import { BAR_MS, having, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

export const firstSeedOnly = true

export const songs: Scenarios = {
  async 'songs are ordered, skipped, queued, played and looped'({ app, id, inLive, pass }) {
    const [start, chorus, bridge] = [0, 1, 2].map((index) => id(`live_set cue_points ${index}`))
    const client = await app([{ topic: 'songs', window: [0, 8] }, { topic: 'songsRunning' }])
    await client.send(`/hs/song/${chorus}/move`, 0)
    client.shows({ '/hs/songs': { source: 'cues', ids: [chorus, start, bridge], changed: true, tempo: 120 } })
    await client.send(`/hs/song/${bridge}/skip`, 1)
    client.shows({ [`/hs/song/${bridge}`]: having({ name: 'Bridge', beats: 13.5, skipped: true }) })
    await client.send('/hs/songs/reset')
    client.shows({ '/hs/songs': having({ ids: [start, bridge, chorus], changed: false }) })
    await client.send(`/hs/song/${bridge}/queue`, 1)
    inLive(s.SONG, { current_song_time: 18.5, is_playing: 0 })
    await client.send(`/hs/song/${start}/play`)
    await pass(BAR_MS)
    client.shows({
      '/hs/songs/now': { song: start, section: 0, next: bridge, queued: 0, playing: true },
      '/hs/songs/progress': [expect.closeTo(4, 0), 18.5],
    })
    await client.send('/hs/songs/loop', 1)
    inLive(s.SONG, { loop: 1, loop_start: 0, loop_length: 18.5 })
    await client.send('/hs/songs/follow', 1)
    client.shows({ '/hs/songs/running': { following: true, looping: 'Start' } })
  },

  async 'the launch quantization, the signature and the nudge'({ app, inLive, leave, pass }) {
    const client = await app([{ topic: 'launchGrid' }])
    await client.send('/hs/launchQuantization', 7)
    client.shows({ '/hs/launchQuantization': 7 })
    await client.send('/hs/signature', [6, 8])
    inLive(s.SONG, { clip_trigger_quantization: 7, signature_numerator: 6, signature_denominator: 8 })
    await client.refused('/hs/signature', [6, 7], /lower number/)
    await client.send('/hs/nudge/down', 1)
    inLive(s.SONG, { nudge_down: 1 })
    await client.send('/hs/nudge/down', 0)
    await client.send('/hs/nudge/up', 1)
    inLive(s.SONG, { nudge_down: 0, nudge_up: 1 })
    await leave()
    await app()
    await pass(10)
    inLive(s.SONG, { nudge_up: 0 })
  },
}
