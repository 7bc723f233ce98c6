// The app as these tests play it: on the Mixer page, with the demo set's Bass fader.
import { expect } from 'vitest'
import type { App } from './app.ts'
import type { Rig } from '../server.ts'

const BASS = 'live_set tracks 4 mixer_device volume'

export async function bassFader(rig: Rig, app: App) {
  await app.tab('Mixer').tap()
  const slider = app.slider('Bass volume')
  const bass = {
    slider,
    inLive: () => rig.live.get(BASS, 'value') as number,
    setInLive: (value: number) => rig.live.set(BASS, 'value', value),
    shown: async () => Number(await slider.getAttribute('aria-valuenow')),
    agrees: () => expect.poll(async () => (await bass.shown()) - bass.inLive()).toBeCloseTo(0, 3),
    /** Lands a finger and moves it in one step, so that no value is on its way afterwards. */
    async grab() {
      const atRest = bass.inLive()
      const finger = await app.fingers.land(slider)
      await app.fingers.move([[finger, 0, 20]], 1)
      await expect.poll(bass.inLive).toBeLessThan(atRest)
      return { finger, reached: bass.inLive() }
    },
    /** Proves that a drag reaches Live. */
    async play() {
      bass.setInLive(0.8)
      await app.playable()
      await bass.agrees()
      await app.fingers.drag(slider, 0, 60)
      await expect.poll(bass.inLive).toBeLessThan(0.75)
      await bass.agrees()
    },
  }
  await bass.agrees()
  return bass
}

export const warning = (app: App, text: string) => app.page.getByRole('alert').getByText(text).waitFor()
