// Which addresses of the table the scenarios have really proven, recorded as they run.
import { expect } from 'vitest'
import { spellings } from '../../../protocol/wire/addresses.ts'
import { commands, COMPLETED_BY_ARGUMENT, states } from '../../../protocol/index.ts'

function lines(direction: string, entries: Record<string, Parameters<typeof spellings>[0]>) {
  const all = Object.entries(entries).flatMap(([name, entry]) =>
    spellings(entry).map((spelling) => ({
      label: `${direction} ${spelling} (${name})`,
      name,
      pattern: new RegExp(`^${spelling.replace(/\{\w+\}/g, '\\d+').replace('*', '\\D.*')}$`),
    })),
  )
  // `/bval0` is an address of its own, and no `/bval{bslot}`.
  return all.sort((a, b) => Number(a.label.includes('{')) - Number(b.label.includes('{')))
}

const completed = Object.keys(COMPLETED_BY_ARGUMENT).map((address) => [`${address} N`, { address }])
const INBOUND = lines('in', { ...commands, ...Object.fromEntries(completed) })
const OUTBOUND = lines('out', states)

/** The entries of one scenario. They count once it has passed. */
export class Ledger {
  private readonly labels = new Set<string>()
  private last: { label: string; assertions: number } | undefined

  static unproven(passed: Ledger[]): string[] {
    const proven = new Set(passed.flatMap((ledger) => [...ledger.close().labels]))
    return [...INBOUND, ...OUTBOUND].map(({ label }) => label).filter((label) => !proven.has(label))
  }

  /** A command that was not refused. It counts if something is checked before the next is sent. */
  sent(address: string): void {
    const label = INBOUND.find(({ pattern }) => pattern.test(address))?.label
    this.last = label ? { label, assertions: expect.getState().assertionCalls } : undefined
  }

  /** A value that came, and was what the scenario expected. */
  checked(address: string, value: unknown): void {
    const found = OUTBOUND.filter(({ pattern }) => pattern.test(address))
    // `/loop` is the probe with no argument, and Live's loop switch with one.
    const line = found.find(({ name }) => (name === 'loopProbe') === (value === null)) ?? found[0]
    const withdrawn = value === null && address.startsWith('/hs/')
    if (line && value !== undefined && !withdrawn) this.labels.add(line.label)
  }

  close(): this {
    if (this.last && expect.getState().assertionCalls > this.last.assertions) this.labels.add(this.last.label)
    this.last = undefined
    return this
  }
}
