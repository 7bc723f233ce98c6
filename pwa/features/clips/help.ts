import type { Help } from '../feature.ts'

export const HELP: Help = [
  ['Tap a clip or a scene', 'Launches it. A Gate or Repeat clip plays while you hold it.'],
  ['Swipe', 'Scrolls, and never launches.'],
  ['Hold a clip, a slot or a scene', 'Opens its menu. With the pencil on, a tap does.'],
  ['Loop bars, then an empty slot', 'Records a loop of that length.'],
]
