// [v8] has no TextEncoder before Max 9.2. These take JSON text, in which
// `JSON.stringify` has already escaped every lone surrogate.

/** One character for each UTF-8 byte. */
export function toBytes(text: string): string {
  return text.replace(/[\u0080-\uffff]+/g, (run) =>
    encodeURIComponent(run).replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  )
}

/** Throws on bytes that are not UTF-8. */
export function fromBytes(bytes: string): string {
  return bytes.replace(/[\u0080-\u00ff]+/g, (run) =>
    decodeURIComponent(run.replace(/[^]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)),
  )
}
