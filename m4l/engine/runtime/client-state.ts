// What a feature keeps for each client.
import { Value } from '../live/signals.ts'
import type { Reply } from './reply.ts'
import type { Session } from './session.ts'

/** A value that views follow. Setting it takes a `Reply`, which code that may still be interrupted lacks. */
export class ClientValue<T> {
  private readonly values = new WeakMap<Session, Value<T>>()

  constructor(private readonly initial: T) {}

  get(session: Session): T {
    return this.of(session).get()
  }

  peek(session: Session): T {
    return this.of(session).peek()
  }

  set({ session }: Reply, value: T): void {
    this.of(session).set(value)
  }

  private of(session: Session): Value<T> {
    let value = this.values.get(session)
    if (!value) this.values.set(session, (value = new Value(this.initial)))
    return value
  }
}

/** An object for each client, made on first use. `make` can ask `reply.onClose` to end it. */
export function perClient<T>(make: (reply: Reply) => T): (reply: Reply) => T {
  const made = new WeakMap<Reply, T>()
  return (reply) => {
    if (!made.has(reply)) made.set(reply, make(reply))
    return made.get(reply) as T
  }
}
