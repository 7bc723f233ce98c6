// Cue points.
import { commands } from '../../../../protocol/table.ts'
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { mapAll } from '../../live/signals.ts'
import { formatBeats } from '../../set/time.ts'
import { refuse } from '../../refusal.ts'

/** The playhead can reach a cue a moment after the jump. */
const ARRIVAL_MS = 1000
const POLL_MS = 20

const cueAt = (live: Live, index: number): Id<'CuePoint'> =>
  live.get(live.song, 'cue_points')[index] ?? refuse(`there is no cue point ${index}`)

export function cuesView(view: View): void {
  const { live } = view
  const cues = mapAll(live.get(live.song, 'cue_points'), (cue, idx) => {
    const time = live.get(cue, 'time')
    return { idx, name: live.get(cue, 'name'), time, disp: formatBeats(live, time, 1) }
  })
  view.show('cues', [], cues)
}

/** Live only toggles a cue at the playhead, so anywhere else this would add one. */
function deleteOnArrival(
  session: Session,
  cue: Id<'CuePoint'>,
  time: number,
  home: number,
  deadline: number,
): void {
  const { live } = session
  const { song } = live
  const possible = !live.fresh(song, 'is_playing') && live.fresh(song, 'cue_points').includes(cue)
  if (possible && Math.abs(live.fresh(song, 'current_song_time') - time) < 1e-4) {
    live.call(song, 'set_or_delete_cue')
    live.set(song, 'current_song_time', home)
  } else if (possible && Date.now() < deadline) {
    live.scheduler.after(POLL_MS, () => deleteOnArrival(session, cue, time, home, deadline))
  } else session.fail(commands.deleteCue.address, 'Live did not stop at that cue point')
}

function skip(way: 'prev' | 'next'): (session: Session) => void {
  return ({ live }) => {
    if (live.get(live.song, `can_jump_to_${way}_cue`)) live.call(live.song, `jump_to_${way}_cue`)
  }
}

export const cueHandlers = {
  previousCue: skip('prev'),
  nextCue: skip('next'),
  gotoCue: ({ live }, index) => live.call(cueAt(live, index), 'jump'),
  playCue({ live }, index) {
    const playing = live.get(live.song, 'is_playing')
    live.call(cueAt(live, index), 'jump')
    if (!playing) live.call(live.song, 'start_playing')
  },
  toggleCue: ({ live }) => live.call(live.song, 'set_or_delete_cue'),
  renameCue: ({ live }, name, index) => live.set(cueAt(live, index), 'name', name),
  deleteCue(session, index) {
    const { live } = session
    const cue = cueAt(live, index)
    if (live.get(live.song, 'is_playing'))
      refuse('stop Live first: it can only delete a cue point at the playhead')
    const [time, home] = [live.get(cue, 'time'), live.get(live.song, 'current_song_time')]
    live.call(cue, 'jump')
    deleteOnArrival(session, cue, time, home, Date.now() + ARRIVAL_MS)
  },
} satisfies SomeHandlers
