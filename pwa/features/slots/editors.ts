// What changes the pages, and the tilt. Playing needs none of it, so it is fetched after the first page.
export { editSlot } from './edit-sheet.tsx'
export { addControl, EmptyPage, offerFilling } from './pages/adding.tsx'
export { editPage } from './pages/page-sheet.tsx'
export { TiltStrip } from './tilt/tilt.tsx'
