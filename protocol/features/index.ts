// Our own messages, under `/hs/`.
import { clipsFeature } from './clips.ts'
import { connectionFeature } from './connection.ts'
import { devicesFeature } from './devices.ts'
import { loopsFeature } from './loops.ts'
import { mappingsFeature } from './mappings.ts'
import { mixerFeature } from './mixer.ts'
import { monitorFeature } from './monitor.ts'
import { namesFeature } from './names.ts'
import { navigationFeature } from './navigation.ts'
import { pagesFeature } from './pages.ts'
import { parametersFeature } from './parameters.ts'
import { sessionFeature } from './session.ts'
import { setupFeature } from './setup.ts'
import { slotsFeature } from './slots.ts'
import { snapshotsFeature } from './snapshots.ts'
import { songsFeature } from './songs.ts'
import { transportFeature } from './transport.ts'
import { buildingFeature } from './building.ts'
import { notesFeature } from './notes.ts'
import { playingFeature, routeFeature } from './playing.ts'

export * from './building.ts'
export * from './notes.ts'
export * from './playing.ts'
export * from './clips.ts'
export * from './connection.ts'
export * from './devices.ts'
export * from './loops.ts'
export * from './mappings.ts'
export * from './mixer.ts'
export * from './monitor.ts'
export * from './names.ts'
export * from './navigation.ts'
export * from './pages.ts'
export * from './parameters.ts'
export * from './session.ts'
export * from './setup.ts'
export * from './slots.ts'
export * from './snapshots.ts'
export * from './songs.ts'
export * from './transport.ts'

export const ENGINE_FEATURES = [
  sessionFeature,
  slotsFeature,
  pagesFeature,
  mappingsFeature,
  parametersFeature,
  devicesFeature,
  navigationFeature,
  mixerFeature,
  clipsFeature,
  transportFeature,
  snapshotsFeature,
  loopsFeature,
  namesFeature,
  notesFeature,
  routeFeature,
  buildingFeature,
  songsFeature,
] as const

/** Answered by the server, without the engine. */
export const SERVER_FEATURES = [connectionFeature, monitorFeature, setupFeature, playingFeature] as const
