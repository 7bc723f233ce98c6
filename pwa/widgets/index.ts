// Controls that are bound to the set's state, for any feature to use.
import './readout.css'
import './fader.css'
import './pad.css'

export { askColor, askFromList, askText, askToConfirm, TextForm } from './ask.tsx'
export { CommandButton, StopButton } from './command-button.tsx'
export { ControlValue, type Target } from './control-value.ts'
export { Fader, ParameterFader } from './fader.tsx'
export { breakable, named, NarrowName } from './names.tsx'
export { Pad, type Axis } from './pad.tsx'
export { slotTarget, steeredSlotTarget } from './slot-target.ts'
export { Toasts } from './toasts.tsx'
export {
  allTracks,
  ArmOrFold,
  FoldButton,
  Naming,
  NoTracks,
  openTrackMenu,
  TrackName,
  useKept,
  type TrackProps,
} from './track.tsx'
export { offerUndo, UndoKeys } from './undo.tsx'
export { askControl, askSlot, pickUp, PutOnPage } from './pick-up.tsx'
export { FoundEntry, SearchBox, SearchOutcome, useSearch } from './search.tsx'
export { TrackChoice } from './track-choice.tsx'
export { askValue, whyStuck } from './readout.tsx'
export { useControlValue } from './control-value.ts'
export { moveByKey, useDrag } from './drag.ts'
export { NewTrackKey, pickDevice, RetakeKey } from './building.tsx'
export { openClipSettings } from './clip-settings.tsx'
export { LAUNCH_GRIDS, ListKey } from './list-key.tsx'
export { SettingFader } from './setting-fader.tsx'
export { playNote } from './play-note.ts'
export { parameterTarget } from './control-value.ts'
export { useSlider } from './fader.tsx'
export { Fetched, lazyFile, loadAllFiles, type LazyFile } from './lazy.tsx'
export { Finder, findParameter } from './finding.tsx'
