// A key that acts only after it has been held down, which is how one stops under stage lock.
import { STOP_HOLD } from '../../../protocol/table.ts'
import { refuse } from '../refusal.ts'
import { ClientValue } from '../runtime/client-state.ts'
import type { Session } from '../runtime/session.ts'
import type { Action } from '../runtime/writer.ts'

/** A handler for the press and the release. The release acts, so one that is lost with the link does nothing. */
export function afterHold(
  action: (session: Session) => Action,
): (session: Session, pressed: boolean) => Action {
  const pressedAt = new ClientValue<number | null>(null)
  return (session, pressed) => {
    const since = pressedAt.peek(session)
    if (pressed) return ({ reply }) => pressedAt.set(reply, Date.now())
    const act = action(session)
    return (write) => {
      pressedAt.set(write.reply, null)
      if (since === null || Date.now() - since < STOP_HOLD) refuse('hold the key longer to stop')
      return act(write.with({ deliberate: true }))
    }
  }
}
