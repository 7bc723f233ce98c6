// Which tracks are soloed, without an observer on each. A solo silences the others, so a few tracks
// tell that there is one, and only then is the set searched.
import type { Live } from '../../live/live.ts'
import type { Job } from '../../live/scheduler.ts'
import { mapAll, Value } from '../../live/signals.ts'
import { allTracks, isMain, type Track } from '../../set/tracks.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import type { View } from '../../runtime/view.ts'
import type { Writer } from '../../runtime/writer.ts'
import { sampled } from './overview.ts'

/** Up to this many tracks are simply observed. A solo that only cues silences nothing, and shows only then. */
const OBSERVED = 24
const WITNESSES = 4

export class Solos {
  private readonly found = new Value<readonly Track[]>([])
  private searched = false

  constructor(private readonly live: Live) {}

  show(view: View): void {
    const { session, live } = view
    const soloed = this.soloed(view).filter((track) => mayUseTrack(session, track))
    view.show(
      'solos',
      [],
      mapAll(soloed, (id) => ({ id, name: live.get(id, 'name') })),
    )
  }

  /** For a solo that the witnesses would miss, as a second one. */
  note(track: Track): void {
    if (!this.found.peek().includes(track)) this.found.set([...this.found.peek(), track])
  }

  *clear(write: Writer): Job {
    const { live } = this
    const clearOne = (track: Track): void =>
      void (live.get(track, 'solo') && write.may(track, 'solo') && write.set(track, 'solo', false))
    // Those that are known go first, so that the sound is back at once.
    yield* live.scheduler.each(() => this.found.peek().filter((track) => live.exists(track)), clearOne)
    yield* live.scheduler.each(() => this.candidates(), clearOne)
  }

  private candidates(): readonly Track[] {
    const { live } = this
    return live.memo('solo candidates', () => allTracks(live).filter((track) => !isMain(live, track)))
  }

  private soloed(view: View): Track[] {
    const { live } = this
    const tracks = this.candidates()
    const among = (some: readonly Track[]): Track[] =>
      mapAll(some, (track) => (live.get(track, 'solo') ? [track] : [])).flat()
    if (tracks.length <= OBSERVED) return among(tracks)

    const witnesses = sampled(live.get(live.song, 'tracks'), WITNESSES)
    const found = this.found.get()
    const soloed = among(tracks.filter((track) => found.includes(track) || witnesses.includes(track)))
    const silenced = witnesses.filter((track) => live.get(track, 'muted_via_solo'))
    // The search waits until no known solo explains the silence.
    const isUnexplained = silenced.length > 0 && soloed.length === 0
    view.afterwards(() => {
      if (!isUnexplained) this.searched = false
      else if (!this.searched) {
        this.searched = true
        live.scheduler.start(this.search())
      }
    })
    return soloed
  }

  private *search(): Job {
    const { live } = this
    const soloed: Track[] = []
    yield* live.scheduler.each(
      () => this.candidates(),
      (track) => void (live.get(track, 'solo') && soloed.push(track)),
    )
    this.found.set(soloed)
  }
}
