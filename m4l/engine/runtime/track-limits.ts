// A tablet's limits name its tracks, and Live renumbers default names: "3-Audio" becomes "2-Audio", and
// another track "3-Audio". So such a name is tied to its track once, and then follows it.
import { Effect } from '../live/effect.ts'
import type { Live } from '../live/live.ts'
import { mapAll } from '../live/signals.ts'
import { mayBeNumbered } from '../set/track-names.ts'
import { allTracks, type Track } from '../set/tracks.ts'

type Names = readonly string[]

const GONE = ' (deleted)'
const same = (a: Names | undefined, b: Names | undefined): boolean => JSON.stringify(a) === JSON.stringify(b)

export class TrackLimits {
  /** The names in force, then each renaming that the server has yet to give back. */
  private lists: Names[] = []
  /** By place in the list, for the numbered names that have been found. */
  private tied = new Map<number, Track[]>()
  private watcher: Effect | undefined

  /** `renamed` has the server keep the new names, so that they hold when the set is next opened. */
  constructor(
    private readonly live: Live,
    private readonly renamed: (from: Names, to: Names) => void,
  ) {}

  set(names: Names | null): void {
    const known = this.lists.findIndex((list) => same(list, names ?? undefined))
    if (known >= 0) return void this.lists.splice(0, known)
    this.lists = names ? [names] : []
    this.tied = new Map()
    this.watcher?.close()
    this.watcher = names?.some(mayBeNumbered)
      ? new Effect(this.live.scheduler, () => this.follow())
      : undefined
  }

  includes(track: Track): boolean {
    const name = this.live.get(track, 'name')
    return (this.lists.at(-1) ?? []).some((each, i) =>
      this.tied.has(i) || mayBeNumbered(each) ? this.tracksAt(i, each).includes(track) : each === name,
    )
  }

  private tracksAt(place: number, name: string): Track[] {
    const { live } = this
    const known = this.tied.get(place)
    if (known) return known
    const found = mapAll(allTracks(live), (track) => (live.get(track, 'name') === name ? [track] : [])).flat()
    if (found.length > 0) this.tied.set(place, found)
    return found
  }

  private follow(): void {
    const { live } = this
    const from = this.lists.at(-1) ?? []
    const to = from.map((name, i) => {
      const tracks = this.tied.has(i) || mayBeNumbered(name) ? this.tracksAt(i, name) : []
      const present = tracks.find((track) => allTracks(live).includes(track))
      if (present) return live.get(present, 'name')
      return tracks.length === 0 || name.endsWith(GONE) ? name : name + GONE
    })
    if (same(from, to)) return
    this.lists.push(to)
    this.renamed(from, to)
  }
}
