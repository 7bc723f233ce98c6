// Makes Live misbehave at random, for a test. Nothing is printed, since no script could have avoided it.
import type { Atom } from './atoms.ts'

export const OPERATIONS = ['get', 'set', 'call', 'id', 'path', 'type', 'property', 'callback'] as const
export type Operation = (typeof OPERATIONS)[number]

export interface FaultPlan {
  seed: number
  /** The share of operations that go wrong, from 0 to 1. */
  rate: number
  /** All kinds, unless given. */
  only?: readonly Operation[]
  /** Beside failing as Live does, it gives answers that are simply wrong. */
  garbles?: boolean
}

const NONSENSE: unknown[] = [
  undefined,
  null,
  '',
  [],
  [''],
  ['id'],
  ['id', 0],
  [-1],
  [1e9],
  [NaN],
  ['{'],
  ['{}'],
]

export class Faults {
  /** How many of each kind have gone wrong. */
  readonly struck = new Map<Operation, number>()
  private state: number

  constructor(private readonly plan: FaultPlan) {
    this.state = plan.seed
  }

  strikes(operation: Operation): boolean {
    const { rate, only = OPERATIONS } = this.plan
    if (!only.includes(operation) || this.random() >= rate) return false
    this.struck.set(operation, (this.struck.get(operation) ?? 0) + 1)
    return true
  }

  /** In place of an answer. `own` is the id of the object that was asked, and `known` spans all ids given out. */
  answer(failure: unknown, own: number, [first, next]: readonly [number, number]): unknown {
    if (!this.plan.garbles) return failure
    const other = (): Atom[] => ['id', first + Math.floor(this.random() * (next - first))]
    const objects = [
      ['id', own],
      ['id', first],
      ['id', next + 1e6],
      other(),
      other(),
      [...other(), ...other()],
    ]
    const choices = [failure, ...NONSENSE, ...objects]
    return choices[Math.floor(this.random() * choices.length)]
  }

  /** A linear congruential generator is random enough, and the same everywhere. */
  private random(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0
    return this.state / 2 ** 32
  }
}
