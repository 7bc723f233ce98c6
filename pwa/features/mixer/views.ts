// Fetched as one file, since they share their parts.
export { firstTopics, MixerPage } from './page.tsx'
export { StripDrawer } from './strip-drawer.tsx'
export { HELP } from './help.ts'
