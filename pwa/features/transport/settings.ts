// Fetched after the first page.
export { TransportSheet } from './sheet.tsx'
export { TempoRow } from './tempo-keys.tsx'
