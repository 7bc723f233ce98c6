import { expect, test } from 'vitest'
import { openDevice } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

test('a tap leaves a missing shortcut as it is, so that it works again when its device is back', async () => {
  const engine = await openDevice('engine')
  const layout = engine.knobbler()
  layout.do('shortcutPress', 1)
  engine.pass(3000)
  engine.call(s.BASS, 'delete_device', 1)
  expect(layout.refused('shortcutPress', 1)).toMatch(/^"Auto Filter" is missing/)
  expect(layout.get('shortcutName', 1)).toBe('Auto Filter (missing)')
  const bandmate = engine.app([{ topic: 'devices' }], { tracks: ['Keys'] })
  expect(bandmate.refused('shortcutPress', 1)).toBe('this tablet may not use that track')

  engine.call(s.SONG, 'undo')
  engine.select(s.GATE)
  engine.pass(1000)
  layout.do('shortcutPress', 1)
  engine.inLive(s.SONG, { appointed_device: { ref: s.FILTER } })
})
