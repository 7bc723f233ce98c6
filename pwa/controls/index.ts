import './controls.css'
import './readout.css'
import './fader.css'
import './pad.css'
import './sheet.css'

export {
  askColor,
  askFromList,
  askSlot,
  askText,
  askToConfirm,
  offerUndo,
  pickUp,
  Swatches,
  TextForm,
} from './ask.tsx'
export { Button, Choice, Field, Placeholder, Setting, Switch } from './button.tsx'
export { SILENT, tint } from './color.ts'
export { useDrawing, useWords, write } from './drawing.ts'
export { clamp, type Target } from './drive.ts'
export { Easel, usePainting } from './easel.tsx'
export { Fader, ParameterFader } from './fader.tsx'
export { Icon, type IconName } from './icons.tsx'
export { Pad, type Axis } from './pad.tsx'
export { follow } from './pointers.ts'
export { usePress } from './press.ts'
export { named } from './readout.tsx'
export { openSheet } from './sheet.tsx'
export { useSize } from './size.ts'
export { slotTarget } from './slot-target.ts'
