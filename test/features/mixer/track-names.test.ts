import { expect, test } from 'vitest'
import { song, track } from '../../../m4l/sim/sets/builders.ts'
import { openDevice } from '../../harness/index.ts'

const NAMES = ['"Lead"', '"Big Lead"', 'a "b" c', '  two  gaps ', '808', 'id 0', '']

test.each(['plain', 'quoted', 'split'])(
  "a user's quotes and spaces stay, where Live sends text %s",
  async (textAs) => {
    const engine = await openDevice('engine', {
      set: song(NAMES.map((name) => track(name))),
      quirks: { textAs },
    })
    const app = engine.app({ mixer: [0, NAMES.length] })
    const shown = () => app.get('tracks').map((id) => app.get('track', id).name)
    expect(shown()).toEqual(NAMES)
    engine.pass(1000)
    NAMES.forEach((_, i) => engine.live.set(`live_set tracks ${i}`, 'name', NAMES.at(-1 - i)))
    engine.pass()
    expect(shown()).toEqual(NAMES.toReversed())
  },
)
