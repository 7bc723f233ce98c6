import { BAR_MS, having, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

export const chosenClips: Scenarios = {
  async 'a Gate clip sounds while it is held, and a deactivated one says so'({ app, id, set, inLive, pass }) {
    const cell = `/hs/cell/${id(s.BASS)}/${id(s.scene(0))}`
    const client = await app({ clips: [0, 0, 7, 4] })
    await set(s.clip(s.BASS, 0), 'launch_mode', 1)
    await set(s.clip(s.BASS, 0), 'muted', 1)
    client.shows({ [`${cell}/traits`]: { held: true, off: true } })
    await client.send(`${cell}/press`, 1)
    inLive(s.clip(s.BASS, 0), { is_playing: 1 })
    await client.send(`${cell}/press`, 0)
    await pass(BAR_MS)
    inLive(s.clip(s.BASS, 0), { is_playing: 0 })
  },

  async 'Delete takes only the clip that was named, and Duplicate says where its copy is'({
    app,
    id,
    call,
    inLive,
  }) {
    const [track, scene] = [id(s.BASS), id(s.scene(0))]
    const cell = `/hs/cell/${track}/${scene}`
    const client = await app([{ topic: 'cell', track, scene }])
    const named = id(s.clip(s.BASS, 0))
    client.shows({ [`${cell}/clip`]: named })
    await client.send(`${cell}/duplicate`)
    client.heard({ '/hs/made': [{ track, scene: id(s.scene(2)) }] })
    await call(s.slot(s.BASS, 1), 'move_clip_to', { ref: s.slot(s.BASS, 0) })
    await client.refused(`${cell}/delete/${named}`, null, /moved or deleted/)
    await client.send(`${cell}/delete/${id(s.clip(s.BASS, 0))}`)
    inLive(s.slot(s.BASS, 0), { has_clip: 0 })
  },

  async 'a take is listed until it is ended'({ app, id, pass, inLive }) {
    const client = await app([{ topic: 'recordings' }])
    await client.send(`/hs/cell/${id(s.KEYS)}/${id(s.scene(0))}/record`, 0)
    client.shows({ '/hs/recordings': [having({ kind: 'take', name: 'Keys' })] })
    await pass(BAR_MS / 2)
    await client.send(`/hs/track/${id(s.KEYS)}/endRecording`)
    await pass(BAR_MS)
    inLive(s.clip(s.KEYS, 0), { is_recording: 0, length: 4 })
    client.shows({ '/hs/recordings': [] })
  },
}
