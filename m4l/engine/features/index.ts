// Every feature. One that the table declares and this leaves out fails to compile.
import { gather, type ENGINE_FEATURES, type watching } from '../../../protocol/table.ts'
import type { Handlers, NamesIn, TopicViews } from '../runtime/feature.ts'
import type { Services } from '../services/index.ts'
import { clipsEngine } from './clips/index.ts'
import { devicesEngine } from './devices/index.ts'
import { loopsEngine } from './loops/index.ts'
import { mappingsEngine } from './mappings/index.ts'
import { mixerEngine } from './mixer/index.ts'
import { namesEngine } from './names/index.ts'
import { navigationEngine } from './navigation/index.ts'
import { pagesEngine } from './pages/index.ts'
import { parametersEngine } from './parameters/index.ts'
import { sessionEngine } from './session/index.ts'
import { slotsEngine } from './slots/index.ts'
import { snapshotsEngine } from './snapshots/index.ts'
import { songsEngine } from './songs/index.ts'
import { transportEngine } from './transport/index.ts'
import { buildingEngine } from './building/index.ts'
import { notesEngine } from './notes/index.ts'
import { playingEngine } from './playing/index.ts'

const FEATURES = [
  sessionEngine,
  mappingsEngine,
  slotsEngine,
  pagesEngine,
  parametersEngine,
  devicesEngine,
  navigationEngine,
  mixerEngine,
  clipsEngine,
  transportEngine,
  snapshotsEngine,
  loopsEngine,
  namesEngine,
  notesEngine,
  playingEngine,
  buildingEngine,
  songsEngine,
]

type FeatureCommandName = NamesIn<(typeof ENGINE_FEATURES)[number] | typeof watching>

export function createFeatures(services: Services): {
  commands: Pick<Handlers, FeatureCommandName>
  topics: TopicViews
} {
  const features = FEATURES.map((create) => create(services))
  return { commands: gather(features, 'commands'), topics: gather(features, 'topics') }
}
