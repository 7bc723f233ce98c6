import { expect, test } from 'vitest'
import { song, track } from '../../../m4l/sim/sets/builders.ts'
import { openDevice, SONG } from '../../harness/index.ts'

async function open(names, rules = {}) {
  const return_tracks = [track('A-Delay'), track('B-Reverb')]
  const engine = await openDevice('engine', {
    set: song(
      names.map((name) => track(name)),
      { return_tracks },
    ),
  })
  const app = engine.app([], rules)
  /** The name of the track whose pan the name leads to, or why not. */
  function find(name) {
    const paths = ['tracks', 'return_tracks'].flatMap((list) => engine.get(SONG, list)).map(({ ref }) => ref)
    for (const path of paths) engine.set(`${path} mixer_device panning`, 'value', 0)
    app.do('setByName', { path: [name, 'Pan'], value: 1 })
    const moved = paths.filter((path) => engine.get(`${path} mixer_device panning`, 'value') === 1)
    return app.errors.pop() ?? moved.map((path) => engine.get(path, 'name')).join()
  }
  return { engine, app, find }
}

test('a path finds its track with any number or letter, and with none', async () => {
  const { engine, app, find } = await open(['1-Kit', '2-Bass', '3 Keys', '808 Sub'])
  expect(['Bass', 'reverb', 'Keys'].map(find)).toEqual(['2-Bass', 'B-Reverb', '3 Keys'])
  engine.call(SONG, 'delete_track', 0)
  engine.call(SONG, 'delete_return_track', 0)
  expect(['2-Bass', 'Bass', 'B-Reverb', '3 Keys'].map(find)).toEqual([
    '1-Bass',
    '1-Bass',
    'A-Reverb',
    '2 Keys',
  ])
  for (const name of ['Sub', 'A-Bass', '1-Reverb']) expect(find(name)).toContain('unknown')
  for (const [name, value] of [
    ['Reverb', 0.25],
    ['B-Reverb', 0.5],
  ]) {
    app.do('setByName', { path: ['Bass', name], value })
    engine.inLive('live_set tracks 0 mixer_device sends 0', { value })
  }
})

test('an exact name wins, and two candidates are refused', async () => {
  const { find } = await open(['1-Bass', 'Bass', '3-Audio', '4-Audio', '5-Reverb'])
  expect(['Bass', '4-Audio'].map(find)).toEqual(['Bass', '4-Audio'])
  for (const name of ['Audio', '7-Audio', 'Reverb']) expect(find(name)).toContain('ambiguous')
})

test("the name of somebody else's track does not lead to a limited tablet's own", async () => {
  const { find } = await open(['1-Audio', '2-Audio', '3-Bass'], { tracks: ['2-Audio', '3-Bass'] })
  expect(['2-Audio', 'Bass'].map(find)).toEqual(['2-Audio', '3-Bass'])
  for (const name of ['1-Audio', 'Audio'])
    expect(find(name)).toMatch(/unknown; candidates: "2-Audio", "3-Bass"$/)
})
