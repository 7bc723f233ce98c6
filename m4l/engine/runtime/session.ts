// One client, as views and commands may read it.
import type { Rules, Topic } from '../../../protocol/table.ts'
import type { Profile, SessionId } from '../../link/messages.ts'
import type { Live } from '../live/live.ts'
import { Value } from '../live/signals.ts'
import type { TrackLimits } from './track-limits.ts'

/** Whose rules a session follows. It outlasts the connection, as a loop that it began does. */
export interface Holder {
  readonly key: string
  readonly rules: Value<Rules>
  readonly tracks: TrackLimits
}

export class Session {
  readonly profile: Value<Omit<Profile, 'rules'>>
  /** Null until the client says what it shows. */
  readonly watch = new Value<readonly Topic[] | null>(null)

  constructor(
    readonly live: Live,
    readonly id: SessionId,
    readonly holder: Holder,
    profile: Profile,
  ) {
    this.profile = new Value<Omit<Profile, 'rules'>>(profile)
  }

  get rules(): Rules {
    return this.holder.rules.get()
  }

  watches(name: Topic['topic']): boolean {
    return this.watch.get()?.some(({ topic }) => topic === name) ?? false
  }
}
