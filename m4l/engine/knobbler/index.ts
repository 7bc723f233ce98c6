// The Knobbler4 API, over the same services as our own.
import { gather, type KNOBBLER_PARTS } from '../../../protocol/table.ts'
import type { Handlers, NamesIn } from '../runtime/feature.ts'
import { mayUseArea } from '../runtime/rules.ts'
import type { Unasked } from '../runtime/topics.ts'
import type { Render } from '../runtime/view.ts'
import type { Services } from '../services/index.ts'
import { showSelectedDevice } from '../services/show.ts'
import { ShownBank } from './bank.ts'
import { clipCommands } from './clips.ts'
import { currentCommands, currentView } from './current.ts'
import { deviceCommands, shortcutsView } from './devices.ts'
import { gridView } from './grid.ts'
import {
  mixerWindowView,
  returnsView,
  selectedStripView,
  soloCountView,
  trackRowsView,
} from './mixer-views.ts'
import { mixerCommands } from './mixer.ts'
import { navigationCommands, navView } from './navigation.ts'
import { slotCommands, slotsView } from './slots.ts'
import { transportCommands } from './transport.ts'
import { pageCommands, Windows } from './windows.ts'

type KnobblerCommandName = NamesIn<(typeof KNOBBLER_PARTS)[number]>

function viewOf(services: Services, windows: Windows, bank: ShownBank): Render {
  const { focus, current } = services
  return (view) => {
    const { session } = view
    const [slots, device, mixer, clips] = (['slots', 'device', 'mixer', 'clips'] as const).map((area) =>
      mayUseArea(session, area),
    )
    // These answer requests of their own, so they go on beside a watch.
    view.parts({
      current: device && windows.currentShown.get(session) && ((part) => currentView(part, current)),
      mixerWindow: mixer && ((part) => mixerWindowView(part, focus, windows)),
      grid: clips && ((part) => gridView(part, windows)),
    })
    if (session.watch.get()) return
    if (device) showSelectedDevice(view, focus)
    view.parts({
      slots: slots && ((part) => slotsView(part, services)),
      bank: device && ((part) => bank.view(part)),
      shortcuts: device && ((part) => shortcutsView(part, services)),
      nav: device && ((part) => navView(part, focus)),
      selectedStrip: mixer && ((part) => selectedStripView(part, focus)),
      returns: mixer && ((part) => returnsView(part, windows)),
      soloCount: mixer && soloCountView,
      trackRows: trackRowsView,
    })
  }
}

export function createKnobbler(services: Services): {
  commands: Pick<Handlers, KnobblerCommandName>
  unasked: Unasked
} {
  const windows = new Windows()
  const bank = new ShownBank(services.focus)
  const parts = [
    pageCommands(windows),
    slotCommands(services, bank),
    currentCommands(services, windows),
    deviceCommands(services, bank),
    navigationCommands(services),
    mixerCommands(services, windows),
    clipCommands(services, windows),
    transportCommands(services),
  ]
  const topics = (['selection', 'notice', 'held', 'transport', 'cues'] as const).map((topic) => ({ topic }))
  return { commands: gather(parts, 'commands'), unasked: { topics, view: viewOf(services, windows, bank) } }
}
