import { expect, test } from 'vitest'
import { clip, group, inGroup, instrument, midiTrack, song, track } from '../../../m4l/sim/sets/builders.ts'
import { connect } from '../../harness/index.ts'
import { clipAt, LAUNCH_AT_ONCE, openPage, slotAt, trackAt } from '../../harness/browser/track-pages.ts'

const EIGHT_BARS = 1

const band = (more = {}) =>
  song(
    [
      group('Band'),
      track('Bass', { ...inGroup(0), clips: [clip('Walk'), clip('Pedal')] }),
      track('Keys', { ...inGroup(0), clips: [clip('Chords')] }),
    ],
    { ...LAUNCH_AT_ONCE, ...more },
  )

test('clips, group slots and scenes launch and stop, and say what waits for the beat', async () => {
  const { live, press, button, playing } = await openPage('Clips', band({ tempo: 20 }))
  const highlighted = () => live.get('live_set view', 'highlighted_clip_slot')
  const before = highlighted()
  await press('Pedal, Bass, scene 2, stopped')
  await button('Pedal, Bass, scene 2, playing').waitFor()
  expect([playing(1), highlighted()]).toEqual([1, before])

  live.set('live_set', 'select_on_launch', 1)
  await press('Chords, Keys, scene 1, stopped')
  await expect.poll(highlighted).toEqual({ ref: slotAt(2, 0) })
  await press('Capture scene')
  await expect.poll(() => live.get('live_set', 'scenes')).toHaveLength(5)
  await press('Stop all clips')
  await expect.poll(() => Math.max(playing(1), playing(2))).toBeLessThan(0)
  await press('Band, scene 1, stopped')
  await expect.poll(() => [playing(1), playing(2)]).toEqual([0, 0])

  live.set('live_set', 'clip_trigger_quantization', EIGHT_BARS)
  await press('Stop Keys')
  await button('Chords, Keys, scene 1, stopping').waitFor()
  await button('Stop Keys, waiting for the beat').waitFor()
  await press('Scene 2, scene 3')
  await button('Pedal, Bass, scene 3, triggered').waitFor()
  await button('Scene 2, scene 3, triggered').waitFor()
})

test('holding a clip, a slot or a scene edits it and launches nothing; deleting asks first', async () => {
  const { rig, live, press, hold, type, button, page } = await openPage('Clips', band())
  await hold(/^Walk,/)
  await press('Sky')
  await press('Rename')
  await type('007')
  await hold(/^007,/)
  expect([live.get(clipAt(1, 0), 'name'), live.get(clipAt(1, 0), 'color')]).toEqual(['007', 0x10a4ee])
  await press('Delete')
  await press('Cancel')
  await hold(/^Pedal,/)
  await press('Delete')
  await press('Delete')

  await hold('Bass, scene 2, empty')
  await page.getByRole('switch', { name: /^Stop button/ }).tap()
  await expect.poll(() => live.get(slotAt(1, 1), 'has_stop_button')).toBe(0)
  await press('Close')
  await hold('Scene 4, scene 4')
  await press('Rename')
  await type('Coda')
  await hold('Coda, scene 4')
  await press('Delete')
  await press('Delete')
  await expect.poll(() => live.get('live_set', 'scenes')).toHaveLength(3)
  expect([live.get(slotAt(1, 0), 'has_clip'), live.get('live_set', 'is_playing')]).toEqual([1, 0])

  const other = await connect(rig)
  other.send('stageLock', false)
  await expect.poll(() => button('Stop all clips').getAttribute('aria-description')).toBe('Hold')
  await hold(/^007,/)
  expect(await button('Delete').isDisabled()).toBe(true)
})

test('progress is right for looped, one-shot and unwarped clips, through a change of tempo', async () => {
  const clips = [clip('Loop', 2), clip('Shot', 256, { looping: 0 }), clip('Rain', 60, { warping: 0 })]
  const set = song(
    clips.map((one, i) => track(`T${i}`, { clips: [one] })),
    LAUNCH_AT_ONCE,
  )
  const { live, press, button } = await openPage('Clips', set)
  const drawn = (name: string) =>
    button(new RegExp(`^${name},`))
      .locator('.clip-progress')
      .evaluate(
        (rail) => rail.firstElementChild!.getBoundingClientRect().width / rail.getBoundingClientRect().width,
      )
  await press('Scene 1, scene 1')
  await expect.poll(() => drawn('Shot')).toBeGreaterThan(0)
  live.set('live_set', 'tempo', 999)
  await expect.poll(() => drawn('Shot')).toBeGreaterThan(0.06)
  live.call('live_set', 'stop_playing')
  for (const [i, { name, length }] of clips.entries()) {
    const share = live.get(clipAt(i, 0), 'playing_position') / length
    expect(share).toBeGreaterThan(0)
    await expect.poll(() => drawn(name)).toBeCloseTo(share, 2)
  }
})

test('a loop of two bars counts down, plays back, and can be overdubbed, doubled and duplicated', async () => {
  const set = song([midiTrack('Synth', { devices: [instrument('Drift')] })], { ...LAUNCH_AT_ONCE, tempo: 20 })
  const { live, page, press, button } = await openPage('Clips', set)
  await press('2')
  await press('Synth, scene 1, record 2 bars')
  const countdown = page.getByRole('timer')
  await expect.poll(async () => parseInt((await countdown.textContent())!)).toBeGreaterThan(1)
  expect((await countdown.locator('b').boundingBox())!.height).toBeGreaterThan(200)
  await button(/scene 1, recording$/).waitFor()
  live.set('live_set', 'tempo', 999)
  await button(/scene 1, playing$/).waitFor()
  await countdown.waitFor({ state: 'detached' })
  expect([live.get(clipAt(0, 0), 'length'), live.get(trackAt(0), 'arm')]).toEqual([8, 1])

  for (const overdubbing of [1, 0]) {
    await press('Overdub')
    await expect.poll(() => button('Overdub').getAttribute('aria-pressed')).toBe(String(!!overdubbing))
    expect(live.get(clipAt(0, 0), 'is_overdubbing')).toBe(overdubbing)
  }
  await press('Double')
  await press('Duplicate')
  await button(/scene 2, stopped$/).waitFor()
  expect(live.get(clipAt(0, 1), 'length')).toBe(16)
})

test('quantizing snaps a loose clip, and undo returns its notes', async () => {
  const loose = [0.06, 1.2, 2.45]
  const notes = loose.map((start_time) => ({ pitch: 60, start_time, duration: 0.2 }))
  const set = song([midiTrack('Synth', { clips: [clip('Loose', 4, { notes })] })])
  const { live, press, hold } = await openPage('Clips', set)
  const starts = () => live.save().tracks[0].clip_slots[0].clip.notes.map((note) => note.start_time)
  await hold(/^Loose,/)
  await press('1/8')
  await press('Quantize')
  await expect.poll(starts).toEqual([0, 1, 2.5])
  await press('Close')
  await press(/^Undo/)
  await expect.poll(starts).toEqual(loose)
})
