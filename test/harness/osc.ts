// OSC messages of any type, written without the product's codec.

const padded = (bytes: Uint8Array): Buffer => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)])
export const oscString = (text: string): Buffer => padded(Buffer.from(`${text}\0`))

function sized(size: number, write: (buffer: Buffer) => void): Buffer {
  const buffer = Buffer.alloc(size)
  write(buffer)
  return buffer
}

function argument(tag: string, value: unknown): Buffer {
  if ('sS'.includes(tag)) return oscString(String(value))
  if (tag === 'f') return sized(4, (buffer) => buffer.writeFloatBE(Number(value)))
  if (tag === 'd') return sized(8, (buffer) => buffer.writeDoubleBE(Number(value)))
  if ('ht'.includes(tag)) return sized(8, (buffer) => buffer.writeBigInt64BE(BigInt(Number(value))))
  if (tag !== 'b') return sized(4, (buffer) => buffer.writeInt32BE(Number(value)))
  const blob = value as Uint8Array
  return Buffer.concat([argument('i', blob.length), padded(blob)])
}

/** `oscMessage('/val1', 'dTs', 0.5, 'extra')`: a value for each tag that takes one. */
export function oscMessage(address: string, tags = '', ...values: unknown[]): Buffer {
  const withData = [...tags].filter((tag) => !'TFNI[]'.includes(tag))
  return Buffer.concat([
    oscString(address),
    oscString(`,${tags}`),
    ...withData.map((tag, i) => argument(tag, values[i])),
  ])
}
