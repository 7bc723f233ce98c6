// A track's input, output and monitoring.
import type { CommandValue, TrackRoutings } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Routing } from '../../live/lom.ts'
import { refuse } from '../../refusal.ts'
import { canArm, isMain, type Track } from '../../set/tracks.ts'
import { setting, type Action } from '../../runtime/writer.ts'

const MEMBERS = {
  input: 'input_routing_type',
  inputChannel: 'input_routing_channel',
  output: 'output_routing_type',
  outputChannel: 'output_routing_channel',
} as const

type What = keyof typeof MEMBERS

const has = (live: Live, track: Track, what: What): boolean =>
  what.startsWith('input') ? canArm(live, track) : !isMain(live, track)

/** The lists name every track, so they are not observed, but read again when the tracks or a choice change. */
const choicesFor = (live: Live, track: Track, what: What): Routing[] =>
  live.memo(`${what} choices ${track}`, () => {
    live.get(live.song, 'tracks')
    live.get(track, what.startsWith('input') ? MEMBERS.input : MEMBERS.output)
    live.scheduler.beforeRead()
    const choices = live.fresh(track, `available_${MEMBERS[what]}s`)
    if (choices.length === 0 && !what.endsWith('Channel')) live.askAgain(`${what} ${track}`)
    return choices
  })

export function routingsOf(live: Live, track: Track): TrackRoutings {
  const routings: TrackRoutings = canArm(live, track)
    ? { monitoring: live.get(track, 'current_monitoring_state') }
    : {}
  for (const what of (Object.keys(MEMBERS) as What[]).filter((each) => has(live, track, each))) {
    const [choices, now] = [choicesFor(live, track, what), live.get(track, MEMBERS[what])]
    routings[what] = {
      choices: choices.map(({ display_name }) => display_name),
      chosen: choices.findIndex(({ identifier }) => identifier === now?.identifier),
    }
  }
  return routings
}

export function route(live: Live, track: Track, { what, index, name }: CommandValue<'trackRoute'>): Action {
  if (!has(live, track, what)) refuse('that track has no such routing')
  if (canArm(live, track) && live.get(track, 'is_frozen')) refuse('that track is frozen')
  const choice = live.fresh(track, `available_${MEMBERS[what]}s`)[index]
  return choice?.display_name === name
    ? setting(track, MEMBERS[what], choice)
    : refuse('the choices have changed since then; choose again')
}
