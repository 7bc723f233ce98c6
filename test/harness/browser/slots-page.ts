// A small set with one of each kind of parameter, and a tablet with some of them on its slots.
import { expect } from 'vitest'
import { choice, device, onOff, parameter, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import type { SetData } from '../../../m4l/sim/sets/format.ts'
import { connect, openApp, openDevice, type AppOptions } from '../index.ts'

export const SYNTH = 'live_set tracks 0 devices 0'
/** Knobs 1 to 10 go from 0 to 1, stand at 0.5 and reset to 0.25. */
export const knob = (number: number) => `${SYNTH} parameters ${number}`
export const CUTOFF = knob(11)
export const BYPASS = knob(12)
export const WAVE = knob(13)
export const VOLUME = 'live_set tracks 0 mixer_device volume'
export const FEEDBACK = 'live_set tracks 1 devices 0 parameters 1'

export const smallSet = () =>
  song([
    track('Bass', {
      color: 0x000000,
      devices: [
        device('Synth', [
          ...times(10, (i) => parameter(`Knob ${i + 1}`, 0.5, { default_value: 0.25 })),
          parameter('Cutoff', 5000, { min: 20, max: 20000, unit: 'Hz' }),
          onOff('Bypass', 0),
          choice('Wave', ['Sine', 'Saw', 'Square', 'Noise']),
        ]),
      ],
    }),
    track('Keys', {
      color: 0xffffff,
      devices: [device('Echo', [parameter('Feedback', 0.5), parameter('Mix', 0.5)])],
    }),
  ])

/** `slots` are the paths of the parameters to put on the first slots. */
export async function openPlayed(slots: string[] = [], options: AppOptions & { set?: SetData } = {}) {
  const { set = smallSet(), ...appOptions } = options
  const rig = await openDevice('server', { set })
  const other = await connect(rig, { watch: {} })
  const click = async (ref: string) => {
    rig.live.set('live_set view', 'selected_parameter', { ref })
    await other.settle()
  }
  for (const [index, path] of slots.entries()) {
    await click(path)
    other.send('slotMap', index + 1, 0)
    await other.settle()
  }
  const app = await openApp(rig, appOptions)
  const value = (path: string) => rig.live.get(path, 'value') as number
  return {
    ...app,
    rig,
    /** A second client. */
    other,
    /** Clicks a parameter in Live. */
    click,
    value,
    /** Waits until Live has this value, to within half a unit of that decimal place. */
    reaches: (path: string, expected: number, digits = 1) =>
      expect.poll(() => value(path)).toBeCloseTo(expected, digits),
    /** Waits until a slider stands there. */
    shows: (slider: ReturnType<typeof app.slot>, position: number) =>
      expect.poll(async () => Number(await slider.getAttribute('aria-valuenow'))).toBeCloseTo(position, 2),
    travel: async (slot: number) => (await app.slot(slot).boundingBox())!.height,
    /** Once a later command has reached Live, so has all that the tablet sent before it. */
    async drained() {
      const tempo = rig.live.get('live_set', 'tempo')
      await app.press(/^Transport/)
      await app.press('Faster')
      await expect.poll(() => rig.live.get('live_set', 'tempo')).not.toBe(tempo)
      await app.press('Close')
    },
  }
}
