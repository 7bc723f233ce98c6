// Every command of the table has a handler here, or this fails to compile.
import type { Handlers } from '../runtime/commands.ts'
import { clipHandlers } from './clips/commands.ts'
import { loopingHandlers } from './clips/looping.ts'
import { gridWindowHandlers } from './clips/standard.ts'
import { parameterHandlers } from './controls/by-id.ts'
import { currentHandlers } from './controls/current.ts'
import { journalHandlers } from './controls/journal.ts'
import { bankHandlers } from './devices/bank.ts'
import { linkHandlers } from './devices/links.ts'
import { panelHandlers } from './devices/panel.ts'
import { rackHandlers } from './devices/racks.ts'
import { focusHandlers } from './focus.ts'
import { mixerHandlers } from './mixer/commands.ts'
import { mixerWindowHandlers } from './mixer/standard.ts'
import { pathHandlers } from './names/paths.ts'
import { searchHandlers } from './names/search.ts'
import { loopHandlers } from './perform/loop-controls.ts'
import { recallHandlers } from './perform/recall.ts'
import { snapshotHandlers } from './perform/snapshots.ts'
import { sessionHandlers } from './root.ts'
import { selfTestHandlers } from './self-test.ts'
import { mappingHandlers } from './slots/mapping.ts'
import { slotHandlers } from './slots/playing.ts'
import { cueHandlers } from './transport/cues.ts'
import { transportHandlers } from './transport/transport.ts'

export { rootView } from './root.ts'

export const handlers: Handlers = {
  ...sessionHandlers,
  ...selfTestHandlers,
  ...focusHandlers,
  ...parameterHandlers,
  ...currentHandlers,
  ...journalHandlers,
  ...slotHandlers,
  ...mappingHandlers,
  ...bankHandlers,
  ...rackHandlers,
  ...panelHandlers,
  ...linkHandlers,
  ...mixerHandlers,
  ...mixerWindowHandlers,
  ...clipHandlers,
  ...loopingHandlers,
  ...gridWindowHandlers,
  ...transportHandlers,
  ...cueHandlers,
  ...snapshotHandlers,
  ...recallHandlers,
  ...loopHandlers,
  ...pathHandlers,
  ...searchHandlers,
}
