// An Undo names its change, and takes back only that.
import { expect, test } from 'vitest'
import { mapSlot, openDevice } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const WATCH = [{ topic: 'changes' }, { topic: 'slots', window: [1, 4] }, { topic: 'snapshots' }]
const snapshotsOf = (app) => app.get('snapshots').map(({ name }) => name)

async function twoTablets() {
  const engine = await openDevice('engine')
  const [a, b] = ['a', 'b'].map((holder) => engine.app(WATCH, { holder }))
  mapSlot(engine, a, 1, s.FREQUENCY)
  return { engine, a, b }
}

test("it leaves another tablet's later work, and Redo makes it again", async () => {
  const { a, b } = await twoTablets()
  a.do('slotEdit', 1, { name: 'Growl' })
  b.do('slotEdit', 1, { color: 255 })
  b.do('snapshotStore', { name: 'Verse', scope: 'slots' })
  expect([a, b].map((app) => app.get('changes').undo.name)).toEqual(['Rename slot 1', 'Store snapshot Verse'])
  a.do('mappingsUndo')
  expect(a.get('slot', 1).own).toMatchObject({ name: null, color: 255 })
  expect(snapshotsOf(a)).toEqual(['Verse'])
  expect(a.get('changes')).toMatchObject({ undo: { name: 'Map slot 1' }, redo: { name: 'Rename slot 1' } })
  a.do('mappingsRedo')
  expect(a.get('slot', 1).own).toMatchObject({ name: 'Growl', color: 255 })
  expect(b.refused('mappingsRedo')).toBe('there is no change to make again')
})

test('it is refused where the same thing has changed since, and the one before is then next', async () => {
  const { engine, a, b } = await twoTablets()
  mapSlot(engine, a, 2, s.RESONANCE)
  mapSlot(engine, b, 2, s.MORPH)
  expect(a.refused('mappingsUndo')).toBe('that has been changed again since')
  expect(a.get('slot', 2).name).toBe('Morph')
  expect(a.get('changes').undo.name).toBe('Map slot 1')
})

test('by its id it reaches past later changes, after a reconnect too, and a snapshot returns to its place', async () => {
  const { engine, a, b } = await twoTablets()
  for (const name of ['One', 'Two', 'Three']) a.do('snapshotStore', { name, scope: 'slots' })
  a.do('snapshotDelete', 'Two')
  const { id } = a.get('changes').undo
  a.do('snapshotStore', { name: 'Four', scope: 'slots' })
  a.close()
  const back = engine.app(WATCH, { holder: 'a' })
  expect(back.get('changes').undo.name).toBe('Store snapshot Four')
  expect(b.refused('changeUndo', id)).toBe('there is no change to take back')
  back.do('changeUndo', id)
  expect(snapshotsOf(back)).toEqual(['One', 'Two', 'Three', 'Four'])
  expect(back.refused('changeUndo', id)).toBe('there is no change to take back')
})

test('two windows on one computer each take back their own', async () => {
  const engine = await openDevice('engine')
  const [a, b] = [1, 2].map(() => engine.app(WATCH, { holder: 'computer' }))
  mapSlot(engine, a, 1, s.FREQUENCY)
  expect(b.refused('mappingsUndo')).toBe('there is no change to take back')
  mapSlot(engine, b, 2, s.RESONANCE)
  a.do('mappingsUndo')
  expect(a.get('slotNames').slice(0, 2)).toEqual([null, 'Resonance'])
})
