// How long a turn may go on. Live stands still during a turn, and the engine during the gap before its
// next Task, so the longer that gap is found to be, the longer a turn is worth.
import type { Lane } from './lanes.ts'

/** Each is the time after which nothing more begins. A turn then ends within 25 ms, or 8 under a finger. */
const SHORTEST_MS = 6
const LONGEST_MS = 22.5
/** For a step that cannot be interrupted. */
const LONGEST_JOB_MS = 11
/** For one that may make a LiveAPI. */
const LONGEST_AHEAD_MS = 18
const UNDER_A_FINGER_MS = { urgent: 4.5, other: 1 }

const TURN_PER_GAP = 2
/** One Task that Live held up for long says little about the next. */
const LONGEST_GAP_MS = 50
const SMOOTHING = 0.5
/** A client that never says that a finger has landed counts as holding one for this long after a move. */
const MOVE_MS = 250

const INTERRUPTIBLE: readonly Lane[] = ['command', 'motion', 'update', 'load']

export class TurnLength {
  /** Whether any client says that it holds a control. */
  held = false
  private movedAt = -Infinity
  private gap = 0

  /** A Task ran this much later than it was asked to. */
  noteGap(ms: number): void {
    this.gap += (Math.min(LONGEST_GAP_MS, Math.max(0, ms)) - this.gap) * SMOOTHING
  }

  noteMove(): void {
    this.movedAt = Date.now()
  }

  get isUnderFinger(): boolean {
    return this.held || Date.now() - this.movedAt < MOVE_MS
  }

  msFor(lane: Lane): number {
    const interruptible = INTERRUPTIBLE.includes(lane)
    if (this.isUnderFinger) {
      return (interruptible && lane !== 'load') || lane === 'timer'
        ? UNDER_A_FINGER_MS.urgent
        : UNDER_A_FINGER_MS.other
    }
    const longest = lane === 'ahead' || lane === 'attach' ? LONGEST_AHEAD_MS : LONGEST_JOB_MS
    return Math.min(interruptible ? LONGEST_MS : longest, Math.max(SHORTEST_MS, this.gap * TURN_PER_GAP))
  }
}
