// A beat and a bass line in an empty set, by touch alone.
import { expect, test } from 'vitest'
import * as b from '../../../m4l/sim/sets/builders.ts'
import { demoSet } from '../../../m4l/sim/sets/demo.ts'
import { pointIn } from '../../harness/browser/fingers.ts'
import { expectFit } from '../../harness/browser/app.ts'
import { openPlayed } from '../../harness/browser/slots-page.ts'

const track = (index) => `live_set tracks ${index}`

test(
  'a track, an instrument, a pattern, a bass line on pads and an effect',
  { timeout: 120_000 },
  async () => {
    const app = await openPlayed([], {
      set: b.song([b.track('Audio')], { exclusive_arm: 1, clip_trigger_quantization: 0 }),
    })
    const { rig, fingers, page } = app
    const notes = (index) =>
      expect.poll(
        () =>
          rig.live.get(`${track(index)} clip_slots 0`, 'has_clip') &&
          rig.live
            .call(`${track(index)} clip_slots 0 clip`, 'get_all_notes_extended')
            .notes.map(({ pitch, start_time, duration }) =>
              index === 1 ? [pitch, start_time, duration] : pitch,
            ),
      )
    const devices = (index) =>
      expect.poll(() => rig.live.get(track(index), 'devices').map(({ ref }) => rig.live.get(ref, 'name')))
    async function newTrack(instrument) {
      await app.press('New track')
      await app.press('MIDI track')
      await app.press('Add an instrument')
      await app.sheet.getByRole('searchbox').fill('dr')
      await app.press(instrument)
      await app.button('Add an instrument').waitFor({ state: 'detached' })
    }
    await app.tab('Notes').tap()
    await newTrack('Drum Rack')
    await devices(1).toEqual(['Drum Rack'])
    await fingers.tap(app.button('C1, step 5'))
    await notes(1).toEqual([[36, 1, 0.25]])
    await page.getByRole('button', { name: 'C1, step 5', pressed: true }).waitFor()
    await app.button(/^1 Clip/).waitFor()
    const [from, to] = [await pointIn(app.button('D1, step 1')), await pointIn(app.button('D1, step 3'))]
    await fingers.carry(from, to)
    await notes(1).toEqual([[36, 1, 0.25], ...[0, 0.25, 0.5].map((start) => [38, start, 0.25])])
    await app.press('Undo in Live')
    await notes(1).toEqual([[36, 1, 0.25]])

    await newTrack('Drift')
    await app.press('Pads')
    await app.press('Record a clip')
    await app.press('No end')
    await expect.poll(() => rig.live.get(`${track(2)} clip_slots 0`, 'is_recording')).toBe(1)
    const sounding = () => expect.poll(() => rig.live.get(track(2), 'sounding_notes'))
    const finger = await fingers.land(app.button('C1'))
    await sounding().toEqual([36])
    const next = await pointIn(app.button('D1'))
    await fingers.move([[finger, next.x - finger.x, 0]])
    await sounding().toEqual([38])
    await fingers.cancel()
    await sounding().toEqual([])
    await app.press('End the take on 3-MIDI')
    await notes(2).toEqual([36, 38])

    await fingers.land(app.button('E1'))
    await sounding().toEqual([40])
    await fingers.tap(app.tab('Device'))
    await sounding().toEqual([])
    await fingers.lift()
    await app.press('Add a device')
    expect(await app.button('Operator').count(), 'a second instrument is not on offer').toBe(0)
    await app.press('Reverb')
    await devices(2).toEqual(['Drift', 'Reverb'])
  },
)

test('on the roll a note is drawn, moved, lengthened and deleted', async () => {
  const app = await openPlayed([], {
    set: b.song([
      b.midiTrack('Keys', {
        clips: [b.clip('Riff', 4, { notes: [{ pitch: 60, start_time: 3.03, duration: 0.4 }] })],
      }),
    ]),
  })
  const { rig, fingers, page } = app
  const notes = () =>
    expect.poll(() =>
      rig.live
        .call(`${track(0)} clip_slots 0 clip`, 'get_all_notes_extended')
        .notes.map(({ pitch, start_time, duration }) => [pitch, start_time, duration]),
    )
  const at = (pitch, beat) => pointIn(page.locator(`[data-row="${pitch}"]`), beat / 4)
  const drag = (from, to) => fingers.carry(from, to)
  const odd = [60, 3.03, 0.4]
  await app.tab('Notes').tap()
  await page.locator('.note').waitFor()
  await drag(await at(64, 0.1), await at(64, 0.9))
  await notes().toEqual([odd, [64, 0, 1]])
  await page.locator('.note[data-pitch="64"]').waitFor()
  await drag(await at(64, 0.3), await at(67, 1.3))
  await notes().toEqual([odd, [67, 1, 1]])
  await page.locator('.note[data-pitch="67"]').waitFor()
  await drag(await at(67, 1.97), await at(67, 2.47))
  await notes().toEqual([odd, [67, 1, 1.5]])
  await app.press('Transpose up')
  await notes().toEqual([odd, [69, 1, 1.5]])
  await app.press('Delete the notes')
  await notes().toEqual([odd])
})

test('steps, roll and pads fit every size', async () => {
  const app = await openPlayed([], { set: demoSet() })
  const select = (index) => app.rig.live.set('live_set view', 'selected_track', { ref: track(index) })
  app.rig.live.set('live_set view', 'selected_scene', { ref: 'live_set scenes 1' })
  select(1)
  await app.tab('Notes').tap()
  await app.button('Kick, step 1').waitFor()
  await app.press('Pads')
  await expectFit(app.page, 'steps')
  select(4)
  await app.press('Keys')
  await expectFit(app.page, 'roll')
})
