// Cue points.
import { commands } from '../../../protocol/table.ts'
import type { Live } from '../live/live.ts'
import type { Id } from '../live/lom.ts'
import { refuse, unlessRefused } from '../refusal.ts'
import type { Handlers } from '../runtime/feature.ts'
import type { Session } from '../runtime/session.ts'
import { calling, inTurn, NOTHING, setting, type Action, type Writer } from '../runtime/writer.ts'
import type { Playhead } from '../services/playhead.ts'

/** The playhead can reach a cue a moment after the jump. */
const ARRIVAL_MS = 1000
const POLL_MS = 20

const cueAt = (live: Live, index: number): Id<'CuePoint'> =>
  live.get(live.song, 'cue_points')[index] ?? refuse(`there is no cue point ${index}`)

interface Home {
  playhead: number
  marker: number
}

/** Live only toggles a cue at the playhead, so anywhere else this would add one. */
function deleteOnArrival(
  write: Writer,
  cue: Id<'CuePoint'>,
  time: number,
  home: Home,
  deadline: number,
): void {
  const { live } = write
  const { song } = live
  const possible = !live.fresh(song, 'is_playing') && live.fresh(song, 'cue_points').includes(cue)
  if (possible && Math.abs(live.fresh(song, 'current_song_time') - time) < 1e-4) {
    write.call(song, 'set_or_delete_cue')
    // The song may now be shorter.
    const end = live.fresh(song, 'song_length')
    write.set(song, 'current_song_time', Math.min(end, home.playhead))
    write.set(song, 'start_time', Math.min(end, home.marker))
  } else if (possible && Date.now() < deadline) {
    live.scheduler.after(POLL_MS, () =>
      unlessRefused(() => deleteOnArrival(write, cue, time, home, deadline)),
    )
  } else write.reply.fail(commands.deleteCue.address, 'Live did not stop at that cue point')
}

const skip =
  (way: 'prev' | 'next') =>
  ({ live }: Session): Action =>
    live.get(live.song, `can_jump_to_${way}_cue`) ? calling(live.song, `jump_to_${way}_cue`) : NOTHING

type CueCommand = `${'previous' | 'next' | 'goto' | 'play' | 'toggle' | 'rename' | 'delete'}Cue`

export const cueCommands = (playhead: Playhead): Pick<Handlers, CueCommand> => ({
  previousCue: skip('prev'),
  nextCue: skip('next'),
  gotoCue: ({ live }, index) => calling(cueAt(live, index), 'jump'),
  playCue({ live }, index) {
    const cue = cueAt(live, index)
    if (live.get(live.song, 'is_playing')) return calling(cue, 'jump')
    return inTurn(playhead.place(live.get(cue, 'time')), playhead.play())
  },
  toggleCue: ({ live }) => calling(live.song, 'set_or_delete_cue'),
  renameCue: ({ live }, name, index) => setting(cueAt(live, index), 'name', name),
  deleteCue({ live }, index) {
    const cue = cueAt(live, index)
    if (live.get(live.song, 'is_playing'))
      refuse('stop Live first: it can only delete a cue point at the playhead')
    const time = live.get(cue, 'time')
    const home = {
      playhead: live.get(live.song, 'current_song_time'),
      marker: live.get(live.song, 'start_time'),
    }
    return inTurn(calling(cue, 'jump'), (write) =>
      deleteOnArrival(write, cue, time, home, Date.now() + ARRIVAL_MS),
    )
  },
})
