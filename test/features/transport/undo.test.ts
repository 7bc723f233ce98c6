// Whether Live merges a stream of writes into one undo step is not known, so each test runs both ways.
import { describe, expect, test } from 'vitest'
import { device, parameter, song, track } from '../../../m4l/sim/sets/builders.ts'
import { mapSlot, openDevice } from '../../harness/index.ts'

const knob = (number) => `live_set tracks 0 devices 0 parameters ${number}`

async function twoSlots(writesMerge) {
  const set = song([
    track('Bass', { devices: [device('Synth', [parameter('X', 0.5), parameter('Y', 0.5)])] }),
  ])
  const engine = await openDevice('engine', { set, quirks: { writesMerge } })
  const app = engine.app({ slots: [1, 2] })
  for (const slot of [1, 2]) mapSlot(engine, app, slot, knob(slot))
  const drag = (slots, positions, between = () => {}) => {
    for (const slot of slots) app.do('slotTouch', slot, true)
    for (const position of positions) {
      for (const slot of slots) app.do('slotValue', slot, position)
      between(position)
      engine.pass(20)
    }
    for (const slot of slots) app.do('slotTouch', slot, false)
    engine.pass(2000)
  }
  return { engine, app, drag, values: () => [1, 2].map((number) => engine.live.get(knob(number), 'value')) }
}

describe.each([true, false])('where merging is %s', (writesMerge) => {
  test('undo takes back one whole drag at a time, and redo brings it back', async () => {
    const { app, drag, values } = await twoSlots(writesMerge)
    drag([1], [0.625, 0.75])
    drag([1, 2], [0.375, 0.25, 0.125])
    const steps = ['undo', 'undo', 'redo', 'redo'].map((way) => (app.do(way), values()))
    expect(steps).toEqual([
      [0.75, 0.5],
      [0.5, 0.5],
      [0.75, 0.5],
      [0.125, 0.125],
    ])
    expect(app.get('slot', 2).status).toBe('mapped')
  })

  test('an edit in Live after the drag is undone first, and alone', async () => {
    const { engine, app, drag, values } = await twoSlots(writesMerge)
    drag([1], [0.625, 0.75])
    engine.live.call('live_set', 'create_audio_track', -1)
    app.do('undo')
    expect([engine.live.get('live_set', 'tracks').length, values()]).toEqual([1, [0.75, 0.5]])
    app.do('undo')
    expect(values()).toEqual([0.5, 0.5])
  })

  test('an edit in Live in the middle of a drag is not undone with it', async () => {
    const { engine, app, drag, values } = await twoSlots(writesMerge)
    drag([1], [0.625, 0.75, 0.875], (position) => position === 0.625 && engine.live.set(knob(2), 'value', 1))
    app.do('undo')
    expect(values()).toEqual([0.625, 1])
  })
})
