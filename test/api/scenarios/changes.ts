import { expect } from 'vitest'
import { song, track } from '../../../m4l/sim/sets/builders.ts'
import type { Watch } from '../../../protocol/index.ts'
import { having } from '../stage/matchers.ts'
import type { Pad } from '../stage/pad.ts'
import type { Scenarios, Stage } from '../stage/stage.ts'
import * as s from '../stage/studio.ts'

const WATCH: Watch = {
  slots: [1, 4],
  device: true,
  current: true,
  strip: true,
  mixer: [0, 12],
  sends: true,
  clips: [0, 0, 8, 6],
}

async function lookAtEverything({ standard, app }: Stage) {
  const pad = await standard()
  await pad.send('/batch', { '/mixerView': '[0,12]', '/clipView': '[0,0,8,6]', '/currentParam/show': null })
  return [pad, await app(WATCH)] as const
}

/** Without the grid's events, which only a client that saw the changes has. */
const stateOf = ({ client }: Pad) =>
  Object.fromEntries(
    [...client.values].filter(([address]) => !/^\/clips\/(grid|update|trackInfo|playInfo)/.test(address)),
  )

export const changes: Scenarios = {
  async 'after deleting, moving and undoing in Live, clients show what a newcomer is shown'(stage) {
    const { call, set } = stage
    const [pad, app] = await lookAtEverything(stage)
    await stage.click(s.FREQUENCY)
    await pad.send('/batch', { '/val1': 0, '/mkMap2': '/mixer/1/send2', '/shortcut1Map': null })
    await call(s.FILTER, 'group_device')
    await call(s.SONG, 'delete_return_track', 0)
    await call(s.SONG, 'delete_track', 3)
    await call(s.SONG, 'undo')
    await call(s.SONG, 'delete_scene', 0)
    await call(s.SONG, 'duplicate_track', 4)
    await call(s.SONG, 'move_track', 6, 3)
    await call(s.SONG, 'create_return_track')
    await set(s.DRUMS, 'fold_state', 1)
    await stage.pass(1000)
    const [newPad, newApp] = await lookAtEverything(stage)
    expect(stateOf(app)).toEqual(stateOf(newApp))
    // The standard API cannot withdraw an address, so strips past the last one linger.
    expect(stateOf(pad)).toMatchObject(stateOf(newPad))
    pad.shows({ '/param1': 'Frequency', '/shortcutName1': 'Auto Filter' })
  },

  async 'names in any script, with quotes, markup or digits alone, cross both ways unharmed'(stage) {
    const [pad, app] = [await stage.standard(), await stage.app({ tree: [3, 1] })]
    const bass = `/hs/track/${stage.id(s.BASS)}`
    await pad.send('/mixerView', [3, 1])
    for (const name of ['Größe', '日本語 🎹', 'The "Big" One', "it's, a; \\ $1", '<b>x</b>', '808', 'id 3']) {
      await app.send(`${bass}/rename`, name)
      stage.inLive(s.BASS, { name })
      app.shows({ [bass]: having({ name }) })
      pad.shows({ '/mixer/3/name': name, '/bcurrDeviceName': `${name} > Auto Filter` })
    }
  },

  async 'a set of one bare track is shown, and refuses what it does not have'(stage) {
    await stage.reopen(song([track('Audio')], { scenes: [{ type: 'Scene', name: '' }] }))
    const [pad, app] = await lookAtEverything(stage)
    pad.shows({ '/mixer/numSends': 0, '/cuePoints': [], '/nav/devices': [], '/clips/scenes': [{ n: '' }] })
    await pad.refused('/mixer/send1', 1, /no send/)
    await app.refused(`/hs/scene/${stage.id(s.scene(0))}/delete`, null, /one scene/)
    await app.refused('/hs/snapshot/store', { name: 'Nothing', scope: 'slots' }, /no slot/)
  },

  async "a frozen track's devices refuse every change"(stage) {
    const pad = await stage.standard()
    await stage.select(s.LAYERS)
    await stage.set(s.KEYS, 'is_frozen', 1)
    for (const address of ['/bval1', '/toggleOnOff', '/mixer/disableInput'])
      await pad.refused(address, 1, /frozen/)
  },
}
