// The numbers that the reference pages quote, taken from the code.
import { HEARTBEAT_TIMEOUT_MS } from '../../m4l/server/features/heartbeat.ts'
import { PING_MS, SILENT_PINGS } from '../../m4l/server/clients/engine-link.ts'
import { ASSUMED_STRIPS, GREETING } from '../../m4l/server/knobbler/dialect.ts'
import { NETWORK_LIMITS } from '../../m4l/server/clients/limits.ts'
import { FLUSH_MS } from '../../m4l/server/clients/outbox.ts'
import { STREAM_MS } from '../../m4l/server/clients/streams.ts'
import { DEFAULT_PORTS } from '../../m4l/server/settings.ts'
import { PRESENCE } from '../../m4l/server/udp/clients.ts'
import { PIECE_BYTES } from '../../protocol/wire/chunks.ts'
import { JSON_DEPTH, PATTERN_MATCHES } from '../../protocol/commands.ts'
import { BUNDLE_DEPTH } from '../../protocol/wire/osc.ts'
import { PATTERN_LENGTH } from '../../protocol/wire/patterns.ts'
import { LIMITS, STOP_HOLD } from '../../protocol/table.ts'

export const FIGURES: Record<string, number | string> = {
  // A port has no thousands separator.
  ...Object.fromEntries(Object.entries(DEFAULT_PORTS).map(([name, port]) => [name, String(port)])),
  ...LIMITS,
  ...NETWORK_LIMITS,
  GREETING,
  ASSUMED_STRIPS,
  BUNDLE_DEPTH,
  FLUSH_MS,
  JSON_DEPTH,
  PATTERN_LENGTH,
  PATTERN_MATCHES,
  PIECE_BYTES,
  STOP_HOLD,
  STREAM_MS,
  scheduleSeconds: NETWORK_LIMITS.scheduleMs / 1000,
  heartbeatSeconds: HEARTBEAT_TIMEOUT_MS / 1000,
  liveSilentSeconds: (SILENT_PINGS * PING_MS) / 1000,
  checkSeconds: PRESENCE.checkMs / 1000,
  pingSilenceSeconds: PRESENCE.pingSilenceMs / 1000,
  silenceHours: PRESENCE.silenceMs / 3_600_000,
  yieldMinutes: PRESENCE.yieldMs / 60_000,
}
