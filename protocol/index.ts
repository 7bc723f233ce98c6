// What a client needs: the table of messages, and a typed client for any transport.
export { Client, type SendArguments } from './client.ts'
export { decodePacket, encodeBundle, encodeMessage, type Atom, type Packet } from './osc.ts'
export * from './table/index.ts'
export { API_LEVEL, type ClientFlag } from './wire.ts'
