// All that a client is shown, by what it has asked for and what its rules allow.
import type { Area, Watch } from '../../../protocol/table.ts'
import type { SomeHandlers } from '../runtime/commands.ts'
import { mayUse } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { View } from '../runtime/view.ts'
import { Store } from '../services/stored/store.ts'
import { GridWindow, standardGridView } from './clips/standard.ts'
import { gridView } from './clips/views.ts'
import { heldView } from './controls/by-id.ts'
import { Current, currentView, standardCurrentView } from './controls/current.ts'
import { bankView } from './devices/bank.ts'
import { shortcutsView, standardShortcutsView } from './devices/links.ts'
import { panelsView } from './devices/panel.ts'
import { navView, openNodesView, selectedDeviceView } from './devices/tree.ts'
import { focusedTrack, followsLive } from './focus.ts'
import * as standardMixer from './mixer/standard.ts'
import { channelStripView, mixerView, trackListsView, treeView } from './mixer/views.ts'
import { loopCountView } from './perform/loop-controls.ts'
import { performView } from './perform/recall.ts'
import { slotNamesView, slotsView, standardSlotsView } from './slots/views.ts'
import { cuesView } from './transport/cues.ts'
import { transportView } from './transport/transport.ts'

/** Live's undo can change the stored dict without a word. Reading it is no work for Live's API. */
const STORE_POLL_MS = 1000

class StorePoll {
  private cancel = (): void => {}

  constructor(private readonly session: Session) {
    this.poll(0)
  }

  close(): void {
    this.cancel()
  }

  private poll(ms: number): void {
    const { engine } = this.session
    this.cancel = engine.scheduler.after(ms, () => {
      this.poll(STORE_POLL_MS)
      engine.own(Store).sync()
    })
  }
}

function selectionView(view: View): void {
  const { session } = view
  view.show('selectedTrack', [], focusedTrack(session))
  view.show('focusLock', [], followsLive(session))
}

function noticeView(view: View): void {
  const notice = view.session.engine.own(Store).notice.get()
  if (notice) view.show('notice', [], notice)
}

export function rootView(view: View): void {
  const { session } = view
  const watch = session.watch.get()
  const standard = session.profile.get().standard && !watch
  const may = (area: Area): boolean => mayUse(session, area)
  const [slots, device, mixer, clips, transport] = [
    may('slots'),
    may('device'),
    may('mixer'),
    may('clips'),
    may('transport'),
  ]
  session.own(StorePoll)
  if (!standard && !watch) return
  view.parts({
    selection: selectionView,
    notice: noticeView,
    held: heldView,
    transport: transport && (standard || watch?.transport) && transportView,
    cues: transport && (standard || watch?.cues) && cuesView,
    selectedDevice: device && (standard || watch?.device || watch?.tree !== undefined) && selectedDeviceView,
    standardCurrent: device && session.own(Current).shown.get() && standardCurrentView,
    mixerWindow: mixer && standardMixer.mixerWindowView,
    standardGrid: clips && standardGridView,
  })
  if (!watch) {
    return view.parts({
      standardSlots: slots && standardSlotsView,
      bank: device && bankView,
      standardShortcuts: device && standardShortcutsView,
      nav: device && navView,
      selectedStrip: mixer && standardMixer.selectedStripView,
      returns: mixer && standardMixer.returnsView,
      soloCount: mixer && standardMixer.soloCountView,
      trackRows: standardMixer.trackRowsView,
    })
  }
  view.parts({
    trackLists: trackListsView,
    slotNames: slots && slotNamesView,
    loopCount: slots && loopCountView,
    slots: slots && watch.slots && slotsView,
    perform: slots && watch.perform && performView,
    panels: device && watch.device && panelsView,
    shortcuts: device && watch.device && shortcutsView,
    current: device && watch.current && currentView,
    open: device && watch.open && openNodesView,
    tree: watch.tree && treeView,
    channelStrip: mixer && watch.strip && channelStripView,
    mixer: mixer && (watch.mixer !== undefined || watch.crossfader) && mixerView,
    grid: clips && watch.clips && gridView,
  })
}

export const sessionHandlers = {
  refresh(session) {
    session.outbox.resend()
    session.own(GridWindow).ask()
  },
  watch: (session, watch) => session.watch.set(watch as Watch),
  sync: (session, number) => void session.syncs.push(number),
} satisfies SomeHandlers
