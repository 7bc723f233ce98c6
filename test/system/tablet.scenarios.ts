// What a tablet keeps for itself, and its ways back.
import { STOP_HOLD } from '../../protocol/index.ts'
import { appWithSlots, BAR_MS, having, type Scenarios } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

export const firstSeedOnly = true

export const tablet: Scenarios = {
  async 'under stage lock a held key stops the clips, and Live'({ tablet, call, pass, inLive }) {
    const client = await tablet({ transport: true })
    await client.send('/hs/lock', 0)
    await call(s.slot(s.BASS, 0), 'fire')
    for (const [address, path] of [
      ['/hs/stopAll/hold', s.clip(s.BASS, 0)],
      ['/hs/stop/hold', s.SONG],
    ]) {
      await client.send(address, 1)
      await pass(STOP_HOLD)
      inLive(path, { is_playing: 1 })
      await client.send(address, 0)
      await pass(BAR_MS)
      inLive(path, { is_playing: 0 })
    }
  },

  async 'choices that are given back hold on a new link'({ app }) {
    const first = await app([{ topic: 'choices' }])
    await first.send('/focusLock', 0)
    const choices = first.value('/hs/choices')
    const second = await app([{ topic: 'choices' }])
    await second.send('/hs/choose', choices)
    second.shows({ '/hs/choices': choices, '/focusLock': 0 })
  },

  async 'a pin is removed by its device'({ app, id }) {
    const client = await app({ device: true })
    await client.send('/hs/pin', id(s.FILTER))
    await client.send(`/hs/panel/${id(s.FILTER)}/unpin`)
    client.shows({ '/hs/pins': [] })
  },

  async 'a change is taken back and made again, by its id or as the last'(context) {
    const client = await appWithSlots(context, s.FREQUENCY)
    await client.watch([{ topic: 'changes' }, { topic: 'slots', window: [1, 1] }])
    await client.send('/hs/slot/1/edit', { name: 'Growl' })
    const { undo } = client.value('/hs/mappings/changes')
    for (const redo of [`/hs/mappings/redo/${undo.id}`, '/hs/mappings/redo']) {
      await client.send(`/hs/mappings/undo/${undo.id}`)
      client.shows({
        '/hs/slot/1': having({ name: 'Frequency' }),
        '/hs/mappings/changes': having({ redo: undo }),
      })
      await client.send(redo)
      client.shows({ '/hs/slot/1': having({ name: 'Growl' }) })
    }
  },

  async 'one Undo takes back a drag of the tempo'({ app, pass, inLive }) {
    const client = await app({ transport: true })
    await client.send('/hs/transport/touch', 1)
    for (const tempo of [125, 130]) {
      await client.send('/tempo', tempo)
      await pass(1000)
    }
    await client.send('/hs/transport/touch', 0)
    inLive(s.SONG, { tempo: 130 })
    await client.send('/undo')
    inLive(s.SONG, { tempo: 120 })
  },
}
