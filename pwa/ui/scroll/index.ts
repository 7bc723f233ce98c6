export { Axis } from './axis.ts'
export { Overview } from './overview.tsx'
export { Items, Pane, Scroller, useIds, useWindow } from './scroller.tsx'
