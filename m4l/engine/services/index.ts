// What features share. Each is made once, here, and handed to those that name it.
import type { Live } from '../live/live.ts'
import { ClientChoices } from './choices.ts'
import { Current } from './current.ts'
import { DeviceLinks } from './device-links.ts'
import { DragHistory } from './drag-history.ts'
import { Focus } from './focus.ts'
import { Parameters } from './parameters.ts'
import { Slots } from './slots.ts'
import { Anchors, type AnchorBoxes } from './stored/anchors.ts'
import { References } from './stored/references.ts'
import { Store } from './stored/store.ts'
import { TrackSwitches } from './switches.ts'
import { Touches } from './touches.ts'
import { Designs } from './designs.ts'
import { KeptStars } from './kept.ts'
import { Launcher } from './launcher.ts'
import { Playhead } from './playhead.ts'
import { Recordings } from './recordings.ts'

export interface Services {
  live: Live
  choices: ClientChoices
  focus: Focus
  current: Current
  drags: DragHistory
  touches: Touches
  parameters: Parameters
  switches: TrackSwitches
  recordings: Recordings
  launcher: Launcher
  playhead: Playhead
  references: References
  store: Store
  slots: Slots
  links: DeviceLinks
  designs: Designs
  stars: KeptStars
}

export function createServices(live: Live, dict: Dict, boxes: AnchorBoxes): Services {
  const choices = new ClientChoices()
  const drags = new DragHistory(live)
  const touches = new Touches(live, drags)
  const references = new References(live, new Anchors(live, boxes))
  const store = new Store(live, dict, references)
  const parameters = new Parameters(live, touches, drags)
  const focus = new Focus(choices)
  const recordings = new Recordings(live)
  return {
    live,
    choices,
    focus,
    current: new Current(choices),
    drags,
    touches,
    parameters,
    switches: new TrackSwitches(live, recordings),
    recordings,
    launcher: new Launcher(live, focus, recordings),
    playhead: new Playhead(live),
    references,
    store,
    slots: new Slots(store, references, parameters),
    designs: new Designs(live),
    stars: new KeptStars(),
    links: new DeviceLinks(references),
  }
}
