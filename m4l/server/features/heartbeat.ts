// Answers `/hs/ping`, and drops a client that stops sending it.
import { connectionFeature } from '../../../protocol/table.ts'
import type { ServerFeature } from '../clients/contract.ts'

/** This soon, so that TCP cannot deliver its taps late. */
export const HEARTBEAT_TIMEOUT_MS = 2000

export const heartbeat: ServerFeature = {
  commands: connectionFeature.commands,
  handle(client, { value }) {
    client.tell(['heartbeat', [], value as number])
    client.dropWhenSilent(HEARTBEAT_TIMEOUT_MS, 'Its heartbeat stopped.')
  },
}
