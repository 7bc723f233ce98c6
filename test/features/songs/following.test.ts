// The device runs the show by itself, on the simulated clock.
import { expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { between, openDevice, SONG } from '../../harness/index.ts'
import { bandSet } from './show.ts'

const WATCH = [{ topic: 'songs', window: [0, 12] }, { topic: 'songsRunning' }]
const STEP_MS = 5

async function openShow(order, options = {}) {
  const engine = await openDevice('engine', { set: bandSet(), ...options })
  const join = (rules = {}) => engine.app(WATCH, { holder: 'leader', ...rules })
  const app = join()
  const idOf = (name, from = app) => from.get('songList').ids.find((id) => from.get('song', id).name === name)
  order.forEach((name, place) => app.do('songMove', idOf(name), place))
  const time = () => engine.live.world.transport.time
  /** The spans of the song that sound until it stops, or for so many beats. */
  function listen(beats = 200) {
    const spans = [[time(), time()]]
    for (let ms = 0; ms < beats * 500 && (ms < 200 || engine.get(SONG, 'is_playing')); ms += STEP_MS) {
      engine.clock.advance(STEP_MS)
      if (!engine.get(SONG, 'is_playing')) continue
      if (Math.abs(time() - spans.at(-1)[1]) > 0.4) spans.push([time(), time()])
      spans.at(-1)[1] = time()
    }
    engine.clock.advance(beats === 200 ? 500 : 0)
    return spans.filter(([from, to]) => to > from)
  }
  const cue = (name) => engine.get(SONG, 'cue_points').find(({ ref }) => engine.get(ref, 'name') === name).ref
  return { engine, app, join, idOf, listen, time, cue }
}

const near = (...spans) => spans.map((span) => span.map((beat) => expect.closeTo(beat, 0)))

test.each([
  [0, 0, 4],
  [1, 12, 0],
  [2, 33, 1],
  [3, 33, 11],
])(
  'five songs play out of order with no client: seed %i, Tasks %i ms late, quantization %i',
  async (seed, taskGap, grid) => {
    const set = bandSet({ clip_trigger_quantization: grid })
    const { engine, app, join, idOf, listen, time } = await openShow(
      ['Three', 'One', 'Skipped', 'Two', 'Five', 'Four'],
      { set, seed, taskGap },
    )
    app.do('songSkip', idOf('Skipped'), true)
    await engine.reopen()
    engine.max.opCost = 0.7
    expect(app.get('songsRunning').following, 'it is off when a set opens').toBe(false)
    app.setRules({ locked: true })
    app.do('songsFollow', true)
    app.do('songPlay', idOf('Three'))
    app.close()
    const opening = listen(25)

    let tablet = join({ locked: true })
    tablet.do('sectionLoop', true)
    expect(tablet.get('songsRunning').looping).toBe('Verse')
    tablet.close()
    const looped = listen(16)
    expect([Math.min(...looped.flat()) >= 8, Math.max(...looped.flat()) <= 16, looped.length]).toEqual([
      true,
      true,
      3,
    ])
    tablet = join({ locked: true })
    tablet.do('sectionLoop', false)
    tablet.close()
    const first = listen()
    expect(time(), 'the next song is ready').toBe(104)
    engine.call(SONG, 'start_playing')
    const second = listen()

    const heard = [...opening, ...first, ...second]
    expect(heard.map(([, to]) => to).slice(2)).toEqual(
      [24, 56, 120, 96].map((beat) => expect.closeTo(beat, 0)),
    )
    expect([opening[0], first[1], second[1]]).toEqual([
      // An end off the beat is left by the eighth, or with Tasks very late by the beat before.
      [expect.closeTo(56, 0), taskGap > 30 ? between(69.9, 70.5) : expect.closeTo(70.5, 1)],
      ...near([40, 56], [80, 96]),
    ])
    expect(
      [first[0][1] <= 24, first[1][1] < 56],
      'neither the skipped song nor the one after the stop sounds',
    ).toEqual([true, true])
    engine.inLive(SONG, {
      is_playing: 0,
      clip_trigger_quantization: grid,
      loop: 0,
      loop_start: 0,
      loop_length: 16,
    })
  },
)

test('until it is switched on, nothing jumps or stops', async () => {
  const { app, idOf, listen } = await openShow(['Two', 'One'])
  app.do('songPlay', idOf('Two'))
  app.do('songQueue', idOf('Five'), true)
  expect(listen(30)).toEqual(near([40, 70]))
})

test('a queued song comes next, from any tablet, and a section can be played again at the last moment', async () => {
  const { engine, app, idOf, listen } = await openShow([])
  app.do('songsFollow', true)
  app.do('songPlay', idOf('One'))
  engine.app(WATCH).do('songQueue', idOf('Four'), true)
  expect(app.get('songsNow')).toMatchObject({ song: idOf('One'), next: idOf('Four'), queued: idOf('Four') })
  listen(21)
  app.do('songPlay', app.get('song', idOf('One')).sections[1].id)
  expect(listen(8)).toEqual(near([21, 24], [16, 21]))
  app.do('songQueue', idOf('Four'), true)
  expect(listen()).toEqual(near([21, 24], [80, 96]))
  expect([app.get('songsNow'), app.errors]).toMatchObject([
    { song: idOf('Five'), queued: 0, playing: false },
    [],
  ])
})

test('cues that share a name, move or go during the show do no harm', async () => {
  const { engine, app, idOf, listen, cue } = await openShow(['One', 'Five', 'Four', 'Two'])
  const [five, four, end] = [cue('Five'), cue('Four'), cue('Skipped {too long}')]
  app.do('songsFollow', true)
  app.do('songPlay', idOf('One'))
  listen(4)
  engine.set(four, 'name', '')
  engine.set(cue('Two {capo 2}'), 'name', '')
  engine.set(end, 'time', 20)
  engine.set(five, 'name', '* Five')
  expect(listen()).toEqual(near([4, 20], [80, 96]))
  expect(engine.get(SONG, 'current_song_time')).toBe(40)
})

test('after Live has frozen past the end of a song, the right one is taken at once', async () => {
  const { engine, app, idOf, listen } = await openShow(['One', 'Four'])
  app.do('songsFollow', true)
  app.do('songPlay', idOf('One'))
  listen(20)
  engine.stall('timers')
  listen(5)
  engine.resume()
  expect(listen().at(-1)).toEqual(near([80, 96])[0])
})

test('a tablet that may only watch sees the show and changes nothing, and an unpaired one stops leading', async () => {
  const { engine, app, idOf, listen } = await openShow(['Two'])
  const screen = engine.app(WATCH, { areas: ['songs'] })
  expect(screen.get('songList').ids[0]).toBe(idOf('Two'))
  expect(screen.refused('songPlay', idOf('Two'))).toMatch(/may not use the transport/)
  app.do('songsFollow', true)
  app.do('songPlay', idOf('Two'))
  engine.send({ type: 'rules', holder: 'leader', rules: null })
  expect([listen(20), screen.get('songsRunning').following]).toEqual([near([40, 60]), false])
})

test('a set with no cue points has its scenes, and one that plays out leads to the next', async () => {
  const once = (name) => b.clip(name, 8, { looping: 0 })
  const scenes = ['A', '> Ending', 'B', '. C'].map((name) => b.scene(name))
  const set = b.song([b.track('Backing', { clips: scenes.map(({ name }) => once(name)) })], { scenes })
  const { engine, app, idOf } = await openShow(['B', 'C', 'A'].reverse(), { set })
  app.do('songMove', idOf('B'), 1)
  app.do('songsFollow', true)
  app.do('songPlay', idOf('A'))
  engine.pass(1000)
  expect(app.get('songProgress')).toEqual([expect.closeTo(2, 0), 8])
  const rows = b.times(4, () => [engine.get('live_set tracks 0', 'playing_slot_index'), engine.pass(4000)][0])
  expect([rows.slice(0, 3), rows[3] < 0, app.get('songsNow').next]).toEqual([[0, 1, 2], true, idOf('C')])
})

test('500 cues cost few observers and nothing while idle, and a change on screen shows', async () => {
  const cue_points = b.times(500, (i) => b.cue(i % 5 ? `> Part ${i}` : `Song ${i / 5}`, 16 * i))
  const { engine, app, idOf, cue } = await openShow([], { set: bandSet({ cue_points }) })
  engine.pass(3000)
  const { observers, operations } = engine.stats()
  engine.pass(10_000)
  expect([app.get('songList').ids.length, observers < 120, engine.stats().operations]).toEqual([
    100,
    true,
    operations,
  ])
  const id = idOf('Song 3')
  engine.set(cue('Song 3'), 'name', 'Encore')
  engine.pass(50)
  expect(app.get('song', id).name).toBe('Encore')
})

test.each([
  [true, 0],
  [false, 0],
  [false, 33],
])(
  'a section can be looped as soon as it is reached (following %s, Tasks %i ms late)',
  async (on, taskGap) => {
    const set = bandSet({ clip_trigger_quantization: 0 })
    const { engine, app, idOf, cue, time } = await openShow([], { set, taskGap })
    app.do('songsFollow', on)
    app.do('songPlay', idOf('One'))
    engine.pass(500)
    const chorus = engine.id(cue('> Chorus'))
    app.send('songPlay', chorus)
    while (time() < 16) engine.clock.advance(1)
    engine.clock.advance(1)
    app.do('sectionLoop', true)
    engine.pass(500)
    expect(app.errors).toEqual([])
    engine.inLive(SONG, { loop: 1, loop_start: 16, loop_length: 8 })
    expect(app.get('songsNow')).toMatchObject({ section: chorus, queued: 0 })
  },
)

test('a jump back to the section that plays shows as queued until the bar line', async () => {
  const { engine, app, cue, time } = await openShow([], { set: bandSet({ clip_trigger_quantization: 4 }) })
  const chorus = engine.id(cue('> Chorus'))
  app.do('songPlay', chorus)
  while (time() < 17) engine.clock.advance(STEP_MS)
  app.send('songPlay', chorus)
  engine.clock.advance(500)
  expect(app.get('songsNow')).toMatchObject({ section: chorus, queued: chorus })
  engine.clock.advance(1500)
  expect([app.get('songsNow').queued, time() < 18]).toEqual([0, true])
})
