import { preference } from './storage.ts'

export const SLOTS_PER_PAGE = [8, 16, 32] as const
export const FADER_SPEEDS = [0.5, 1, 1.5] as const

export const preferences = {
  slotsPerPage: preference<number>('slotsPerPage', 16, SLOTS_PER_PAGE),
  /** At 1 a fader moves as far as the finger. */
  faderSpeed: preference<number>('faderSpeed', 1, FADER_SPEEDS),
  doubleTapResets: preference('doubleTapResets', true),
  meters: preference('meters', true),
  followPanel: preference('followPanel', true),
  hintSeen: preference('hintSeen', false),
}
