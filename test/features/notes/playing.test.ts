// Live notes: through the server, the patcher and the device's MIDI output.
import { expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { withInProcessRig } from '../../../scripts/simulation/in-process.ts'
import { Dice } from '../../../scripts/soak/dice.ts'
import { connect, openDevice } from '../../harness/index.ts'

const set = () =>
  b.song(
    ['Bass', 'Keys', 'Lead'].map((name) => b.midiTrack(name)),
    { exclusive_arm: 1 },
  )
const track = (index) => `live_set tracks ${index}`
const soundingIn = (live) => b.times(3, (index) => live.get(track(index), 'sounding_notes'))

const playing = (play, options = {}) =>
  withInProcessRig(set(), options, async (rig) => {
    const tablets = [rig.join({}), rig.join({})]
    const ids = tablets[0].get('tracks')
    const note = (tablet, index, ...key) => [tablet.send('note', ids[index], key), rig.clock.advance(20)]
    await play({ rig, tablets, note, sounding: () => soundingIn(rig.live) })
  })

test.each(b.times(8, (seed) => 2 * seed))(
  'whatever is dropped while pads are held, nothing is left sounding, seed %i',
  (seed) =>
    playing(async ({ rig, tablets, note, sounding }) => {
      const dice = new Dice(seed)
      let heard = 0
      for (let step = 0; step < 150; step++) {
        const tablet = dice.pick(tablets)
        const key = () => [tablet, dice.below(8) ? tablets.indexOf(tablet) : 2, 60 + dice.below(3)]
        if (!tablet.connected) tablet.connect()
        dice.pick([
          ...b.times(4, () => () => note(...key(), 100)),
          () => note(...key(), 0),
          () => tablet.send('sustain', dice.below(2) === 0),
          () => tablet.send('repeat', dice.below(2) / 4),
          () => tablet.leave(),
          () => rig.clock.advance(2500),
          () => dice.below(4) === 0 && rig.simulator.restartEngine(),
          () => rig.live.call(track(dice.below(3)), 'click_arm'),
        ])()
        rig.clock.advance(dice.below(30))
        heard += sounding().flat().length
        expect(sounding().filter((pitches) => pitches.length > 0).length).toBeLessThan(2)
      }
      for (const tablet of tablets) tablet.leave()
      rig.clock.advance(1000)
      expect([heard > 0, sounding()]).toEqual([true, [[], [], []]])
    }),
)

test('routing changes once for each track, and another tablet is told to wait', () =>
  playing(({ rig, tablets: [a, b], note, sounding }) => {
    note(a, 0, 60, 100)
    const steps = rig.live.undoSteps
    const operations = rig.counts.operations
    note(a, 0, 64, 100)
    note(b, 0, 67, 100)
    note(b, 1, 48, 100)
    expect([sounding(), rig.live.undoSteps]).toEqual([[[60, 64, 67], [], []], steps])
    expect(b.errors.join()).toMatch(/another tablet is playing Bass/)
    expect(rig.counts.operations - operations).toBeLessThan(20)
  }))

test('a note that arrives late is dropped', () =>
  playing(({ rig, tablets: [a], note, sounding }) => {
    note(a, 0, 60, 100, rig.clock.now())
    note(a, 0, 62, 100, rig.clock.now() - 400)
    note(a, 0, 60, 0, rig.clock.now() - 400)
    expect(sounding()[0]).toEqual([])
  }))

test("a repeat falls on Live's grid, and is recorded", () =>
  playing(({ rig, tablets: [a], note }) => {
    a.show({ clips: [0, 0, 1, 1] })
    rig.quiet()
    note(a, 0, 60, 1)
    note(a, 0, 60, 0)
    a.send('repeat', 0.5)
    a.send('cellRecord', a.get('tracks')[0], a.get('scenes')[0], 1)
    rig.clock.advance(330)
    note(a, 0, 36, 100)
    rig.clock.advance(1000)
    note(a, 0, 36, 0)
    const { notes } = rig.live.call(`${track(0)} clip_slots 0 clip`, 'get_all_notes_extended')
    expect(notes.map(({ start_time }) => start_time).slice(1)).toEqual(
      [1, 1.5, 2, 2.5].map((beat) => expect.closeTo(beat, 1)),
    )
  }))

test('when the server dies, the patcher ends its notes', async () => {
  const rig = await openDevice('server', { set: set() })
  const client = await connect(rig, { watch: {} })
  client.send('note', client.get('tracks')[1], [60, 100])
  await expect.poll(() => soundingIn(rig.live)).toEqual([[], [60], []])
  await rig.killServer()
  await expect.poll(() => soundingIn(rig.live)).toEqual([[], [], []])
})

test('where Live offers no route from Main, it says what to do, and from an audio track it plays', async () => {
  const engine = await openDevice('engine', { seed: 1, set: b.song([b.midiTrack('Bass'), b.track('Vox')]) })
  const app = engine.app({})
  expect(app.refused('playOn', engine.id(track(0)))).toMatch(/move the Handspan device to an audio track/)
  engine.call('live_set', 'move_device', { ref: 'live_set master_track devices 0' }, { ref: track(1) }, 0)
  await engine.reopen()
  app.do('playOn', engine.id(track(0)))
  expect([app.errors, engine.get(track(0), 'arm')]).toEqual([[], 1])
})
