import type { Help } from '../feature.ts'

export const HELP: Help = [
  ['Drag a fader or a handle', 'Moves it from where it stands. A second finger makes it finer.'],
  ['Tap a value', 'Type one, in the parameter’s own units.'],
  ['Hold a name', 'Maps it to a slot or a page, or stars it.'],
  ['Pin', 'Keeps this device on the page beside the selected one.'],
]
