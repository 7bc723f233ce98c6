// Shares Live's time between kinds of work, so that the urgent go first and none starves.

/**
 * In order of urgency. `motion` is the writes of loops and fades, `attach` puts observers on what has
 * been read without one, and `ahead` is for what is not on screen yet.
 */
export const LANES = ['command', 'timer', 'motion', 'update', 'load', 'job', 'attach', 'ahead'] as const
export type Lane = (typeof LANES)[number]

/**
 * When all have work, each lane gets operations in proportion to its `share`. One that has been
 * quiet may first spend its `lead` ahead of the others: ten faders, or the views that answer them.
 */
const TERMS: Record<Lane, { share: number; lead: number }> = {
  command: { share: 6, lead: 90 },
  timer: { share: 2, lead: 20 },
  motion: { share: 4, lead: 30 },
  update: { share: 4, lead: 30 },
  load: { share: 2, lead: 0 },
  job: { share: 1, lead: 0 },
  attach: { share: 0.04, lead: 0 },
  ahead: { share: 0.01, lead: 0 },
}

/** A step that asks nothing of Live still takes time. */
const STEP_COST = 0.25

export class Shares {
  /** Operations spent for each unit of share. The lane that has had least goes next. */
  private readonly used = Object.fromEntries(LANES.map((lane) => [lane, 0])) as Record<Lane, number>
  private level = 0

  next(isReady: (lane: Lane) => boolean): Lane | undefined {
    let next: Lane | undefined
    for (const lane of LANES) {
      const { share, lead } = TERMS[lane]
      this.used[lane] = Math.max(this.used[lane], this.level - lead / share)
      if (isReady(lane) && (!next || this.used[lane] < this.used[next])) next = lane
    }
    if (next) this.level = Math.max(this.level, this.used[next])
    return next
  }

  charge(lane: Lane, operations: number): void {
    this.used[lane] += (operations + STEP_COST) / TERMS[lane].share
  }

  /** With nothing waiting, nobody owes anybody. */
  settle(): void {
    this.level = 0
    for (const lane of LANES) this.used[lane] = -Infinity
  }
}
