// Going to what was chosen in the tree or found by the search.
import type { Found } from '../../../protocol/table.ts'
import { drawer, goTo, mayUse, page, send, state, type Destination } from '../../state/index.ts'
import { allTracks, named, pickUp } from '../../widgets/index.ts'

/** On a phone the drawer covers what was just chosen. */
export function makeWay(): void {
  if (innerWidth < 700) drawer.value = null
}

export function showDevice(id: number): void {
  send('gotoDevice', id)
  goTo('device', {})
}

export function showChain(id: number): void {
  send('gotoChain', id)
  if (page.value === 'device') goTo('device', {})
}

const holdsClips = (track: number): boolean => track !== state('main') && !state('returns')?.includes(track)

/** Selecting a track unfolds nothing for a tablet that does not follow Live, so this asks for it. */
function goToTrack(name: string, to: Destination & { track: number }): void {
  if (!allTracks()?.includes(to.track)) send('trackReveal', to.track)
  goTo(name, to)
}

const shows = (track: number): boolean =>
  page.value === 'mixer' || (page.value === 'clips' && holdsClips(track))

/** Selects a track, and scrolls to it where the page shows tracks. */
export function showTrack(track: number): void {
  send('gotoTrack', track)
  if (shows(track)) goToTrack(page.value, { track })
}

/** Jumps to what was found. A parameter is mapped instead. */
export function visit({ kind, id, scene, path }: Found): void {
  if (kind === 'parameter') return pickUp(named(path.at(-1)), id)
  makeWay()
  if (kind === 'device') showDevice(id)
  else if (kind === 'scene') goTo('clips', { scene: id })
  else if (kind === 'clip') goToTrack('clips', { track: id, scene })
  else if (kind === 'chain') {
    goTo('device')
    showChain(id)
  } else {
    if (!shows(id) && mayUse(['mixer', 'clips'])) goTo(mayUse('mixer') ? 'mixer' : 'clips')
    showTrack(id)
  }
}

/** Jumps to a parameter: in its device's panel, or on its track's strip. */
export function showParameter({ device, track, role, send: place, path }: Found): void {
  makeWay()
  if (device) {
    showDevice(device)
    // The on switch is in the panel's heading, and not among what a search shows.
    send('panelSearch', device, role === 'on' ? '' : (path.at(-1) ?? ''))
  } else if (track) {
    send('gotoTrack', track)
    goToTrack('mixer', { track, role, send: place })
  }
}
