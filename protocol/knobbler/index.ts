// The documented Knobbler4 API.
import { knobblerClips } from './clips.ts'
import { knobblerCurrent } from './current.ts'
import { knobblerDevices } from './devices.ts'
import { knobblerMixer } from './mixer.ts'
import { knobblerNavigation } from './navigation.ts'
import { knobblerPages } from './pages.ts'
import { knobblerSlots } from './slots.ts'
import { knobblerTransport } from './transport.ts'

export * from './clips.ts'
export * from './connection.ts'
export * from './current.ts'
export * from './devices.ts'
export * from './mixer.ts'
export * from './navigation.ts'
export * from './pages.ts'
export * from './slots.ts'
export * from './transport.ts'

/** All but the handshake, which is the server's. */
export const KNOBBLER_PARTS = [
  knobblerPages,
  knobblerSlots,
  knobblerCurrent,
  knobblerDevices,
  knobblerNavigation,
  knobblerMixer,
  knobblerClips,
  knobblerTransport,
] as const

/** Addresses whose argument completes them, after this joint: `/xyJoin 3` is `/xyJoin3`. */
export const COMPLETED_BY_ARGUMENT: Record<string, string> = {
  '/xyJoin': '',
  '/xySplit': '',
  '/default': ' ',
  '/bdefault': ' ',
}
