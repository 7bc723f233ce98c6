// The whole built device in real time, with its server as a process of its own.
import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import type { LiveSet } from '../../../m4l/sim/simulator.ts'
import { ROOT } from '../../build/paths.ts'
import { simulateLocally, type LocalSimulation } from '../../simulation/local.ts'
import { sharedNow, within } from './samples.ts'

export interface Rig extends LocalSimulation {
  /** Runs when the rig closes, last first. */
  defer(close: () => unknown): void
}

export async function onRig<Result>(set: LiveSet, play: (rig: Rig) => Promise<Result>): Promise<Result> {
  const simulation = await simulateLocally({ set })
  const closers: (() => unknown)[] = [simulation.close]
  try {
    await simulation.ready
    const result = await play(
      Object.assign(simulation, { defer: (close: () => unknown) => closers.unshift(close) }),
    )
    const error = simulation.max.console.find(({ level }) => level === 'error')
    if (error) throw new Error(`An error in Max's console: ${error.text}`)
    return result
  } finally {
    for (const close of closers) await close()
  }
}

/** Tells when the device has written a parameter's value in Live, on the shared clock. */
export function onWrite(rig: Rig, listener: (at: number) => void): void {
  const { prototype } = rig.device.bridge.LiveAPI as { prototype: { set(...args: unknown[]): void } }
  const { set } = prototype
  prototype.set = function (...args) {
    set.apply(this, args)
    if (args[0] === 'value') listener(sharedNow())
  }
}

/** Runs a file of this folder apart from Live's thread, and waits for its first message. */
export async function ask<Answer>(rig: Rig, file: string, args: string[] = [], ms?: number): Promise<Answer> {
  const child: ChildProcess = fork(new URL(file, import.meta.url), args, {
    cwd: ROOT,
    execArgv: ['--import', 'tsx'],
  })
  rig.defer(() => child.kill())
  const died = once(child, 'exit').then(() => Promise.reject(new Error(`${file} ended without an answer.`)))
  const [answer] = await within(file, Promise.race([once(child, 'message'), died]), ms)
  return answer as Answer
}

/** The address of a bare WebSocket echo. */
export const startEcho = (rig: Rig): Promise<string> => ask(rig, 'echo-process.ts')
