// The .amxd container, as Max itself writes it.

export interface PackedFile {
  name: string
  text: string
  /** Max extracts only these to disk, where Node can find them. */
  forNode: boolean
}

const META = { unfrozen: 1, frozen: 7 }
const FLAG = { patcher: 17, node: 8, script: 0 }
const ARCHIVE_HEADER = 16
/** Seconds since 1904. A fixed date makes the same source give the same file. */
export const DEVICE_DATE = 3_850_000_000

/** The patcher alone. Its scripts must lie next to it. */
export function unfrozenDevice(patcher: object): Buffer {
  return envelope(META.unfrozen, patcherBytes(patcher))
}

export function frozenDevice(name: string, patcher: object, files: readonly PackedFile[]): Buffer {
  const entries = [
    { name, type: 'JSON', flag: FLAG.patcher, data: patcherBytes(patcher) },
    ...files.map(({ name, text, forNode }) => ({
      name,
      type: 'TEXT',
      flag: forNode ? FLAG.node : FLAG.script,
      data: Buffer.from(text),
    })),
  ]
  let offset = ARCHIVE_HEADER
  const directory = entries.map(({ name, type, flag, data }) => {
    const entry = chunk(
      'dire',
      chunk('type', Buffer.from(type)),
      chunk('fnam', padded(name)),
      chunk('sz32', bigEndian(data.length)),
      chunk('of32', bigEndian(offset)),
      chunk('vers', bigEndian(0)),
      chunk('flag', bigEndian(flag)),
      chunk('mdat', bigEndian(DEVICE_DATE)),
    )
    offset += data.length
    return entry
  })
  const header = chunk('mx@c', bigEndian(0), bigEndian(offset))
  const archive = [header, ...entries.map(({ data }) => data), chunk('dlst', ...directory)]
  return envelope(META.frozen, Buffer.concat(archive))
}

function envelope(meta: number, body: Buffer): Buffer {
  const sections = { ampf: Buffer.from('aaaa'), meta: littleEndian(meta), ptch: body }
  return Buffer.concat(
    Object.entries(sections).flatMap(([tag, data]) => [Buffer.from(tag), littleEndian(data.length), data]),
  )
}

function patcherBytes(patcher: object): Buffer {
  return Buffer.from(`${JSON.stringify({ patcher })}\0`)
}

/** The size counts the tag and itself. */
function chunk(tag: string, ...parts: Buffer[]): Buffer {
  const data = Buffer.concat(parts)
  return Buffer.concat([Buffer.from(tag), bigEndian(data.length + 8), data])
}

/** At least one NUL, up to a multiple of four bytes. */
function padded(name: string): Buffer {
  const bytes = Buffer.from(name)
  return Buffer.concat([bytes, Buffer.alloc(4 - (bytes.length % 4))])
}

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(value)
  return bytes
}

function littleEndian(value: number): Buffer {
  return bigEndian(value).reverse()
}
