// A small set whose names are not ASCII, and the rig that a file's tests share.
import { afterAll, beforeAll } from 'vitest'
import { clip, device, parameter, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { openDevice, type Rig } from '../../harness/index.ts'

export const NAMES = ['Café 日本 🎹', 'Bäss', 'Ā…一', 'Vox']

export function namedSet() {
  const filter = () =>
    device(
      'Fílter',
      times(16, (i) => parameter(`Größe ${i + 1}`, 0.25)),
    )
  return song(NAMES.map((name) => track(name, { devices: [filter(), filter()], clips: [clip('Intro')] })))
}

export function sharedRig(set = namedSet()) {
  const shared = {} as { rig: Rig }
  beforeAll(async () => void (shared.rig = await openDevice('server', { set })))
  afterAll(() => shared.rig?.close())
  return shared
}

export const volumeOf = (index: number) => `live_set tracks ${index} mixer_device volume`
