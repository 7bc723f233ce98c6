// Pages that are drawn before they are observed, and pages that are not on screen.
import { expect, test } from 'vitest'
import { generatedSet } from '../../../m4l/sim/sets/generated.ts'
import { Dice } from '../../../scripts/soak/dice.ts'
import { openDevice, SONG } from '../../harness/index.ts'

const PAGES = [
  { topic: 'grid', window: [0, 0, 12, 12] },
  { topic: 'mixer', window: [0, 12] },
]

test.each([0, 1, 2, 3])(
  'no change between the first drawing and the observers is missed, seed %i',
  async (seed) => {
    const engine = await openDevice('engine', { set: generatedSet(16, 12), seed, opCost: 0.7, taskGap: 12 })
    const { live } = engine
    const dice = new Dice(seed)
    const app = engine.app([])
    app.send('watch', PAGES)
    for (let step = 0; step < 150; step++) {
      engine.clock.advance(25)
      const track = `live_set tracks ${dice.pick([0, 1, 2, 3, 5, 6, 7, 8, 9])}`
      const slot = `${track} clip_slots ${dice.below(12)}`
      const full = live.get(slot, 'has_clip')
      dice.pick([
        () => full && live.set(`${slot} clip`, 'name', `Take ${step}`),
        () => full && live.call(slot, 'delete_clip'),
        () =>
          full &&
          live.call(slot, 'duplicate_clip_to', { ref: `live_set tracks 10 clip_slots ${dice.below(12)}` }),
        () => live.set(track, 'mute', dice.below(2)),
        () => live.set(`${track} mixer_device volume`, 'value', dice.below(8) / 8),
        () =>
          dice.below(10) === 0 &&
          live.call(SONG, 'duplicate_track', 1 + dice.below(3)) &&
          live.call(SONG, 'delete_track', 1),
      ])()
    }
    engine.pass(3000)
    const held = new Map(app.values)
    app.close()
    engine.pass(6000)
    expect(held).toEqual(engine.app(PAGES).values)
  },
)

test('a page that is read ahead follows Live, without its meters and playheads, and is ready when it comes', async () => {
  const engine = await openDevice('engine', { set: generatedSet(16, 12) })
  const pages = (ahead) =>
    PAGES.map((page) => ({ ...page, ...(page.topic === 'mixer' && { meters: true }), ahead }))
  const app = engine.app(pages(true))
  const track = engine.id('live_set tracks 0')
  engine.call('live_set scenes 0', 'fire')
  engine.set('live_set tracks 0', 'name', 'Renamed')
  engine.pass(2000)
  expect([app.get('track', track).name, app.get('windowMeters'), app.get('progress', track)]).toEqual([
    'Renamed',
    undefined,
    undefined,
  ])
  app.clear()
  app.do('watch', pages(false))
  expect(new Set(app.updates.map(([name]) => name))).toEqual(new Set(['windowMeters', 'progress']))
})
