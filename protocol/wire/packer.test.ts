import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { checksum, toChunks, toColumnar } from './chunks.ts'
import { Client, decodePacket, encodeMessage, type Update } from '../index.ts'
import { Packer, toParcels } from './packer.ts'
import { CLIENT_FLAGS } from './atoms.ts'

function pack(flags: readonly string[], updates: Update[]) {
  const packets: Uint8Array[] = []
  const packer = new Packer((packet) => packets.push(packet))
  packer.flags = new Set(flags)
  for (const parcel of updates.flatMap(toParcels)) packer.add(parcel)
  packer.flush()
  return packets
}

function unpack(packets: Uint8Array[]) {
  const client = new Client(() => {})
  const updates: Update[] = []
  client.onUpdate((update) => updates.push(update))
  for (const packet of packets) client.receive(packet)
  return updates
}

const wire = (flags: string[], ...updates: Update[]) =>
  pack(flags, updates)
    .flatMap(decodePacket)
    .map(({ address, value }) => [address, value])

/** Inside JSON, even a NUL or half a surrogate pair must survive. */
const anyText = fc.string({ unit: fc.oneof(fc.nat(0xffff), fc.nat(127)).map((n) => String.fromCharCode(n)) })
const text = fc.string({ unit: 'grapheme', size: 'medium' })
const slot = fc.integer({ min: 1, max: 3 })
const list = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { size: 'medium' })
const named = fc.record({ n: anyText, c: anyText }, { requiredKeys: [], noNullPrototype: true })
const anyUpdate = fc.oneof(
  fc.tuple(
    fc.constant('slotValue'),
    fc.tuple(slot),
    fc.nat(1000).map((n) => n / 1000),
  ),
  fc.tuple(fc.constant('slotName'), fc.tuple(slot), text),
  fc.tuple(fc.constant('slotItems'), fc.tuple(slot), list(anyText)),
  fc.tuple(fc.constant('sceneList'), fc.tuple(), list(named)),
  fc.tuple(fc.constant('banks'), fc.tuple(), list(named)),
  fc.tuple(fc.constant('deviceOn'), fc.tuple(), fc.boolean()),
  fc.tuple(fc.constant('shortcuts'), fc.tuple(), fc.option(list(fc.option(named)))),
  fc.tuple(fc.constant('told'), fc.tuple(), text),
  fc.tuple(fc.constant('synced'), fc.tuple(), fc.nat()),
) as fc.Arbitrary<Update>

/** Each event with the state as it stood then, and the state at the end. */
function story(updates: Update[]) {
  const state: Record<string, unknown> = {}
  const told: unknown[] = []
  for (const [name, at, value] of updates) {
    if (['told', 'synced', 'error'].includes(name)) told.push([name, value, { ...state }])
    else state[`${name} ${at}`] = value
  }
  return [...told, state]
}

describe('state on the wire', () => {
  it('arrives whole, with each event in its place, whatever the flags and the text', () => {
    fc.assert(
      fc.property(
        fc.subarray([...CLIENT_FLAGS]),
        fc.array(anyUpdate, { maxLength: 20 }),
        (flags, updates) => {
          const packets = pack(flags, updates)
          expect(story(unpack(packets))).toEqual(story(updates))
          if (flags.includes('chunkAny')) expect(packets.filter(({ length }) => length > 1472)).toEqual([])
        },
      ),
      { seed: 1, numRuns: 100 },
    )
  })

  it('has the checksums that Knobbler clients expect', () => {
    expect(checksum('[]')).toBe(2914)
    expect(checksum('[[0,2,"Bass","FF0034",null,null,0]]')).toBe(-698228328)
    expect(checksum('[{"n":"Café 日本 🎹"}]')).toBe(-983130099)
  })

  it('sends even an empty list of tracks as chunks', () => {
    expect(wire([], ['visibleTracks', [], []])).toEqual([
      ['/visibleTracks/start', 0],
      ['/visibleTracks/end', 2914],
    ])
  })

  it('leaves a missing field null in the columnar form, and keeps that form from lists that hold one', () => {
    expect(wire(['col'], ['sceneList', [], [{ n: 'A', c: 'ff0000' }, { n: 'B' }]])).toEqual([
      ['/columnar', '["/clips/scenes",["n","c"],["A","ff0000"],["B",null]]'],
    ])
    expect(toColumnar('/a', [{ n: null }, { n: 'B' }])).toBeUndefined()
  })

  it('batches text and numbers, but only numbers for the Knobbler app', () => {
    const updates: Update[] = [
      ['slotValue', [1], 0.5],
      ['slotName', [1], 'Freq'],
      ['slotSteps', [1], 0],
    ]
    const whole = [['/batch', '{"/val1":0.5,"/param1":"Freq","/quant1":0}']]
    expect(wire(['batch'], ...updates)).toEqual(whole)
    expect(wire(['batch', 'chunkAny', 'hs'], ...updates)).toEqual(whole)
    expect(wire(['batch', 'chunkAny'], ...updates)).toEqual([
      ['/param1', 'Freq'],
      ['/batch', '{"/val1":0.5,"/quant1":0}'],
    ])
  })

  it('chunks a long list only for a client that can join it', () => {
    const rows: Update = ['navDevices', [], Array(60).fill([5, 1, 'Compressor', 'FF0034', 0, 0, 2])]
    const items: Update = ['slotItems', [1], Array(300).fill('Sine')]
    expect(wire([], rows, items)).toHaveLength(2)
    expect(wire(['cNav'], rows)[0]).toEqual(['/nav/devices/start', 60])
    expect(wire(['cNav'], items)).toHaveLength(1)
    expect(wire(['chunkAny'], items)[0]).toEqual(['/quantItems1/start', 300])
  })

  it('sends many changed cells in several small messages to a client with no flags', () => {
    const cells = Array.from({ length: 200 }, (_, t) => ({ t, sc: 0, s: 1 as const }))
    const packets = pack([], [['gridUpdate', [], cells]])
    expect(Math.max(...packets.map(({ length }) => length))).toBeLessThanOrEqual(1472)
    expect(unpack(packets).flatMap(([, , value]) => value)).toEqual(cells)
  })

  it('reports a list that lost a chunk, and does not show it', () => {
    const packets = toChunks('/hs/tracks', Array(600).fill(1234)).map((message) => encodeMessage(...message))
    packets.splice(2, 1)
    expect(unpack(packets)).toEqual([['error', [], expect.stringContaining('/hs/tracks')]])
  })
})
