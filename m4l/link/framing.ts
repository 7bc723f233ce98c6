// JSON as lists of integers, because Max keeps every distinct string for good.
// A frame is [sequence, message bytes, offset, ...words of three bytes]: each is below 2^24,
// which every number type of Max holds exactly.
import { fromBytes, toBytes } from './utf8.ts'

const WORD_LIMIT = 2 ** 24
const HEADER_WORDS = 3
const FRAME_BYTES = 3 * (1000 - HEADER_WORDS)

export class FrameWriter<Message> {
  private sequence = 0

  constructor(private readonly send: (frame: number[]) => void) {}

  write(message: Message): void {
    const bytes = toBytes(JSON.stringify(message))
    if (bytes.length >= WORD_LIMIT) throw new Error('the message is too long for the link')
    for (let offset = 0; offset < bytes.length; offset += FRAME_BYTES) {
      const frame = [this.sequence, bytes.length, offset]
      const end = Math.min(bytes.length, offset + FRAME_BYTES)
      for (let i = offset; i < end; i += 3) {
        frame.push((bytes.charCodeAt(i) << 16) | (bytes.charCodeAt(i + 1) << 8) | bytes.charCodeAt(i + 2))
      }
      // 0 is kept for a writer's first frame, so that a restart never looks like a loss.
      this.sequence = (this.sequence % (WORD_LIMIT - 1)) + 1
      this.send(frame)
    }
  }
}

export interface FrameListener<Message> {
  message(message: Message): void
  /** A frame was lost, cut or garbled. The two ends must sync again. */
  damaged(): void
}

export class FrameReader<Message> {
  private expected: number | undefined
  private bytes = ''

  constructor(private readonly listener: FrameListener<Message>) {}

  read(frame: readonly unknown[]): void {
    if (frame.length <= HEADER_WORDS || !frame.every(isWord)) return this.fail()
    const [sequence, length, offset] = frame as [number, number, number]
    const skipped = sequence !== 0 && this.expected !== undefined && sequence !== this.expected
    this.expected = (sequence % (WORD_LIMIT - 1)) + 1
    if (sequence === 0) this.bytes = ''
    if (skipped || (offset === 0 && this.bytes !== '')) {
      this.fail()
      if (offset !== 0) return
    }
    const count = Math.min(FRAME_BYTES, length - offset)
    if (offset !== this.bytes.length || frame.length !== HEADER_WORDS + Math.ceil(count / 3)) {
      return this.fail()
    }
    let piece = ''
    for (const word of frame.slice(HEADER_WORDS)) {
      piece += String.fromCharCode(word >> 16, (word >> 8) & 255, word & 255)
    }
    this.bytes += piece.slice(0, count)
    if (this.bytes.length === length) this.finish()
  }

  private finish(): void {
    let message: Message
    try {
      message = JSON.parse(fromBytes(this.bytes)) as Message
    } catch {
      return this.fail()
    }
    this.bytes = ''
    this.listener.message(message)
  }

  private fail(): void {
    this.bytes = ''
    this.listener.damaged()
  }
}

function isWord(atom: unknown): atom is number {
  return Number.isInteger(atom) && (atom as number) >= 0 && (atom as number) < WORD_LIMIT
}
