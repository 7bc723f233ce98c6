/** A file's text, whichever Unicode form an editor saved it in. Nothing if it is in none. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes
  // Without a byte-order mark, UTF-16 shows in the zero half of the first character, which is ASCII.
  const encoding =
    first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}
