import { describe, expect, test } from 'vitest'
import { times } from '../../../m4l/sim/sets/builders.ts'
import { LIMITS, overlap } from '../../../protocol/index.ts'
import { demoSetWithPage } from '../../../scripts/cli/demo-page.ts'
import { Dice } from '../../../scripts/soak/dice.ts'
import { BAR_MS, mapSlot, openDevice } from '../../harness/index.ts'
import * as s from '../../harness/studio.ts'

const ALL = times(LIMITS.controls, (i) => i + 1)
const WATCH = [
  ...['pages', 'snapshots', 'devices', 'changes'].map((topic) => ({ topic })),
  { topic: 'slots', window: [1, LIMITS.controls] },
  { topic: 'loops', window: [33, 1] },
  { topic: 'actions', slots: ALL },
  { topic: 'mixer', window: [0, 10], sends: true },
]

async function withPage(seed = 0) {
  const engine = await openDevice('engine', { seed })
  const app = engine.app(WATCH)
  app.do('pageAdd', {})
  const put = (item) => app.do('pagePut', 3, { item })
  return { engine, app, put, action: (slot) => app.get('slotAction', slot) }
}

describe.each([0, 1, 2])('under seed %i', (seed) => {
  test('actions follow their objects through edits, a reopen and an import, and then show as missing', async () => {
    const { engine, app, put, action } = await withPage(seed)
    put({ kind: 'clip', track: engine.id(s.BASS), scene: engine.id(s.scene(1)) })
    put({ kind: 'scene', id: engine.id(s.scene(1)) })
    put({ kind: 'cue', id: engine.id(`${s.SONG} cue_points 1`) })
    put({ kind: 'solo', id: engine.id(s.BASS) })
    engine.call(s.SONG, 'create_scene', 0)
    engine.call(s.SONG, 'create_audio_track', 0)
    const shown = () => [33, 34, 35, 36].map(action).map(({ name, id, scene }) => [name, id, scene])
    const expected = () => [
      ['Walk', engine.id(s.KEYS), engine.id(s.scene(2))],
      ['Verse', engine.id(s.scene(2)), undefined],
      ['Chorus', engine.id(`${s.SONG} cue_points 1`), undefined],
      ['Bass', engine.id(s.KEYS), undefined],
    ]
    expect(shown()).toEqual(expected())
    await engine.reopen()
    expect(shown()).toEqual(expected())
    app.do('mappingsExport')
    const [file, bare] = [app.get('mappings'), engine.live.save()]
    delete bare.master_track.devices.at(-1).stored
    await engine.reopen(bare)
    app.do('mappingsImport', file)
    expect(shown()).toEqual(expected())
    engine.call(s.SONG, 'duplicate_scene', 2)
    engine.call(s.SONG, 'delete_scene', 2)
    engine.pass(1000)
    expect([33, 34].map(action)).toMatchObject([
      { status: 'missing', name: 'Walk', where: 'Bass' },
      { status: 'missing', name: 'Verse' },
    ])
  })

  test('a missing target is named while the rest play on, in loops, snapshots and as a momentary', async () => {
    const { engine, app, put } = await withPage(seed)
    const [vox, keys] = [s.volume(s.VOX), s.pan(s.KEYS)]
    put({ kind: 'parameter', id: engine.id(s.FREQUENCY) })
    for (const path of [vox, keys]) app.do('slotAddTarget', 33, { id: engine.id(path) })
    engine.call(s.BASS, 'delete_device', 1)
    expect(app.get('slot', 33)).toMatchObject({ status: 'mapped', targets: 3, lacking: ['Bass Frequency'] })
    const move = (to) => app.do('slotMove', 33, app.get('slot', 33).id, to)
    const values = () => [engine.get(vox, 'value'), engine.get(keys, 'value')]
    move(0.25)
    app.do('snapshotStore', { name: 'Low', scope: 'slots', slots: [33] })
    app.do('slotEdit', 33, { momentary: true })
    app.do('slotTouch', 33, true)
    move(1)
    expect(values()).toEqual([1, 1])
    app.do('slotTouch', 33, false)
    expect(values()).toEqual([0.25, -0.5])
    engine.call(s.SONG, 'start_playing')
    app.do('loopRecord', 33, 1)
    move(0.75)
    engine.pass(1.2 * BAR_MS)
    app.do('loopsStop')
    app.do('snapshotRecall', { name: 'Low' })
    expect(values()).toEqual([0.25, -0.5])
    app.do('loopPlay', 33, true)
    engine.pass(200)
    expect([values(), app.errors]).toEqual([[0.75, 0.5], []])
  })
})

test('a snapshot of some tracks touches only those, also when it is stored again', async () => {
  const { engine, app } = await withPage()
  app.do('snapshotStore', { name: 'Band', scope: 'mixer', tracks: [engine.id(s.BASS)] })
  engine.set(s.send(s.BASS, 2), 'value', 0.5)
  app.do('snapshotStore', { name: 'Band', scope: 'mixer', again: true })
  for (const path of [s.send(s.BASS, 2), s.volume(s.VOX)]) engine.set(path, 'value', 0.25)
  app.do('snapshotRecall', { name: 'Band' })
  expect([s.send(s.BASS, 2), s.volume(s.VOX)].map((path) => engine.get(path, 'value'))).toEqual([0.5, 0.25])
})

test('a key follows its snapshot through a rename', async () => {
  const { app, put, action } = await withPage()
  app.do('snapshotStore', { name: 'A', scope: 'mixer' })
  put({ kind: 'snapshot', snapshot: 'A' })
  app.do('snapshotRename', ['A', 'B'])
  expect(action(33)).toMatchObject({ status: 'mapped', does: { snapshot: 'B' } })
  app.do('snapshotDelete', 'B')
  expect(action(33).status).toBe('missing')
})

test('all 256 slots can be mapped by number, each finds a page, and Knobbler4 sees the first 32', async () => {
  const { engine, app } = await withPage()
  for (const slot of ALL) app.send('slotMap', slot, engine.id(s.FREQUENCY))
  engine.pass(1000)
  await engine.reopen()
  expect(
    app
      .get('pages')
      .flatMap(({ controls }) => controls.map(([slot]) => slot))
      .sort((a, b) => a - b),
  ).toEqual(ALL)
  expect([32, 33].map((slot) => engine.knobbler().get('slotName', slot))).toEqual(['Frequency', undefined])
  expect(app.refused('pagePut', 3, { item: { kind: 'stopAll' } })).toMatch(/no free slot/)
})

test('a damaged layout, or too many pages, is refused and loses nothing', async () => {
  const { app, put } = await withPage()
  put({ kind: 'stopAll' })
  app.do('mappingsExport')
  const spoiled = (spoil) => {
    const file = JSON.parse(app.get('mappings'))
    spoil(file.pages)
    return app.refused('mappingsImport', JSON.stringify(file))
  }
  expect(spoiled((pages) => (pages[2].places[33] = [15, 0, 4, 1]))).toBe(
    'the mappings in this file are damaged (at pages.2.places.33)',
  )
  expect(spoiled((pages) => pages.push(...times(40, (i) => ({ ...pages[2], id: 10 + i }))))).toBe(
    'a set holds at most 32 pages',
  )
  expect(app.get('pages')[2].controls).toEqual([[33, 0, 0, 2, 1]])
})

test.each([1, 2, 3, 4])(
  'after any edits every control has one place, and Undo leads back, seed %i',
  async (seed) => {
    const { engine, app } = await withPage()
    const dice = new Dice(seed)
    const picture = () => JSON.stringify([app.get('pages'), app.get('allPairs'), app.get('controlNames')])
    for (let step = 0; step < 80; step++) {
      const page = dice.pick(app.get('pages'))
      const slot = () => dice.pick(page.controls)?.[0] ?? 1
      const [before, change] = [picture(), app.get('changes').undo?.id]
      dice.pick([
        () =>
          app.do('pagePut', page.id, {
            item: { kind: 'parameter', id: engine.id(s.knob(s.FILTER, 1 + dice.below(4))) },
          }),
        () => app.do('pagePut', page.id, { item: { kind: 'stopAll' }, at: [dice.below(16), dice.below(8)] }),
        () => mapSlot(engine, app, 1 + dice.below(40), s.RESONANCE),
        () =>
          app.do('slotPlace', slot(), {
            rect: [dice.below(12), dice.below(4), 1 + dice.below(4), 1 + dice.below(4)],
          }),
        () => app.do('slotPlace', slot(), { page: dice.pick(app.get('pages')).id }),
        () => app.do('slotJoin', slot(), slot()),
        () => app.do(dice.pick(['slotSplit', 'slotRemove']), slot()),
        () => app.do(dice.pick(['pageDuplicate', 'pageDelete']), page.id),
        () => app.do('pageEdit', page.id, { index: dice.below(4) }),
      ])()
      const used = ALL.filter((each) => app.get('slot', each) || app.get('slotAction', each))
      const placed = app
        .get('pages')
        .flatMap(({ controls }) =>
          controls.flatMap(([each]) => (app.get('allPairs').includes(each) ? [each, each + 1] : each)),
        )
      expect(placed.sort((a, b) => a - b)).toEqual(used)
      for (const rects of app.get('pages').map(({ controls }) => controls.map(([, ...rect]) => rect)))
        expect(rects.filter((rect, i) => rects.slice(0, i).some((other) => overlap(rect, other)))).toEqual([])
      if (app.get('changes').undo?.id === change) continue
      const after = picture()
      app.do('mappingsUndo')
      expect(picture()).toBe(before)
      app.do('mappingsRedo')
      expect(picture()).toBe(after)
    }
  },
)

test("every control of the demo set's page finds its object", async () => {
  const engine = await openDevice('engine', { set: demoSetWithPage() })
  const app = engine.app(WATCH)
  engine.pass(1000)
  const shown = app
    .get('pages')[2]
    .controls.map(([slot]) => app.get('slot', slot) ?? app.get('slotAction', slot))
  expect(shown.length).toBeGreaterThan(20)
  expect(shown.filter(({ status, lacking }) => status !== 'mapped' || lacking?.length)).toEqual([])
})
