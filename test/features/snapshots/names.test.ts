import { expect, test } from 'vitest'
import { mapSlot, openDevice } from '../../harness/index.ts'
import { FREQUENCY } from '../../harness/studio.ts'

async function open() {
  const engine = await openDevice('engine')
  const app = engine.app([{ topic: 'snapshots' }])
  mapSlot(engine, app, 1, FREQUENCY)
  return { engine, app, names: () => app.get('snapshots').map(({ name }) => name) }
}

test('a new name may not be blank, or look like another', async () => {
  const { app, names } = await open()
  const taken = ['Verse 1', 'Café', 'schon', 'schön', '合唱', '🎸', '🎹', 'Хор']
  for (const name of taken) app.do('snapshotStore', { name, scope: 'slots' })
  const blank = [' ', '\t\n', '\u00a0', '\u200b', '\u3164', '\u2800\ufe0f']
  const alike = [
    'verse 1',
    'Verse 1 ',
    'Verse  1',
    'Ver\u200dse\u00a01',
    'V\u0435rse 1',
    'Ｖerse １',
    'Cafe\u0301',
    'CAFÉ',
    '🎸\ufe0f',
    'Xop',
  ]
  for (const [group, cause] of [
    [blank, /needs a name/],
    [alike, /looks just like/],
  ] as const) {
    for (const name of group) {
      expect(app.refused('snapshotStore', { name, scope: 'slots' }), name).toMatch(cause)
      expect(app.refused('snapshotRename', ['schon', name]), name).toMatch(cause)
    }
  }
  app.do('snapshotRename', ['Verse 1', 'VERSE 1'])
  expect(names()).toEqual(['VERSE 1', ...taken.slice(1)])
})

test('of two tablets that store look-alikes at once, one is refused', async () => {
  const { engine, app, names } = await open()
  const other = engine.app()
  app.send('snapshotStore', { name: 'Drop', scope: 'both' })
  other.do('snapshotStore', { name: 'drop', scope: 'both' })
  engine.pass()
  expect([names().length, [...app.errors, ...other.errors].length]).toEqual([1, 1])
})

test('blank and look-alike names that are stored already still work', async () => {
  const { engine, app, names } = await open()
  const old = [' ', 'Drop', 'drop ']
  for (const i of old.keys()) {
    engine.set(FREQUENCY, 'value', 100 + 400 * i)
    app.do('snapshotStore', { name: `Name${i}`, scope: 'slots' })
  }
  app.do('mappingsExport')
  const [file] = app.all('mappings')
  app.do('mappingsImport', JSON.parse(JSON.stringify(file).replace(/Name(\d)/g, (_, i) => old[i])))
  await engine.reopen()
  expect(names()).toEqual(old)
  for (const [i, name] of old.entries()) {
    app.do('snapshotRecall', { name })
    engine.inLive(FREQUENCY, { value: 100 + 400 * i })
    app.do('snapshotStore', { name, scope: 'slots' })
  }
  app.do('snapshotRename', [' ', 'Intro'])
  expect([names(), app.errors]).toEqual([['Intro', 'Drop', 'drop '], []])
})
