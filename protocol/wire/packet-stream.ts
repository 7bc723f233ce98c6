// Several OSC packets in one HTTP body, each after its size, as OSC 1.0 frames them on a stream.

export function joinPackets(packets: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const body = new Uint8Array(packets.reduce((size, packet) => size + 4 + packet.length, 0))
  const view = new DataView(body.buffer)
  let at = 0
  for (const packet of packets) {
    view.setUint32(at, packet.length)
    body.set(packet, at + 4)
    at += 4 + packet.length
  }
  return body
}

/** Nothing if the sizes do not add up. */
export function splitPackets(body: Uint8Array): Uint8Array[] | undefined {
  const view = new DataView(body.buffer, body.byteOffset, body.length)
  const packets: Uint8Array[] = []
  for (let at = 0; at < body.length;) {
    const end = at + 4 <= body.length ? at + 4 + view.getUint32(at) : Infinity
    if (end > body.length) return undefined
    packets.push(body.subarray(at + 4, end))
    at = end
  }
  return packets
}
