import { expect } from 'vitest'
import { song, track } from '../../m4l/sim/sets/builders.ts'
import type { Watch } from '../../protocol/index.ts'
import { having, type AddressClient, type ScenarioContext, type Scenarios } from '../harness/index.ts'
import * as s from '../harness/studio.ts'

const WATCH: Watch = {
  slots: [1, 4],
  device: true,
  current: true,
  strip: true,
  mixer: [0, 12],
  sends: true,
  clips: [0, 0, 8, 6],
}

async function lookAtEverything({ knobbler, app }: ScenarioContext) {
  const client = await knobbler()
  await client.send('/batch', {
    '/mixerView': '[0,12]',
    '/clipView': '[0,0,8,6]',
    '/currentParam/show': null,
  })
  return [client, await app(WATCH)] as const
}

/** Without the grid's events, which only a client that saw the changes has. */
const stateOf = ({ connection }: AddressClient) =>
  Object.fromEntries(
    [...connection.values].filter(([address]) => !/^\/clips\/(grid|update|trackInfo|playInfo)/.test(address)),
  )

export const changes: Scenarios = {
  async 'after deleting, moving and undoing in Live, clients show what a newcomer is shown'(context) {
    const { call, set } = context
    const [client, app] = await lookAtEverything(context)
    await context.click(s.FREQUENCY)
    await client.send('/batch', { '/val1': 0, '/mkMap2': '/mixer/1/send2', '/shortcut1Map': null })
    await call(s.FILTER, 'group_device')
    await call(s.SONG, 'delete_return_track', 0)
    await call(s.SONG, 'delete_track', 3)
    await call(s.SONG, 'undo')
    await call(s.SONG, 'delete_scene', 0)
    await call(s.SONG, 'duplicate_track', 4)
    await call(s.SONG, 'move_track', 6, 3)
    await call(s.SONG, 'create_return_track')
    await set(s.DRUMS, 'fold_state', 1)
    await context.pass(1000)
    const [newPad, newApp] = await lookAtEverything(context)
    expect(stateOf(app)).toEqual(stateOf(newApp))
    // The Knobbler4 API cannot withdraw an address, so strips past the last one linger.
    expect(stateOf(client)).toMatchObject(stateOf(newPad))
    client.shows({ '/param1': 'Frequency', '/shortcutName1': 'Auto Filter' })
  },

  async 'names in any script, with quotes, markup or digits alone, cross both ways unharmed'(context) {
    const [client, app] = [await context.knobbler(), await context.app({ tree: [3, 1] })]
    const bass = `/hs/track/${context.id(s.BASS)}`
    await client.send('/mixerView', [3, 1])
    for (const name of ['Größe', '日本語 🎹', 'The "Big" One', "it's, a; \\ $1", '<b>x</b>', '808', 'id 3']) {
      await app.send(`${bass}/rename`, name)
      context.inLive(s.BASS, { name })
      app.shows({ [bass]: having({ name }) })
      client.shows({ '/mixer/3/name': name, '/bcurrDeviceName': `${name} > Auto Filter` })
    }
  },

  async 'a set of one bare track is shown, and refuses what it does not have'(context) {
    await context.reopen(song([track('Audio')], { scenes: [{ type: 'Scene', name: '' }] }))
    const [client, app] = await lookAtEverything(context)
    client.shows({ '/mixer/numSends': 0, '/cuePoints': [], '/nav/devices': [], '/clips/scenes': [{ n: '' }] })
    await client.refused('/mixer/send1', 1, /no send/)
    await app.refused(`/hs/scene/${context.id(s.scene(0))}/delete`, null, /one scene/)
    await app.refused('/hs/snapshot/store', { name: 'Nothing', scope: 'slots' }, /no slot/)
  },

  async "a frozen track's devices refuse every change"(context) {
    const client = await context.knobbler()
    await context.select(s.LAYERS)
    await context.set(s.KEYS, 'is_frozen', 1)
    for (const address of ['/bval1', '/toggleOnOff', '/mixer/disableInput'])
      await client.refused(address, 1, /frozen/)
  },
}
