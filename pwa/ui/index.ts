// Buttons, sheets, icons and gestures. Nothing here knows of Live.
import './controls.css'
import './sheet.css'

export { Button, Choice, Field, Placeholder, Setting, Switch, type ButtonProps } from './button.tsx'
export { CanvasLayers, usePainting } from './canvas-layers.tsx'
export { clamp } from './clamp.ts'
export { SILENT, tint } from './color.ts'
export { useDrawing, useWords, write } from './drawing.ts'
export { Icon, type IconName } from './icons.tsx'
export { crowdedSince, endGestures, follow, watchPointers } from './pointers.ts'
export { usePress } from './press.ts'
export { closeSheets, openSheet, Sheets } from './sheet.tsx'
export { useSize } from './size.ts'
