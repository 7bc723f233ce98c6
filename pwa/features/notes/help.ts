import type { Help } from '../feature.ts'

export const HELP: Help = [
  ['Tap a step, or slide across', 'Sets or clears steps. On an empty slot, the first makes the clip.'],
  ['Tap or drag on the roll', 'Draws a note. Drag a note to move it, and its end to lengthen it.'],
  ['Double-tap a note', 'Deletes it.'],
  ['Select, then tap or drag', 'Chooses notes, for their velocity, chance and the keys below.'],
  ['Two fingers on the roll', 'Scroll, and pinch to zoom.'],
  ['Pads', 'Higher on a pad is louder. Slide from one to the next.'],
]
