// Two tablets loop, morph, undo and reconnect in any order. Each step changes only what it names.
import { expect, test } from 'vitest'
import * as b from '../../m4l/sim/sets/builders.ts'
import { Dice } from '../../scripts/soak/dice.ts'
import { BAR_MS, mapSlot, openDevice, SONG } from '../harness/index.ts'
import { knob, scene, slot } from '../harness/studio.ts'

const SEEDS = Number(process.env.TABLET_SEEDS ?? 8)
const [TRACKS, SCENES, STEPS] = [3, 4, 70]
const track = (index) => `live_set tracks ${index}`
const cutoff = (index) => knob(`${track(index)} devices 0`, 1)
const WATCH = { clips: [0, 0, TRACKS, SCENES], slots: [1, TRACKS], perform: true }

/** Notes by cell, parameters, and what the set stores. */
function facts(engine, app) {
  const cells = b.times(TRACKS * SCENES, (i) => slot(track(i % TRACKS), Math.floor(i / TRACKS)))
  const notes = (path) =>
    engine.get(path, 'has_clip')
      ? engine.live.call(`${path} clip`, 'get_all_notes_extended').notes.length
      : null
  return new Map([
    ...cells.map((path) => [path, notes(path)]),
    ...b.times(TRACKS, (i) => [cutoff(i), engine.get(cutoff(i), 'value')]),
    ...b.times(TRACKS, (i) => [`name ${i}`, app.get('slotNames')[i]]),
    ['scenes', engine.get(SONG, 'scenes').length],
    ['snapshots', app.get('snapshots').length],
  ])
}

test.each(b.times(SEEDS, (seed) => seed))('nothing changes but what a step names, seed %i', async (seed) => {
  const dice = new Dice(seed)
  const players = b.times(TRACKS, (i) =>
    b.midiTrack(`Player ${i}`, { devices: [b.instrument('Synth', [b.parameter('Cutoff')])] }),
  )
  const engine = await openDevice('engine', { set: b.song(players, { exclusive_arm: seed % 2 }), seed })
  const watcher = engine.app(WATCH)
  const tablets = ['a', 'b'].map((holder) => ({ holder, app: engine.app(WATCH, { holder }), renamed: [] }))
  // The last slot is in no snapshot, so no morph may reach it.
  b.times(TRACKS - 1, (i) => mapSlot(engine, watcher, i + 1, cutoff(i)))
  for (const [name, level] of [
    ['Low', 0.1],
    ['High', 0.9],
  ]) {
    b.times(TRACKS, (i) => engine.set(cutoff(i), 'value', level))
    watcher.do('snapshotStore', { name, scope: 'slots' })
  }
  mapSlot(engine, watcher, TRACKS, cutoff(TRACKS - 1))
  engine.call(SONG, 'start_playing')
  const morphed = b.times(TRACKS - 1, cutoff)
  const log = []
  /** What earlier steps have left running may go on changing. */
  let recording = []
  const looping = () =>
    b.times(TRACKS, (i) =>
      /playing|recording|waiting/.test(watcher.get('gestureLoop', i + 1)?.status) ? cutoff(i) : '',
    )

  for (let step = 0; step < STEPS; step++) {
    const tablet = dice.pick(tablets)
    const { app } = tablet
    const [column, row] = [dice.below(TRACKS), dice.below(SCENES)]
    const [cell, path] = [[engine.id(track(column)), engine.id(scene(row))], slot(track(column), row)]
    const names = b.times(TRACKS, (i) => `name ${i}`)
    const [what, act, named] = dice.pick([
      ['take', () => app.do('cellRecord', ...cell, dice.below(3)), [path]],
      ['overdub', () => app.do('cellOverdub', ...cell, true), [path]],
      ['overdub off', () => app.do('cellOverdub', ...cell, false), []],
      ['end', () => app.do('recordingEnd', cell[0]), []],
      ['launch', () => app.do('cellLaunch', ...cell), engine.get(path, 'has_clip') ? [] : [path]],
      ['scene', () => app.do('sceneFire', cell[1]), []],
      [
        'loop',
        () => [app.do('loopRecord', column + 1, 1), app.do('slotValue', column + 1, dice.below(10) / 10)],
        [cutoff(column)],
      ],
      ['loops off', () => app.do('loopsStop'), []],
      ['morph', () => app.do('morph', { names: ['Low', 'High'], x: dice.below(10) / 10 }), morphed],
      ['return', () => app.do('snapshotRevert'), morphed],
      [
        'rename',
        () => [
          app.do('slotEdit', column + 1, { name: `${tablet.holder} ${step}` }),
          tablet.renamed.push(names[column]),
        ],
        [names[column]],
      ],
      ['undo', () => app.do('mappingsUndo'), tablet.renamed],
      ['reconnect', () => [app.close(), (tablet.app = engine.app(WATCH, { holder: tablet.holder }))], []],
    ])
    log.push(`${tablet.holder} ${what} ${column},${row}`)
    const before = facts(engine, watcher)
    const allowed = [...named, ...recording, ...looping()]
    act()
    engine.pass(dice.pick([30, 400, BAR_MS]))
    const changed = [...facts(engine, watcher)]
      .filter(([key, value]) => before.get(key) !== value)
      .map(([key]) => key)
    expect(
      changed.filter((key) => !allowed.includes(key)),
      log.join('; '),
    ).toEqual([])
    const isBusy = (path) => engine.get(path, 'is_recording') || engine.get(path, 'is_triggered')
    recording = [...recording, ...named].filter((key) => key.includes('clip_slots') && isBusy(key))
  }
})
