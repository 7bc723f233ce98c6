// Parts that several features show. Two views of one address must show the same.
import { controlOf, levelOf, type Parameter } from '../set/parameters.ts'
import { headerOf, type Track } from '../set/tracks.ts'
import type { View } from '../runtime/view.ts'
import type { Focus } from './focus.ts'

export function showLevel(view: View, parameter: Parameter, kind?: 'small'): void {
  view.part(
    `level ${parameter}`,
    (part) => part.show('level', [parameter], levelOf(part.live, parameter)),
    kind,
  )
}

export function showControl(view: View, parameter: Parameter): void {
  view.part(`control ${parameter}`, (part) =>
    part.show('control', [parameter], controlOf(part.live, parameter)),
  )
  showLevel(view, parameter, 'small')
}

export function showHeader(view: View, track: Track): void {
  view.part(`header ${track}`, (part) => part.show('track', [track], headerOf(part.live, track)), 'small')
}

export const showSelectedDevice = (view: View, focus: Focus): void =>
  view.part('selected device', (part) => part.show('selectedDevice', [], focus.device(part.session) || -1))
