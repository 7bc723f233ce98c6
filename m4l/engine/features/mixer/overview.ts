// The colours of the whole mixer. They only help to find one's way, so they are sampled and not observed.
import { mapAll } from '../../live/signals.ts'
import type { Track } from '../../set/tracks.ts'
import type { View } from '../../runtime/view.ts'
import { stripsOf } from '../../services/lookup.ts'

const MOST_SAMPLES = 40

export function sampled<T>(items: readonly T[], most: number): T[] {
  const count = Math.min(most, items.length)
  return Array.from({ length: count }, (_, i) => items[Math.floor(((i + 0.5) * items.length) / count)] as T)
}

export function overviewView(view: View): void {
  const { session, live } = view
  const tracks = sampled(stripsOf(session), MOST_SAMPLES)
  const known = new Map<Track, number>()
  function colorOf(track: Track): number {
    if (!known.has(track)) {
      live.scheduler.beforeRead()
      known.set(track, live.peek(track, 'color'))
    }
    return known.get(track) as number
  }
  view.part(`samples ${tracks.join()}`, (part) => part.show('mixOverview', [], mapAll(tracks, colorOf)))
}
