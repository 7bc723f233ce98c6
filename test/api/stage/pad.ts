// A client as a scenario uses it: by address, as the API is documented.
import { expect } from 'vitest'
import type { Atom, Watch } from '../../../protocol/index.ts'
import type { TestClient } from '../../support/client.ts'
import { roughly } from './matchers.ts'
import type { Stage } from './stage.ts'

export type Argument = Atom | boolean | object

function parsed(atom: Atom | undefined) {
  return typeof atom === 'string' && /^[[{]/.test(atom) ? JSON.parse(atom) : atom
}

export class Pad {
  constructor(
    private readonly stage: Stage,
    readonly client: TestClient,
  ) {}

  /** Resolves once it is done and every client has been told. It must not be refused. */
  async send(address: string, value: Argument = null, tag?: string) {
    await this.stage.act(() => this.client.raw(address, value, tag), this)
    expect(this.client.errors, `the answer to ${address}`).toEqual([])
    this.stage.ledger.sent(address)
  }

  watch(watch: Watch) {
    return this.send('/hs/watch', watch)
  }

  /** One `/error` names the address and the cause, to this client alone, and Live is as it was. */
  async refused(address: string, value: Argument, cause: RegExp) {
    const before = this.stage.condition()
    await this.stage.act(() => this.client.raw(address, value), this)
    const what = `${address} ${JSON.stringify(value)}`
    const { errors } = this.client
    expect(
      errors.map((error) => error.split(/: (.*)/s, 2)),
      what,
    ).toEqual([[address, expect.stringMatching(cause)]])
    for (const other of this.stage.pads) if (other !== this) expect(other.client.errors, what).toEqual([])
    const after = this.stage.condition()
    if (after !== before) expect(JSON.parse(after), `Live after ${what}`).toEqual(JSON.parse(before))
    this.stage.ledger.checked('/error', errors[0])
  }

  /** The last value of an address, with JSON parsed. */
  value(address: string) {
    return parsed(this.client.value(address))
  }

  /** Checks the last value of each address. Undefined is one that never came, or was withdrawn. */
  shows(expected: Record<string, unknown>) {
    const got = Object.keys(expected).map((address) => [address, this.value(address)] as const)
    expect(Object.fromEntries(got)).toEqual(roughly(expected))
    for (const [address, value] of got) this.stage.ledger.checked(address, value)
  }

  /** Checks all that came for each address since anyone last did anything. */
  heard(expected: Record<string, unknown>) {
    const got = Object.keys(expected).map(
      (address) => [address, this.client.all(address).map(parsed)] as const,
    )
    expect(Object.fromEntries(got)).toEqual(roughly(expected))
    for (const [address, values] of got) this.stage.ledger.checked(address, values[0])
  }

  /** The addresses of all that came since then, in order. */
  get addresses() {
    return this.client.messages.map(({ address }) => address)
  }
}
