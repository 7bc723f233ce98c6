import './perform.css'

export { LoopButtons, LoopDrawing, LoopStrip, StopLoops } from './loops.tsx'
export { SnapshotPanel } from './snapshots.tsx'
export { TiltStrip } from './tilt.tsx'
