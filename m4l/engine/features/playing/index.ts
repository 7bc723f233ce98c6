// Routes the device's MIDI output for the server, which plays the notes, and tells it the beat.
import type { routeFeature } from '../../../../protocol/table.ts'
import type { Pulse } from '../../../link/messages.ts'
import { Effect } from '../../live/effect.ts'
import type { Id, Routing } from '../../live/lom.ts'
import { refuse } from '../../refusal.ts'
import { midiOutput, ownLocation, takesMidi } from '../../set/devices.ts'
import { isMain, type Track } from '../../set/tracks.ts'
import { perClient } from '../../runtime/client-state.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { Reply } from '../../runtime/reply.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import { inTurn, NOTHING, type Action } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import { trackById } from '../../services/lookup.ts'

const [MONITOR_IN, MONITOR_OFF] = [0, 2]
/** How far the beat may stray from where the server expects it, in milliseconds. */
const DRIFT_MS = 25

export function playingEngine({
  live,
  switches,
}: Pick<Services, 'live' | 'switches'>): Feature<typeof routeFeature> {
  const watchersOf = perClient((reply) => {
    const watchers: Effect[] = []
    reply.onClose(() => watchers.forEach((watcher) => watcher.close()))
    return watchers
  })

  function routingTo(output: Id<'DeviceIO'>, track: Track): Routing {
    const name = live.get(track, 'name')
    const [choice, twin] = live
      .fresh(output, 'available_routing_types')
      .filter(({ display_name }) => display_name === name)
    if (twin) refuse(`Live lists two tracks as ${name}; rename one of them`)
    if (choice) return choice
    const home = ownLocation(live)?.track
    if (home === track) refuse('Handspan cannot play its own track; move the device to another')
    return home && isMain(live, home)
      ? refuse(
          `Live offers no MIDI route from Main to ${name}. If the track is new, try again; otherwise move the Handspan device to an audio track`,
        )
      : refuse(`Live offers no MIDI route to ${name} yet; try again in a moment`)
  }

  function pulseWatcher(reply: Reply): Effect {
    let told: Pulse | undefined
    return new Effect(live.scheduler, () => {
      const [tempo, playing] = [live.get(live.song, 'tempo'), live.get(live.song, 'is_playing')]
      const pulse = {
        tempo,
        playing,
        beat: playing ? live.get(live.song, 'current_song_time') : 0,
        at: Date.now(),
      }
      const strayed =
        told &&
        playing &&
        Math.abs(((pulse.beat - told.beat) * 60_000) / tempo - (pulse.at - told.at)) > DRIFT_MS
      if (told?.tempo !== tempo || told.playing !== playing || strayed) reply.aside({ pulse: (told = pulse) })
    })
  }

  /** Until the route, the arm or the client's rules change. The next note then asks again. */
  const granting =
    (output: Id<'DeviceIO'>, track: Track, { identifier }: Routing): Action =>
    ({ reply, session }) => {
      const watchers = watchersOf(reply)
      const end = (): void => watchers.splice(0).forEach((watcher) => watcher.close())
      const holds = (): boolean =>
        live.exists(track) &&
        mayUseTrack(session, track) &&
        live.get(output, 'routing_type')?.identifier === identifier &&
        (live.get(track, 'arm') || live.get(track, 'current_monitoring_state') === MONITOR_IN)
      end()
      reply.aside({ route: track, name: live.get(track, 'name') })
      const watcher = new Effect(live.scheduler, () => {
        if (holds()) return
        reply.aside({ route: 0, name: '' })
        live.scheduler.after(0, () => watchers.includes(watcher) && end())
      })
      watchers.push(watcher, pulseWatcher(reply))
    }

  return {
    commands: {
      playOn(session, _, id) {
        const track = trackById(session, id)
        if (!takesMidi(live, track)) refuse('notes need a MIDI track')
        if (live.get(track, 'is_frozen')) refuse('that track is frozen')
        const monitoring = live.get(track, 'current_monitoring_state')
        if (monitoring === MONITOR_OFF)
          refuse("that track's monitoring is off; set it to Auto in the channel strip")
        const output = midiOutput(live) || refuse('this version of Live gives Handspan no MIDI output')
        const wanted = routingTo(output, track)
        const there = live.fresh(output, 'routing_type')?.identifier === wanted.identifier
        const route: Action = (write) => {
          write.set(output, 'routing_type', wanted)
          const input = live
            .fresh(output, 'available_routing_channels')
            .find(({ display_name }) => display_name === 'Track In')
          if (input && live.fresh(output, 'routing_channel')?.identifier !== input.identifier)
            write.set(output, 'routing_channel', input)
        }
        const listens = monitoring === MONITOR_IN || live.get(track, 'arm')
        return inTurn(
          listens ? NOTHING : switches.arm(session, track, true, true),
          there ? NOTHING : route,
          granting(output, track, wanted),
        )
      },
    },
  }
}
