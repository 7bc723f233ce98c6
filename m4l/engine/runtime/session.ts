// One client, as the engine sees it.
import type { Rules, StateName, StatePlaces, StateValue, Update, Watch } from '../../../protocol/table.ts'
import type { FromEngine, Profile, SessionId } from '../../link/messages.ts'
import type { Live } from '../live/live.ts'
import { Value } from '../live/signals.ts'
import type { Engine } from './engine.ts'
import { Outbox } from './outbox.ts'
import { Owner } from './owner.ts'

export class Session extends Owner {
  readonly live: Live
  readonly outbox = new Outbox()
  readonly profile: Value<Profile>
  /** Null until the client says what it shows. */
  readonly watch = new Value<Watch | null>(null)
  /** Events and errors, in order. They leave after the turn's state. */
  readonly news: FromEngine[] = []
  /** The numbers of `/hs/sync` that wait for the engine to fall idle. */
  readonly syncs: number[] = []

  constructor(
    readonly engine: Engine,
    readonly id: SessionId,
    profile: Profile,
  ) {
    super()
    this.live = engine.live
    this.profile = new Value(profile)
  }

  get rules(): Rules {
    return this.profile.get().rules
  }

  /** Sends once, with nothing to keep up to date. */
  emit<Name extends StateName>(name: Name, at: StatePlaces<Name>, value: StateValue<Name>): void {
    const update = [name, at, value] as unknown as Update
    const last = this.news.at(-1)
    if (last?.type === 'state') last.updates.push(update)
    else this.news.push({ type: 'state', sessions: [this.id], updates: [update] })
  }

  fail(address: string, cause: string): void {
    this.news.push({ type: 'error', session: this.id, address, cause })
  }
}
