import type { Help } from '../feature.ts'

export const HELP: Help = [
  ['Touch an empty slot', 'Maps the parameter selected in Live. With none, it opens the search.'],
  ['Drag a fader', 'Moves it from where it stands. A second finger makes it ten times finer.'],
  ['Double-tap a fader', 'Resets it.'],
  ['Tap a value', 'Type one, in the parameter’s own units.'],
  ['Hold a name, or a page’s tab', 'Opens its settings. Edit does the same with a tap.'],
  ['Edit, then drag', 'Moves a control; its corner sizes it. Tap free room to add one there.'],
]
