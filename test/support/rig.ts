// The built device in the simulated Live. Whatever Live would print as an error fails the test.
import { expect, onTestFinished } from 'vitest'
import type { Simulator } from '../../m4l/sim/simulator.ts'
import { simulateEngine } from '../../scripts/simulation/engine.ts'
import type { EngineOptions } from '../../scripts/simulation/engine.ts'
import { simulateLocally } from '../../scripts/simulation/local.ts'
import type { SimulationOptions } from '../../scripts/simulation/whole.ts'

export type Rig = Awaited<ReturnType<typeof openRig>>

/** Resolves once it serves; with `wait: false` at once, for a test of a server that cannot. */
export async function openRig({
  wait = true,
  ...options
}: Partial<SimulationOptions> & { wait?: boolean } = {}) {
  const rig = strict(await simulateLocally(options))
  if (wait) await rig.ready
  else rig.ready.catch(() => {})
  return Object.assign(rig, {
    /** After a restart of the server, or a port coming free. */
    async serving(device = rig.device) {
      await expect.poll(() => rig.status(device)?.serving).toBe(true)
      await fetch(`${rig.url}health`)
    },
  })
}

/** The engine alone, on a manual clock. Quick enough for hundreds of reopenings. */
export async function openEngineRig(options: EngineOptions) {
  return strict(await simulateEngine(options))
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
  try {
    onTestFinished(close)
  } catch {
    // Vitest has no way to ask whether a test is running.
  }
  return Object.assign(simulator, { close, takeErrors })
}
