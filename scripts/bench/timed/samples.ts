import type { Figures } from '../rows.ts'

export const MEDIAN = 'ms median'
export const P99 = 'ms 99th percentile'

/** By nearest rank, so it is always one of the samples. */
export function percentile(samples: number[], percent: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil((samples.length * percent) / 100) - 1] ?? NaN
}

export const summary = (samples: number[], of = ''): Figures => ({
  [MEDIAN + of]: percentile(samples, 50),
  [P99 + of]: percentile(samples, 99),
})

export async function repeat(times: number, sample: (index: number) => Promise<number>): Promise<number[]> {
  const samples: number[] = []
  while (samples.length < times) samples.push(await sample(samples.length))
  return samples
}

/** Milliseconds on a clock that all processes of this computer share. */
export const sharedNow = (): number => Number(process.hrtime.bigint()) / 1e6

export function within<Value>(what: string, promise: Promise<Value>, ms = 60_000): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Waited in vain for ${what}.`)), ms)
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
