// The songs of a show: their order, what comes next, and looping a section.
import type { songsFeature } from '../../../../protocol/table.ts'
import type { Id } from '../../live/lom.ts'
import { refuse } from '../../refusal.ts'
import type { Feature } from '../../runtime/feature.ts'
import { calling, inTurn, NOTHING, type Action } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { Follower } from './follower.ts'
import { sectionAt, stretchAt, type Section, type Song } from './names.ts'
import { placeIn } from './place.ts'
import { Setlist } from './setlist.ts'
import { listView, nowView } from './views.ts'

const TOO_LATE = 'too late: the song is about to end'

export function songsEngine(
  services: Pick<Services, 'live' | 'store' | 'references' | 'playhead' | 'launcher'>,
): Feature<typeof songsFeature> {
  const { live, playhead, launcher } = services
  const setlist = new Setlist(services)
  const follower = new Follower(live, setlist)

  const hasCues = (): boolean => setlist.show.source === 'cues'
  const isPlaying = (): boolean => live.get(live.song, 'is_playing')
  const songNow = (): Song | null => stretchAt(setlist.show.stretches, placeIn(live, setlist.show)).song
  const letGo: Action = () => follower.loop.end()
  const queueing =
    (id: number, going: boolean): Action =>
    (write) => {
      follower.queued.set({ id, write, going })
      follower.wake()
    }

  /** A song with no sections, or the start of one that has some, loops as a section does. */
  function sectionNow(): Section {
    if (!hasCues()) refuse('a scene repeats by itself while its clips loop')
    const song = songNow() ?? refuse('the playhead is not in a song')
    const opening = { ...song, end: song.sections[0]?.start ?? song.end }
    const section = sectionAt(song, placeIn(live, setlist.show)) ?? opening
    return section.end < Infinity ? section : refuse('that section has no end: put a cue point after it')
  }

  return {
    commands: {
      songQueue(_, on, id) {
        const song = setlist.song(id)
        const queued = follower.queued.peek()
        if (!on && queued?.id !== id) return NOTHING
        if (!on && hasCues() && (queued?.going || follower.isLeaving)) refuse(TOO_LATE)
        if (!on) return () => follower.queued.set(null)
        if (hasCues() && !isPlaying()) return inTurn(calling(song.id as Id<'CuePoint'>, 'jump'), letGo)
        if (song === songNow()) refuse('that song is playing')
        return queued?.going && hasCues() ? refuse(TOO_LATE) : queueing(id, false)
      },
      songPlay(_, __, id) {
        const part = setlist.part(id)
        if (!hasCues()) return inTurn(launcher.launchScene(part.id as Id<'Scene'>), queueing(id, true))
        const cue = part.id as Id<'CuePoint'>
        if (isPlaying()) return inTurn(calling(cue, 'jump'), letGo, queueing(id, true))
        return inTurn(playhead.place(live.get(cue, 'time')), letGo, playhead.play())
      },
      songMove: (_, place, id) => setlist.move(id, place),
      songSkip: (_, on, id) => setlist.skip(id, on),
      songsReset: () => setlist.reset(),
      songsFollow: (_, on) => (write) => {
        follower.following.set(on ? write : null)
        follower.wake()
      },
      sectionLoop(_, on) {
        const section = on ? sectionNow() : undefined
        const queued = follower.queued.peek()
        // The follower may not yet have seen that a jump to this section has come.
        if (section && (follower.isLeaving || (queued?.going && queued.id !== section.id))) refuse(TOO_LATE)
        const canWait = isPlaying() && follower.following.peek() !== null
        return (write) => {
          if (section) follower.loop.begin(write, section)
          else if (canWait) follower.loop.releasing = true
          else follower.loop.end()
          follower.wake()
        }
      },
    },
    topics: {
      songs(view, asked) {
        view.part('list', (part) => listView(part, setlist, asked().window))
        view.part('now', (part) => nowView(part, setlist, follower))
        view.afterwards(() => setlist.marks.reread())
      },
      songsRunning: (view) =>
        view.show('songsRunning', [], {
          following: follower.following.get() !== null,
          looping: follower.loop.looped.get()?.section.name ?? null,
        }),
    },
  }
}
