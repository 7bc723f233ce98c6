// A client as a scenario uses it: by address, as the API is documented.
import { expect } from 'vitest'
import type { Atom } from '../../../protocol/index.ts'
import type { AnyWatch, TestClient } from '../client.ts'
import { roughly } from '../matchers.ts'
import type { ScenarioContext } from './context.ts'

export type Argument = Atom | boolean | object

function parsed(atom: Atom | undefined) {
  return typeof atom === 'string' && /^[[{]/.test(atom) ? JSON.parse(atom) : atom
}

export class AddressClient {
  constructor(
    private readonly context: Pick<ScenarioContext, 'act' | 'clients' | 'condition' | 'ledger'>,
    readonly connection: TestClient,
  ) {}

  /** Resolves once it is done and every client has been told. It must not be refused. */
  async send(address: string, value: Argument = null, tag?: string) {
    await this.context.act(() => this.connection.raw(address, value, tag), this)
    expect(this.connection.errors, `the answer to ${address}`).toEqual([])
    this.context.ledger.sent(address)
  }

  watch(watch: AnyWatch) {
    return this.send('/hs/watch', watch)
  }

  /** One `/error` names the address and the cause, to this client alone, and Live is as it was. */
  async refused(address: string, value: Argument, cause: RegExp) {
    const before = this.context.condition()
    await this.context.act(() => this.connection.raw(address, value), this)
    const what = `${address} ${JSON.stringify(value)}`
    const { errors } = this.connection
    expect(
      errors.map((error) => error.split(/: (.*)/s, 2)),
      what,
    ).toEqual([[address, expect.stringMatching(cause)]])
    for (const other of this.context.clients)
      if (other !== this) expect(other.connection.errors, what).toEqual([])
    const after = this.context.condition()
    if (after !== before) expect(JSON.parse(after), `Live after ${what}`).toEqual(JSON.parse(before))
    this.context.ledger.checked('/error', errors[0])
  }

  /** The last value of an address, with JSON parsed. */
  value(address: string) {
    return parsed(this.connection.value(address))
  }

  /** Checks the last value of each address. Undefined is one that never came, or was withdrawn. */
  shows(expected: Record<string, unknown>) {
    const got = Object.keys(expected).map((address) => [address, this.value(address)] as const)
    expect(Object.fromEntries(got)).toEqual(roughly(expected))
    for (const [address, value] of got) this.context.ledger.checked(address, value)
  }

  /** Checks all that came for each address since anyone last did anything. */
  heard(expected: Record<string, unknown>) {
    const got = Object.keys(expected).map(
      (address) => [address, this.connection.all(address).map(parsed)] as const,
    )
    expect(Object.fromEntries(got)).toEqual(roughly(expected))
    for (const [address, values] of got) this.context.ledger.checked(address, values[0])
  }

  /** The addresses of all that came since then, in order. */
  get addresses() {
    return this.connection.messages.map(({ address }) => address)
  }
}
