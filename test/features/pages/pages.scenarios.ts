import { expect } from 'vitest'
import { appWithSlots, BAR_MS, having, type ScenarioContext, type Scenarios } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

export const firstSeedOnly = true

const SLOTS = [33, 34, 35, 36]
const WATCH = [
  ...['pages', 'learning', 'hasSelection', 'devices', 'cues'].map((topic) => ({ topic })),
  { topic: 'slots', window: [1, 0], more: SLOTS },
  { topic: 'actions', slots: SLOTS },
  { topic: 'mixer', window: [0, 10] },
]

async function withPage({ app, id }: ScenarioContext, ...parameters: string[]) {
  const client = await app(WATCH)
  await client.send('/hs/pages/add', { name: 'Live' })
  client.heard({ '/hs/pages/added': [3] })
  for (const [i, path] of parameters.entries()) {
    await client.send('/hs/page/3/put', { item: { kind: 'parameter', id: id(path) } })
    client.shows({ [`/hs/slot/${33 + i}`]: having({ id: id(path) }) })
  }
  const pages = () => client.value('/hs/pages')
  return { client, pages, controls: () => pages().find((page) => page.id === 3).controls }
}

export const pages: Scenarios = {
  async 'a page is named, moved, copied and deleted'(context) {
    const { client, pages } = await withPage(context, s.FREQUENCY)
    await client.send('/hs/page/3/edit', { name: 'Drop', color: s.RED, index: 0 })
    expect(pages()[0]).toMatchObject({ name: 'Drop', color: s.RED })
    await client.send('/hs/page/3/duplicate')
    expect(pages().map(({ name }) => name)).toEqual(['Drop', 'Drop copy', '1–16', '17–32'])
    await client.send('/hs/page/3/delete')
    client.shows({
      '/hs/slot/33': undefined,
      '/hs/controls': { 34: ['Frequency', expect.any(String)] },
      '/hs/pages': [
        having({ color: s.RED, controls: [[34, 0, 0, 2, 4]] }),
        having({ plain: [1, 16] }),
        having({ id: 2 }),
      ],
    })
    await client.refused('/hs/page/3/delete', null, /gone/)
  },

  async 'controls are moved, joined, split and removed'(context) {
    const { client, controls } = await withPage(context, s.FREQUENCY, s.RESONANCE)
    await client.send('/hs/slot/33/place', { rect: [8, 4, 3, 3] })
    expect(controls()).toContainEqual([33, 8, 4, 3, 3])
    await client.refused('/hs/slot/34/place', { rect: [7, 3, 2, 2] }, /no room/)
    await client.send('/hs/slot/34/join', 33)
    client.shows({
      '/hs/pairs': [35],
      '/hs/slot/35': having({ name: 'Resonance' }),
      '/hs/slot/36': having({ name: 'Frequency' }),
    })
    await client.send('/hs/slot/35/split')
    client.shows({ '/hs/pairs': [] })
    await client.send('/hs/slot/35/remove')
    expect(controls()).toEqual([[36, 4, 0, 2, 4]])
  },

  async 'an empty page fills itself, and its keys are lit by Live'(context) {
    const { client, controls } = await withPage(context)
    await client.send('/hs/page/3/fill', 'mixer')
    expect(controls()).toHaveLength(17)
    await context.set(s.DRUMS, 'mute', 1)
    client.shows({
      '/hs/slot/33': having({ role: 'volume', track: 'Drums' }),
      '/hs/slot/34/action': having({ does: { kind: 'mute' }, name: 'Drums', lit: 'on' }),
    })
    await client.refused('/hs/page/3/fill', 'device', /no room/)
  },

  async 'one fader moves several parameters, each over its own range'(context) {
    const { id, click, inLive } = context
    const { client } = await withPage(context, s.FREQUENCY)
    await client.watch([...WATCH, { topic: 'slotRange', slot: 33 }])
    await click(s.RESONANCE)
    client.shows({ '/hs/hasSelection': 1 })
    await client.send('/hs/slot/33/addTarget', {})
    await client.send('/hs/slot/33/addTarget', { id: id(s.volume(s.VOX)), range: [0.8, 0.4] })
    client.shows({ '/hs/slot/33': having({ targets: 3 }) })
    await client.send('/hs/slot/33/target/1/edit', { travel: [0.5, 1], curve: 0.5 })
    expect(client.value('/hs/slot/33/targets')[1]).toMatchObject({ travel: [0.5, 1], curve: 0.5 })
    await client.send(`/hs/slot/33/move/${id(s.FREQUENCY)}`, 0.75)
    inLive(s.FREQUENCY, { value: 700 })
    inLive(s.RESONANCE, { value: 0.25 })
    inLive(s.volume(s.VOX), { value: 0.5 })
    await client.send('/hs/slot/33/target/1/remove')
    client.shows({
      '/hs/slot/33/targets': [having({ ends: ['100 Hz', '900 Hz'] }), having({ track: 'Vox' })],
    })
    await client.send(`/hs/slot/33/textAt/${id(s.FREQUENCY)}`, 0.5)
    client.heard({ '/hs/slot/33/textAt': ['500 Hz'] })
  },

  async 'a fader is made from two sounds'(context) {
    const { id, click, set, inLive } = context
    const { client } = await withPage(context)
    await client.send('/hs/page/3/learn')
    await client.send('/hs/learn/cancel')
    client.shows({ '/hs/learning': undefined })
    await client.send('/hs/page/3/learn')
    client.shows({ '/hs/learning': { page: 3 } })
    await client.refused('/hs/learn/top', null, /nothing has been moved/)
    await client.send(`/hs/move/${id(s.FREQUENCY)}`, 1)
    await click(s.RESONANCE)
    await set(s.RESONANCE, 'value', 0.5)
    await client.send('/hs/learn/top')
    client.shows({
      '/hs/learning': undefined,
      '/hs/slot/33': having({ targets: 2 }),
      '/hs/slot/33/level': [1, '100 %', 0],
    })
    await client.send(`/hs/slot/33/move/${id(s.FREQUENCY)}`, 0)
    inLive(s.FREQUENCY, { value: 500 })
    inLive(s.RESONANCE, { value: 0.25 })
  },

  async 'a morph on a page moves only what differs'(context) {
    const client = await appWithSlots(context, s.FREQUENCY, s.RESONANCE)
    for (const [name, value] of [
      ['Low', 100],
      ['High', 900],
    ] as const) {
      await context.set(s.FREQUENCY, 'value', value)
      await client.send('/hs/snapshot/store', { name, scope: 'slots' })
    }
    const names = ['Low', 'High']
    await client.watch([{ topic: 'morph', names, differing: true, slot: 40 }])
    await context.set(s.RESONANCE, 'value', 1)
    await client.send('/hs/morph', { names, x: 0.5, differing: true })
    await context.pass(100)
    context.inLive(s.RESONANCE, { value: 1 })
    client.shows({ '/hs/slot/40/morph': having({ x: 0.5, reached: true, differing: 1 }) })
  },

  async 'a cue point is reached by its id, and Continue plays on'({ app, id, pass, inLive }) {
    const client = await app([{ topic: 'cues' }])
    const cues = [0, 1, 2].map((index) => id(`${s.SONG} cue_points ${index}`))
    client.shows({ '/hs/cues': cues })
    await client.send(`/hs/cue/${cues[1]}/jump`)
    inLive(s.SONG, { is_playing: 0, current_song_time: 32 })
    await client.send('/hs/continue')
    await pass(BAR_MS)
    inLive(s.SONG, { is_playing: 1, current_song_time: 36 })
  },
}
