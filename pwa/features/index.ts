import { notes } from './notes/index.ts'
import { clips } from './clips/index.ts'
import { current } from './current/index.ts'
import { device } from './device/index.ts'
import { mixer } from './mixer/index.ts'
import { navigation } from './navigation/index.ts'
import { setup } from './setup/index.ts'
import { slots } from './slots/index.ts'
import { songs } from './songs/index.ts'
import { transport } from './transport/index.ts'
import type { Feature } from './feature.ts'

/** Tabs and keys appear in this order. */
export const FEATURES: readonly Feature[] = [
  slots,
  device,
  current,
  notes,
  mixer,
  clips,
  songs,
  navigation,
  transport,
  setup,
]
