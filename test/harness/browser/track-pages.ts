// For tests of the Mixer and Clips pages and the drawers.
import type { SetData } from '../../../m4l/sim/sets/format.ts'
import { openApp, openDevice, type AppOptions } from '../index.ts'

export const trackAt = (track: number) => `live_set tracks ${track}`
export const slotAt = (track: number, scene: number) => `${trackAt(track)} clip_slots ${scene}`
export const clipAt = (track: number, scene: number) => `${slotAt(track, scene)} clip`

/** Launches wait for the next bar unless a test says otherwise. */
export const LAUNCH_AT_ONCE = { clip_trigger_quantization: 0 }

export async function openPage(name: 'Mixer' | 'Clips', set?: SetData, options?: AppOptions) {
  const rig = await openDevice('server', set && { set })
  const app = await openApp(rig, options)
  await app.tab(name).tap()
  const { live } = rig
  const { page } = app
  return {
    ...app,
    rig,
    live,
    /** `control` as in `volume` or `sends 0`. */
    mixed: (track: number, control = 'volume') =>
      live.get(`${trackAt(track)} mixer_device ${control}`, 'value') as number,
    playing: (track: number) => live.get(trackAt(track), 'playing_slot_index'),
    /** The names above the strips or columns, from left to right. */
    trackNames: () =>
      page
        .locator('.scroller .track-name')
        .evaluateAll((names) =>
          names
            .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
            .map((name) => name.textContent),
        ),
    hold: (name: string | RegExp) => app.fingers.hold(app.button(name), app.sheet),
    overview: (list: string) => page.getByRole('scrollbar', { name: list }),
  }
}
