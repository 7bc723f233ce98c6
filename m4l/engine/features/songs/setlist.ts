// The songs in tonight's order, which the set stores.
import type { Live } from '../../live/live.ts'
import type { Job } from '../../live/scheduler.ts'
import { mapAll } from '../../live/signals.ts'
import { refuse } from '../../refusal.ts'
import type { Action } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import type { Key } from '../../services/stored/contents.ts'
import type { Change } from '../../services/stored/store.ts'
import { Marks } from './marks.ts'
import { stretchesOf, type MarkId, type Section, type Song, type Stretch } from './names.ts'

export interface Show {
  source: 'cues' | 'scenes'
  stretches: Stretch[]
  /** In the set's order, and in tonight's. */
  songs: Song[]
  order: Song[]
  skipped: Set<number>
}

const GONE = 'that song is no longer in the set'

/** The first that is not skipped, from this place in the order on. */
const firstFrom = ({ order, skipped }: Show, place: number): Song | undefined =>
  order.slice(place).find(({ id }) => !skipped.has(id))

export const firstSong = (show: Show): Song | undefined => firstFrom(show, 0)

/** Between two songs, it is the one that lies ahead in the set, unless that is skipped. */
export function songAfter(show: Show, { song, end }: Stretch): Song | undefined {
  if (song) return firstFrom(show, show.order.findIndex(({ id }) => id === song.id) + 1)
  const ahead = show.songs.find(({ start }) => start >= end)
  return ahead && (ahead === show.songs[0] ? firstSong(show) : firstFrom(show, show.order.indexOf(ahead)))
}

export const partsOf = (song: Song | null | undefined): Section[] => (song ? [song, ...song.sections] : [])

export class Setlist {
  readonly marks: Marks
  private readonly live: Live

  constructor(private readonly services: Pick<Services, 'live' | 'store' | 'references'>) {
    this.live = services.live
    this.marks = new Marks(services.live)
  }

  get show(): Show {
    return this.live.memo('show', () => {
      const { live, marks } = this
      const { source } = marks
      const last =
        source === 'cues' ? live.get(live.song, 'last_event_time') : live.get(live.song, 'scenes').length
      const stretches = stretchesOf(marks.all(), last)
      const songs = stretches.flatMap(({ song }) => song ?? [])
      const byId = new Map<number, Song>(songs.map((song) => [song.id, song]))
      const { songOrder, skippedSongs } = this.services.store.contents
      const placed = mapAll(songOrder, (key) => byId.get(this.idOf(key)) ?? []).flat()
      const skipped = new Set(mapAll(skippedSongs, (key) => this.idOf(key)))
      return { source, stretches, songs, order: [...new Set([...placed, ...songs])], skipped }
    })
  }

  song(id: number): Song {
    return this.show.songs.find((song) => song.id === id) ?? refuse(GONE)
  }

  /** A song or a section. */
  part(id: number): Section {
    return this.show.songs.flatMap(partsOf).find((part) => part.id === id) ?? refuse(GONE)
  }

  /** Observes all that decides how these songs begin, go on and end. */
  observe(songs: readonly (Song | null | undefined)[]): void {
    const ends = new Set(songs.map((song) => song?.end))
    const ending = this.marks.all().filter(({ time }) => ends.has(time))
    this.marks.observe([...songs.flatMap(partsOf), ...ending].map(({ id }) => id))
  }

  skip(id: number, on: boolean): Action {
    const { store, references } = this.services
    const song = this.song(id)
    const others = store.contents.skippedSongs.filter((key) => this.idOf(key) !== id)
    const skippedSongs = on ? [...others, references.refer(song.id)] : others
    if (on === this.show.skipped.has(id)) return () => {}
    return store.editing(() => ({ skippedSongs }), `${on ? 'Skip' : 'Bring back'} ${song.name || 'a song'}`)
  }

  /** A song whose cue is missing keeps its place, since Live's Undo may bring it back. */
  move(id: number, place: number): Action {
    const { store } = this.services
    const { songs, order } = this.show
    const moved = this.song(id)
    const keys = new Map(store.contents.songOrder.map((key) => [key, this.idOf(key)]))
    const listed = [...keys].map(([key, each]) => songs.find((song) => song.id === each) ?? key)
    const entries = [...new Set([...listed, ...order])].filter((entry) => entry !== moved)
    const before = order.filter((song) => song !== moved)[place]
    entries.splice(before ? entries.indexOf(before) : entries.length, 0, moved)
    // What is in the set's own order at the end need not be stored.
    for (
      let start = Infinity, last = entries.at(-1);
      typeof last === 'object' && last.start < start;
      last = entries.at(-1)
    ) {
      start = last.start
      entries.pop()
    }
    const ids = entries.map((entry) => (typeof entry === 'object' ? entry.id : entry))
    return (write) => store.draft(write, this.referTo(ids), `Move ${moved.name || 'a song'}`)
  }

  reset(): Action {
    return this.services.store.editing(
      () => ({ songOrder: [], skippedSongs: [] }),
      'Reset the order of the songs',
    )
  }

  private *referTo(entries: (Key | MarkId)[]): Job<Change> {
    const { references } = this.services
    const songOrder: Key[] = []
    for (const entry of entries) {
      songOrder.push(
        typeof entry === 'string' ? entry : yield* this.live.scheduler.read(() => references.refer(entry)),
      )
      yield
    }
    return () => ({ songOrder })
  }

  private idOf(key: Key): number {
    return this.services.references.target(key)?.id ?? 0
  }
}
