import { send } from '../state/index.ts'

/** Velocity 0 ends it. The time lets the device drop a note that the network has held up. */
export const playNote = (track: number, pitch: number, velocity: number): void =>
  send('note', track, [pitch, velocity, Math.round(performance.now())])
