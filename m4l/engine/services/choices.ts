// What a client has chosen: locks, follow, banks, searches. The client keeps a copy, and gives it back
// after a reconnect.
import * as v from 'valibot'
import { field } from '../../../protocol/arguments.ts'
import type { Choices } from '../../../protocol/table.ts'
import type { Maybe } from '../live/lom.ts'
import { ClientValue } from '../runtime/client-state.ts'
import type { Reply } from '../runtime/reply.ts'
import type { Session } from '../runtime/session.ts'

interface Declared {
  value: ClientValue<unknown>
  restore(reply: Reply, saved: unknown, sameIds: boolean): void
}

export class ClientChoices {
  /** Ids mean something else to each engine, so a copy says which one it is from. */
  private readonly epoch = `${Date.now().toString(36)}.${Math.random().toString(36).slice(2)}`
  private readonly declared = new Map<string, Declared>()

  /** The value must be plain JSON. `withoutIds` gives what is left of it once the set has been reopened. */
  declare<T>(
    name: string,
    schema: v.GenericSchema<unknown, T>,
    initial: T,
    withoutIds: (old: T) => T,
  ): ClientValue<T> {
    const value = new ClientValue(initial)
    const restore: Declared['restore'] = (reply, saved, sameIds) => {
      const parsed = v.safeParse(schema, saved)
      if (parsed.success) value.set(reply, sameIds ? parsed.output : withoutIds(parsed.output))
    }
    this.declared.set(name, { value, restore })
    return value
  }

  of(session: Session): Choices {
    const made = [...this.declared].map(([name, { value }]) => [name, value.get(session)] as const)
    return { epoch: this.epoch, made: Object.fromEntries(made) }
  }

  restore(reply: Reply, { epoch, made }: Choices): void {
    for (const [name, { restore }] of this.declared) restore(reply, made[name], epoch === this.epoch)
  }
}

/** An id in a choice. Whoever uses it must check that it exists, and that the client may use it. */
export const chosenId = <Class extends string>(): v.GenericSchema<unknown, Maybe<Class>> =>
  field.whole() as v.GenericSchema<unknown, Maybe<Class>>
