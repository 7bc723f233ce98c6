import { LIMITS } from '../../../protocol/table.ts'

/** What one client can ask of the network side. Each is well above real use. */
export const NETWORK_LIMITS = {
  /** A file of mappings is the largest thing that a client sends. */
  packetBytes: LIMITS.importBytes + 1024,
  clients: 64,
  /** So that programs on UDP cannot take the tablets' places. */
  udpClients: 32,
  /** For each client. Ten faders at 120 Hz are 1,200. */
  messagesPerSecond: 5000,
  /** What a pattern, or a request for all state, counts as. */
  costlyMessage: 50,
  /** A long packet counts as one more message for each so many bytes. */
  bytesPerMessage: 256,
  errorsPerSecond: 20,
  /** How far ahead a bundle's time tag may lie. */
  scheduleMs: 10_000,
  /** Messages of one client that wait for their time tag. */
  scheduledMessages: 1024,
  /** Commands of one client that wait while Live is slow. */
  waitingCommands: 4096,
  /** The largest UDP payload that Ethernet and Wi-Fi carry in one piece. */
  datagramBytes: 1472,
} as const
