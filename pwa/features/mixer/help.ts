import type { Help } from '../feature.ts'

export const HELP: Help = [
  [
    'Drag a fader',
    'Moves it from where it stands. Double-tap resets it, and its value can be tapped and typed.',
  ],
  ['Swipe across the names', 'Scrolls through the tracks. The bar below jumps.'],
  ['Tap a name', 'Selects the track.'],
  ['Hold a name', 'Renames or colours the track, keeps it in view, or puts its controls on a page.'],
  ['Tap the band over a group', 'Shows only that group, or all tracks again.'],
  ['View', 'Narrow strips, sends on faders, and clearing the peaks.'],
  ['Rest on a pan or a send', 'Maps it, or lets you type its value.'],
]
