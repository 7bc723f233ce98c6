// Live's nudge keys act while they are held, so a tablet that is lost must let go.
import { unlessRefused } from '../../refusal.ts'
import { perClient } from '../../runtime/client-state.ts'
import type { Handler } from '../../runtime/feature.ts'
import type { Reply } from '../../runtime/reply.ts'
import type { Writer } from '../../runtime/writer.ts'

export function nudging(key: 'nudge_down' | 'nudge_up'): Handler<'nudgeDown'> {
  const held = new Map<Reply, Writer>()
  function letGo(reply: Reply): void {
    const write = held.get(reply)
    if (write && held.delete(reply) && held.size === 0)
      unlessRefused(() => write.with({ ending: true }).set(write.live.song, key, false))
  }
  const letGoOnClose = perClient((reply) =>
    reply.onClose(() => reply.session.live.scheduler.after(0, () => letGo(reply))),
  )
  return (_, down) => (write) => {
    if (!down) return letGo(write.reply)
    write.set(write.live.song, key, true)
    held.set(write.reply, write)
    letGoOnClose(write.reply)
  }
}
