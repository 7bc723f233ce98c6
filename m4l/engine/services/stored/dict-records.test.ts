import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DictRecords } from './dict-records.ts'

const edit = fc.tuple(
  fc.integer({ min: 0, max: 12 }),
  fc.constantFrom(null, 5, 900, 4000, 45_000),
  fc.boolean(),
  fc.boolean(),
)

test('after any single write the dict holds the old records or the new, and it does not grow for ever', () => {
  fc.assert(
    fc.property(fc.array(edit, { minLength: 40, maxLength: 80 }), (edits) => {
      const contents = new Map()
      let wanted = new Map()
      let whole = wanted
      const read = (records = new DictRecords(dict)) =>
        records.load(contents.has('state') ? JSON.parse(contents.get('state')) : undefined)
      const dict = {
        get: (key) => contents.get(key),
        getkeys: () => [...contents.keys()],
        set(key, value) {
          expect(value.length).toBeLessThan(30_000)
          contents.set(key, value)
          expect(read()).toEqual(key === 'state' ? wanted : whole)
        },
      }
      let records = new DictRecords(dict)
      edits.forEach(([name, length, once, reopen], i) => {
        wanted = new Map(whole)
        if (length) wanted.set(`n${name}`, JSON.stringify(`é${i}`.padEnd(length, 'x')))
        else wanted.delete(`n${name}`)
        records.save(wanted, { changedAt: i }, once)
        whole = wanted
        if (reopen) read((records = new DictRecords(dict)))
      })
      expect(contents.size).toBeLessThan(50)
    }),
    { numRuns: 15, seed: 1 },
  )
})
