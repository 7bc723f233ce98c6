// What belongs to this computer and not to a set. The server keeps it in the data folder.
import type { FromEngine, Stars } from '../../link/messages.ts'
import { Value } from '../live/signals.ts'

export class KeptStars {
  readonly all = new Value<Stars>({})

  /** Returns the message that has the server keep it. */
  set(kind: string, starred: Stars[string]): FromEngine {
    this.all.set({ ...this.all.peek(), [kind]: starred })
    return { type: 'starred', kind, starred }
  }
}
