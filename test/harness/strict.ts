// Whatever Live would print as an error fails the test, and so does a turn that would hold Live up.
import { expect } from 'vitest'
import type { Simulator } from '../../m4l/sim/simulator.ts'
import { closeWithTest } from './lifetime.ts'

export function expectShortTurns(rig: Simulator) {
  expect(rig.takeLongestTurn(), 'operations in the longest turn').toBeLessThanOrEqual(64)
}

/** Within a test it closes by itself. One that `beforeAll` opens needs `afterAll(() => rig.close())`. */
export function strict<Opened extends Simulator>(simulator: Opened) {
  const closeSimulator = simulator.close.bind(simulator)
  /** For a test that provokes errors: returns them, and they no longer count against it. */
  const takeErrors = () =>
    simulator.max.console
      .splice(0)
      .filter((line) => line.level === 'error')
      .map((line) => line.text)
  let closed: Promise<void> | undefined
  const close = async () => {
    await (closed ??= closeSimulator())
    expect(takeErrors(), "errors in Max's console").toEqual([])
  }
  closeWithTest(close)
  return Object.assign(simulator, { close, takeErrors })
}
