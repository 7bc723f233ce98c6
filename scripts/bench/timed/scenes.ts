// The pages on which frames are timed, each with fingers moving on it.
import { slotsPage } from '../pages.ts'
import type { App, Point } from './app.ts'
import { connect } from './remote.ts'
import type { Rig } from './rig.ts'

export interface Scene {
  prepare(rig: Rig): Promise<void> | void
  /** Returns where the fingers land. */
  open(app: App): Promise<Point[]>
  /** Values in Live that the fingers must all change. */
  moved(rig: Rig): unknown[]
}

const FINGERS = 10
const FIRST_TRACK = 'live_set tracks 0'
const upTo = (count: number): number[] => [...Array(count).keys()]

export const volumeOf = (track: number): string => `live_set tracks ${track} mixer_device volume`

const volumes = ({ live }: Rig): unknown[] => upTo(FINGERS).map((track) => live.get(volumeOf(track), 'value'))

export const mixer: Scene = {
  prepare: ({ live }) => upTo(FINGERS).forEach((track) => live.set(volumeOf(track), 'value', 0.75)),
  open: async (app) => (await app.openMixer()).slice(0, FINGERS),
  moved: volumes,
}

/** All 16 are mapped. */
export const slots: Scene = {
  async prepare(rig) {
    await mixer.prepare(rig)
    const { client, sync, close } = await connect(rig.url, slotsPage())
    for (const track of upTo(16)) {
      rig.live.set('live_set view', 'selected_parameter', { ref: volumeOf(track) })
      await sync()
      client.send('slotMap', track + 1, 0)
      await sync()
    }
    await close()
  },
  async open(app) {
    await app.open('Slots', '[role=slider][aria-valuenow]')
    return (await app.middles('#page [role=slider]')).slice(0, FINGERS)
  },
  moved: volumes,
}

const EQ = `${FIRST_TRACK} devices 0`

/** Its four bands that are on. */
export const curve: Scene = {
  prepare({ live }) {
    live.call(FIRST_TRACK, 'insert_device', 'EQ Eight', 0)
    live.call('live_set view', 'select_device', { ref: EQ })
  },
  async open(app) {
    await app.open('Device', '.plot [role=slider][aria-valuenow]')
    return (await app.middles('.plot .handle')).slice(0, 4)
  },
  moved: ({ live }) =>
    (live.get(EQ, 'parameters') as { ref: string }[])
      .filter(({ ref }) => /^[1-4] Gain A$/.test(String(live.get(ref, 'name'))))
      .map(({ ref }) => live.get(ref, 'value')),
}

/** 256 notes play, and one finger drags a note, which is sent only when it lifts. */
export const roll: Scene = {
  prepare({ live }) {
    const slot = `${FIRST_TRACK} clip_slots 0`
    const notes = upTo(256).map((i) => ({
      pitch: 48 + (i % 4) * 7,
      start_time: Math.floor(i / 4) / 4,
      duration: 1 / 4,
    }))
    live.call('live_set', 'create_midi_track', 0)
    live.set('live_set view', 'selected_track', { ref: FIRST_TRACK })
    live.call(slot, 'create_clip', 16)
    live.call(`${slot} clip`, 'add_new_notes', { notes })
    live.call(slot, 'fire')
  },
  async open(app) {
    await app.open('Notes', '.note')
    return (await app.middles('.note')).slice(3, 4)
  },
  moved: () => [],
}
