// What a client sees of gesture loops, and asks of them.
import type { loopsFeature } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import { sequence } from '../../set/lists.ts'
import { comingMetre } from '../../set/time.ts'
import type { Feature } from '../../runtime/feature.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import { inTurn } from '../../runtime/writer.ts'
import type { MappedSlot } from '../../services/slot-range.ts'
import { slotsIn } from '../../services/slots.ts'
import type { StoredLoop, StoredSlot } from '../../services/stored/contents.ts'
import { loopId, Loops, type LoopServices } from './loops.ts'
import { Recording } from './recording.ts'

const OUTLINE_POINTS = 64

const outlineOf = ({ points }: StoredLoop): number[] =>
  sequence(0, OUTLINE_POINTS).map(
    (i) => Math.round((points[Math.floor((i * points.length) / OUTLINE_POINTS)] ?? 0) / 10) / 100,
  )

export function loopsEngine(services: LoopServices): Feature<typeof loopsFeature> {
  const { slots, store } = services
  const loops = new Loops(services)

  function showLoop(view: View, slot: number): void {
    const stored = slots.visible(view.session, slot)
    if (!stored) return
    const recording = loops.recordings.get().find((candidate) => candidate.holds(stored))
    if (recording) {
      const { bars, beats, begun } = recording
      view.show('gestureLoop', [slot], {
        status: begun.get() ? 'recording' : 'waiting',
        bars,
        beats,
        start: 0,
        outline: [],
      })
    } else if (stored.loop) {
      const { bars, beats, start } = stored.loop
      const status = loops.players.get().has(loopId(stored)) ? 'playing' : 'stopped'
      view.show('gestureLoop', [slot], { status, bars, beats, start, outline: outlineOf(stored.loop) })
    }
  }

  /** What runs on the tracks that this client may use. */
  function running(session: Session): { playing: string[]; recording: Recording[] } {
    const usable = (slot: MappedSlot | null): boolean =>
      slot !== null && mayUseTrack(session, slot.location.track)
    return {
      playing: [...loops.players.get().keys()].filter((id) => usable(loops.slotOf(id))),
      recording: loops.recordings.get().filter((recording) => recording.slots()?.every(usable)),
    }
  }

  /** What this client sees of the slot and its X-Y partner. */
  const seenOfPad = (session: Session, slot: number): StoredSlot[] =>
    slots.padOf(slot).flatMap((member) => slots.visible(session, member) ?? [])

  /** Half a pad will do. With neither half, the refusal says what is wrong with the slot. */
  function padSlots(session: Session, slot: number): MappedSlot[] {
    const mapped = seenOfPad(session, slot).flatMap((stored) => slots.mapped(stored) ?? [])
    return mapped.length > 0 ? mapped : [slots.requireMapped(session, slot)]
  }

  function halt(pad: StoredSlot[]): void {
    for (const stored of pad) {
      loops.stop(loopId(stored))
      loops.abandon((recording) => recording.holds(stored))
    }
  }

  return {
    commands: {
      loopRecord(session, bars, slot) {
        const recorded = padSlots(session, slot)
        const metre = comingMetre(session.live)
        return (write) => {
          const recording = new Recording(services, write, recorded, bars, metre)
          halt(recorded.map(({ stored }) => stored))
          loops.record(recording)
        }
      },
      loopPlay(session, plays, slot) {
        const pad = padSlots(session, slot).map(({ stored }) => stored)
        const looped = pad.filter(({ loop }) => loop)
        if (plays && looped.length === 0) refuse(`slot ${slot} has no loop`)
        return (write) => {
          halt(pad)
          if (plays) for (const stored of looped) loops.play(write, stored)
        }
      },
      loopClear(session, _, slot) {
        const pad = slots.padOf(slot)
        if (!slots.stored(slot)) refuse(`slot ${slot} is empty`)
        const seen = seenOfPad(session, slot)
        return inTurn(
          () => halt(seen),
          store.editing((contents) => ({
            slots: contents.slots.map((stored, i) =>
              stored && pad.includes(i + 1) ? { ...stored, loop: undefined } : stored,
            ),
          })),
        )
      },
      loopsStop(session) {
        const { playing, recording } = running(session)
        return () => {
          for (const id of playing) loops.stop(id)
          loops.abandon((other) => recording.includes(other))
        }
      },
    },
    topics: {
      loops(view, asked) {
        for (const slot of slotsIn(asked().window, asked().more))
          view.part(slot, (part) => showLoop(part, slot))
      },
      loopCount(view) {
        const { playing, recording } = running(view.session)
        view.show('loopsPlaying', [], playing.length + recording.length)
      },
    },
  }
}
