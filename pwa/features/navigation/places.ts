// Going to what was chosen in the tree or found by the search.
import type { Found } from '../../../protocol/table.ts'
import { drawer, goTo, jump, mayUse, page, send, state } from '../../state/index.ts'
import { named, pickUp } from '../../widgets/index.ts'

/** On a phone the drawer covers what was just chosen. */
export function makeWay(): void {
  if (innerWidth < 700) drawer.value = null
}

export function showDevice(id: number): void {
  send('gotoDevice', id)
  goTo('device')
}

const shows = (track: number): boolean =>
  page.value === 'mixer' ||
  (page.value === 'clips' && track !== state('main') && !state('returns')?.includes(track))

/** Selects a track, and scrolls to it where the page shows tracks. */
export function showTrack(track: number): void {
  send('gotoTrack', track)
  if (shows(track)) jump.value = { track }
}

/** Jumps to what was found. A parameter is mapped instead. */
export function visit({ kind, id, scene, path }: Found): void {
  if (kind === 'parameter') return pickUp(named(path.at(-1)), id)
  if (kind === 'device') showDevice(id)
  else if (kind === 'scene') goTo('clips', { scene: id })
  else if (kind === 'chain') {
    send('gotoChain', id)
    goTo('device')
  } else if (kind === 'clip') {
    // Selecting a track is what unfolds the groups around it.
    if (!state('tracks')?.includes(id)) send('gotoTrack', id)
    goTo('clips', { track: id, scene })
  } else {
    if (!shows(id) && mayUse('mixer')) goTo('mixer')
    showTrack(id)
  }
  makeWay()
}

/** Jumps to a parameter: alone in its device's panel, or to its track's strip. */
export function showParameter(found: Found): void {
  const { device, track = 0, path } = found
  if (!device) return visit({ ...found, kind: 'track', id: track })
  showDevice(device)
  send('panelSearch', device, path.at(-1) ?? '')
  makeWay()
}
