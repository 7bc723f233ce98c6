import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { FrameReader, FrameWriter } from './framing.ts'

const runs = { seed: 1, numRuns: 100 }
const text = fc.string({ unit: fc.oneof(fc.nat(0xffff), fc.nat(127)).map((n) => String.fromCharCode(n)) })
/** From nothing to several frames. */
const message = fc.tuple(text, fc.nat(400)).map(([piece, times]) => piece.repeat(times))

function framesOf(messages: unknown[]) {
  const frames: number[][] = []
  const writer = new FrameWriter((frame) => frames.push(frame))
  for (const one of messages) writer.write(one)
  return frames
}

function read(frames: unknown[][]) {
  const result = { messages: [] as unknown[], damaged: false }
  const reader = new FrameReader({
    message: (one) => result.messages.push(one),
    damaged: () => (result.damaged = true),
  })
  for (const frame of frames) reader.read(frame)
  return result
}

describe('the link between engine and server', () => {
  it('loses and alters nothing, whatever the text, in short lists of small integers', () => {
    fc.assert(
      fc.property(fc.array(message, { maxLength: 4 }), (messages) => {
        const frames = framesOf(messages)
        expect(read(frames)).toEqual({ messages, damaged: false })
        expect(frames.every(({ length }) => length <= 1000)).toBe(true)
        expect(frames.flat().every((atom) => Number.isInteger(atom) && atom >= 0 && atom < 2 ** 24)).toBe(
          true,
        )
      }),
      runs,
    )
  })

  it('notices a lost, cut or repeated frame, delivers nothing false, and carries on', () => {
    const harms: ((frame: number[]) => unknown[][])[] = [
      () => [],
      (frame) => [frame.slice(0, -1)],
      (frame) => [frame, frame],
      (frame) => [[...frame.slice(0, -1), 'symbol']],
    ]
    fc.assert(
      fc.property(message, fc.nat(), fc.constantFrom(...harms), (middle, place, harm) => {
        const frames = framesOf(['first', middle, 'last'])
        const at = 1 + (place % (frames.length - 2))
        const { messages, damaged } = read(frames.flatMap((frame, i) => (i === at ? harm(frame) : [frame])))
        expect(damaged).toBe(true)
        expect(messages.filter((one) => one !== middle)).toEqual(['first', 'last'])
      }),
      runs,
    )
  })

  it('takes a writer that restarts in mid-message as no damage', () => {
    const unfinished = framesOf(['x'.repeat(9000)]).slice(0, 2)
    expect(read([...unfinished, ...framesOf(['hello'])])).toEqual({ messages: ['hello'], damaged: false })
  })
})
