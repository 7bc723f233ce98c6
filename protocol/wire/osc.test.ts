import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { oscMessage, oscString } from '../../test/harness/osc.ts'
import { BUNDLE_DEPTH, decodePacket, encodeBundle, encodeMessage } from './osc.ts'

const runs = { seed: 1, numRuns: 300 }
const text = fc.string({ unit: 'binary' }).map((s) => s.replaceAll('\0', ''))
const first = (packet: Uint8Array) => decodePacket(packet)[0]?.value
const addresses = (packet: Uint8Array) => decodePacket(packet).map(({ address }) => address)

describe('OSC messages', () => {
  it('carry any text unchanged, in the bytes that others write', () => {
    fc.assert(
      fc.property(text, (value) => {
        expect(Buffer.from(encodeMessage('/name', value))).toEqual(oscMessage('/name', 's', value))
        expect(first(oscMessage('/name', 's', value))).toBe(value)
      }),
      runs,
    )
  })

  it('carry every 32-bit number unchanged', () => {
    fc.assert(
      fc.property(fc.integer(), fc.float({ noNaN: true }), (whole, float) => {
        expect(first(encodeMessage('/n', whole))).toBe(whole)
        expect(Math.fround(first(encodeMessage('/n', float, true)) as number)).toBe(float)
      }),
      runs,
    )
  })

  it('keep a fader at 1 a float, and do not wrap a large number', () => {
    expect(Buffer.from(encodeMessage('/val1', 1, true))).toEqual(oscMessage('/val1', 'f', 1))
    expect(first(encodeMessage('/n', 2 ** 31))).toBe(2 ** 31)
  })

  it('read a float as the number that was meant', () => {
    expect(first(oscMessage('/val1', 'f', 0.85))).toBe(0.85)
  })

  it.each([
    ['i', 3, 3],
    ['d', 0.1, 0.1],
    ['h', 0, 0],
    ['S', 'Café', 'Café'],
    ['T', null, 1],
    ['F', null, 0],
    ['N', null, null],
    ['I', null, null],
  ])('take an argument of type %s', (tag, sent, read) => {
    expect(first(oscMessage('/a', tag, sent))).toBe(read)
  })

  it('ignore further arguments of every standard type', () => {
    const rest = [1, 2, 'x', 'y', Buffer.from('abcde'), 3, 4, 5, 65, 6, 7, 8]
    expect(first(oscMessage('/a', 'fifsSbhtdcrmTFNI[i]', 0.5, ...rest))).toBe(0.5)
  })

  it('need no type tags when they have no argument', () => {
    expect(decodePacket(oscString('/undo'))).toEqual([{ address: '/undo', value: null, time: 0 }])
  })

  it('are read from the middle of a larger buffer', () => {
    const both = Buffer.concat([oscMessage('/a', 'i', 1), oscMessage('/b', 'i', 2)])
    expect(decodePacket(both.subarray(12))).toMatchObject([{ address: '/b', value: 2 }])
  })

  it.each([
    ['nothing', Buffer.alloc(0)],
    ['no slash', oscMessage('val1', 'f', 1)],
    ['a missing number', oscMessage('/a', 'f', 1).subarray(0, -4)],
    ['a missing text', oscMessage('/a', 's', '').subarray(0, -4)],
    ['a cut text', oscMessage('/a', 's', 'a long name').subarray(0, -4)],
    ['a cut address', Buffer.from('/unmap12')],
    ['cut type tags', Buffer.from('/a\0\0,TTT')],
    ['bytes left over', Buffer.concat([oscMessage('/a', 'i', 1), Buffer.alloc(4)])],
    ['an argument without tags', Buffer.concat([oscString('/a'), oscString('f')])],
    ['an unknown type', oscMessage('/a', 'x', 1)],
  ])('are refused with %s', (_, packet) => {
    expect(() => decodePacket(packet)).toThrow()
  })
})

describe('OSC bundles', () => {
  const [a, b, c] = ['/a', '/b', '/c'].map((address) => encodeMessage(address, 'text'))

  it('keep the messages that follow a nested one', () => {
    expect(addresses(encodeBundle([a, encodeBundle([b, encodeBundle([])]), c]))).toEqual(['/a', '/b', '/c'])
  })

  it('keep their time to the millisecond, and never run before the bundle around them', () => {
    const time = Date.UTC(2027, 0, 1) + 300
    const packet = encodeBundle([encodeBundle([a], time + 1), encodeBundle([b]), c], time)
    expect(decodePacket(packet).map((message) => message.time)).toEqual([time + 1, time, time])
  })

  it('nest only so deep', () => {
    const nest = (depth: number): Uint8Array => (depth === 0 ? a : encodeBundle([nest(depth - 1)]))
    expect(addresses(nest(BUNDLE_DEPTH))).toEqual(['/a'])
    expect(() => decodePacket(nest(BUNDLE_DEPTH + 1))).toThrow('nest')
  })

  it('are refused whole when their last text is cut', () => {
    expect(() => decodePacket(encodeBundle([a, b.subarray(0, -4)]))).toThrow()
    expect(() => decodePacket(encodeBundle([a, b]).subarray(0, -4))).toThrow('cut short')
  })

  it('are read, or refused in our own words, however they are garbled', () => {
    const whole = encodeBundle([a, encodeBundle([oscMessage('/b', 'bs', Buffer.from('xy'), 'z')]), c])
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 }), (edits) => {
        const packet = whole.slice()
        for (const [at, byte] of edits) packet[at] = byte
        try {
          for (const address of addresses(packet)) expect(address[0]).toBe('/')
        } catch (fault) {
          expect((fault as Error).message).toMatch(/^(its? |a bundle)/)
        }
      }),
      { ...runs, numRuns: 2000 },
    )
  })
})
