import './drawers.css'

export { StripDrawer } from './strip.tsx'
export { TreeDrawer } from './search.tsx'
