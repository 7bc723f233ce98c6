// What a person at the computer does and sees in Live, whatever the link.
import { expect } from 'vitest'
import type { Simulator } from '../../m4l/sim/simulator.ts'
import { roughly } from './matchers.ts'
import { VIEW } from './studio.ts'

type LiveApi = new (callback: null, path: string) => { id: unknown }

export type Mouse<Done> = ReturnType<typeof mouse<Done>>

/** `act` does something, and lets the device tell its clients of it. */
export function mouse<Done>(rig: Simulator, act: (action: () => unknown) => Done) {
  const get = (path: string, member: string) => rig.live.get(path, member)
  const set = (path: string, member: string, value: unknown) => act(() => rig.live.set(path, member, value))
  return {
    get,
    set,
    call: (path: string, member: string, ...args: unknown[]) =>
      act(() => rig.live.call(path, member, ...args)),
    click: (parameter: string | null) => set(VIEW, 'selected_parameter', parameter && { ref: parameter }),

    /** A track, or a device with its track. */
    select: (path: string) =>
      act(() => {
        const [track = '', device] = path.split(' devices ')
        rig.live.set(VIEW, 'selected_track', { ref: track })
        if (device) rig.live.call(VIEW, 'select_device', { ref: path })
      }),

    /** Checks members of an object in Live. */
    inLive(path: string, expected: Record<string, unknown>) {
      const got = Object.keys(expected).map((member) => [member, get(path, member)])
      expect(Object.fromEntries(got), path).toEqual(roughly(expected))
    },

    /** The id that Live gives this device for an object. */
    id(path: string) {
      const api = new (rig.device.bridge.LiveAPI as LiveApi)(null, path)
      return Number(api.id) || expect.fail(`Nothing is at ${path}`)
    },
  }
}
