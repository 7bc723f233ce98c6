// Commands, run as a user would run them.
import { spawn } from 'node:child_process'
import type { SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { temporaryFolder } from './folders.ts'

export function isRunning(pid: number) {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

/** It is stopped when the test ends, with all that it started. */
export function start(command: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], detached: true, ...options })
  const printed = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream]!.on('data', (data) => (printed[stream] += data))
  let running = true
  const ended = once(child, 'close').then(([code]) => {
    running = false
    return { code, ...printed }
  })
  /** As Ctrl-C does. */
  const stop = () => {
    if (running && isRunning(-child.pid!)) process.kill(-child.pid!, 'SIGINT')
    return ended
  }
  onTestFinished(async () => void (await stop()))
  const prints = async (pattern: RegExp) => {
    await expect.poll(() => !running || pattern.test(printed.stdout), { timeout: 180_000 }).toBe(true)
    expect(printed.stdout, printed.stderr).toMatch(pattern)
    return pattern.exec(printed.stdout)!
  }
  return { child, ended, stop, prints }
}

/** Options that keep a demo to free loopback ports and a folder of its own. */
export function privately() {
  const ports = ['--port', '0', '--https-port', '0', '--osc-port', '0']
  return ['--host', '127.0.0.1', ...ports, '--data-dir', join(temporaryFolder(), 'data')]
}

export const READY = /^Ready: (http:\/\/localhost:(\d+)\/)$/m
