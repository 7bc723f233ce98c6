// What a client sees of gesture loops, and asks of them.
import type { SomeHandlers } from '../../runtime/commands.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import { sequence } from '../../set/lists.ts'
import { refuse } from '../../refusal.ts'
import { Store } from '../../services/stored/store.ts'
import { isCapped } from '../controls/write.ts'
import { mappedSlot, padOf, requireMapped, storedSlot, type MappedSlot } from '../slots/slot.ts'
import { loopId, Loops } from './loops.ts'
import { Recording } from './recording.ts'
import { requireAllTracks } from '../../runtime/rules.ts'

const OUTLINE_POINTS = 64

export function showLoop(view: View, slot: number): void {
  const { engine } = view.session
  const stored = storedSlot(engine, slot)
  if (!stored) return
  const loops = engine.own(Loops)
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
    const { bars, beats, start, points } = stored.loop
    const outline = sequence(0, OUTLINE_POINTS).map(
      (i) => Math.round((points[Math.floor((i * points.length) / OUTLINE_POINTS)] ?? 0) / 10) / 100,
    )
    const status = loops.players.get().has(loopId(stored)) ? 'playing' : 'stopped'
    view.show('gestureLoop', [slot], { status, bars, beats, start, outline })
  }
}

export function loopCountView(view: View): void {
  const loops = view.session.engine.own(Loops)
  view.show('loopsPlaying', [], loops.players.get().size + loops.recordings.get().length)
}

/** The slot, which must be mapped, and its partner if that is. */
function padSlots(session: Session, slot: number): MappedSlot[] {
  const { engine } = session
  requireMapped(session, slot)
  return padOf(engine, slot)
    .filter((member) => mappedSlot(engine, storedSlot(engine, member)))
    .map((member) => requireMapped(session, member))
}

function halt({ engine }: Session, slot: number): void {
  const loops = engine.own(Loops)
  for (const stored of padOf(engine, slot).map((member) => storedSlot(engine, member))) {
    if (!stored) continue
    loops.stop(loopId(stored))
    loops.abandon((recording) => recording.holds(stored))
  }
}

export const loopHandlers = {
  loopRecord(session, bars, slot) {
    const { engine } = session
    const recording = new Recording(engine, padSlots(session, slot), bars, isCapped(session))
    halt(session, slot)
    engine.own(Loops).record(recording)
  },
  loopPlay(session, plays, slot) {
    const looped = padSlots(session, slot).filter(({ stored }) => stored.loop)
    if (plays && looped.length === 0) refuse(`slot ${slot} has no loop`)
    halt(session, slot)
    if (plays) for (const { stored } of looped) session.engine.own(Loops).play(stored, isCapped(session))
  },
  loopClear(session, _, slot) {
    const { engine } = session
    requireAllTracks(session)
    const pad = padOf(engine, slot)
    if (!storedSlot(engine, slot)) refuse(`slot ${slot} is empty`)
    halt(session, slot)
    engine.own(Store).edit(({ slots }) => ({
      slots: slots.map((stored, i) =>
        stored && pad.includes(i + 1) ? { ...stored, loop: undefined } : stored,
      ),
    }))
  },
  loopsStop({ engine }) {
    const loops = engine.own(Loops)
    for (const id of loops.players.peek().keys()) loops.stop(id)
    loops.abandon(() => true)
  },
} satisfies SomeHandlers
