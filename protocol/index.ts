// What a client needs: the table of messages, and a typed client for any transport.
export { Client, type SendArguments } from './client.ts'
export { decodePacket, encodeBundle, encodeMessage, type Atom, type Packet } from './wire/osc.ts'
export * from './released.ts'
export { command } from './released.ts'
export * from './table.ts'
export { API_LEVEL, type ClientFlag } from './wire/atoms.ts'
