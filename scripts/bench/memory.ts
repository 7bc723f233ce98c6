import { readFileSync } from 'node:fs'
import { execFileSync } from 'node:child_process'
import { setImmediate } from 'node:timers/promises'
import { measureMemory } from 'node:vm'

/** The heap of the scripts that run in Max, after a collection. Each has a context of its own. */
export async function engineMegabytes(): Promise<number> {
  await setImmediate()
  // The context of a device that has been closed can outlast one collection.
  await measureMemory({ mode: 'detailed', execution: 'eager' })
  const measured = await measureMemory({ mode: 'detailed', execution: 'eager' })
  const { other } = measured as typeof measured & { other: { jsMemoryEstimate: number }[] }
  return other.reduce((sum, { jsMemoryEstimate }) => sum + jsMemoryEstimate, 0) / 1e6
}

/** A process's resident memory. */
export function residentMegabytes(pid: number | undefined): number {
  const kibibytes =
    process.platform === 'linux'
      ? /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]
      : execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })
  return (Number(kibibytes) * 1024) / 1e6
}
