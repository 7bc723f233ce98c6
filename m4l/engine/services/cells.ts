// From a cell or scene that a client names, by place or by id, to Live's objects.
import type { Live } from '../live/live.ts'
import type { Id } from '../live/lom.ts'
import { refuse } from '../refusal.ts'
import { clipIn, slotAt, type Slot } from '../set/cells.ts'
import { kindOf, type Track } from '../set/tracks.ts'
import type { Session } from '../runtime/session.ts'
import { columnsOf, trackById } from './lookup.ts'
import { locateAny } from '../set/location.ts'
import { calling, type Action } from '../runtime/writer.ts'

export type Scene = Id<'Scene'>

export interface CellPlace {
  track: Track
  row: number
  slot: Slot
}

export const columnAt = (session: Session, index: number): Track =>
  columnsOf(session)[index] ?? refuse(`there is no track ${index}`)

export function columnById(session: Session, id: number): Track {
  const track = trackById(session, id)
  if (!['track', 'group'].includes(kindOf(session.live, track))) refuse('that track holds no clips')
  return track
}

export const sceneAt = (live: Live, row: number): Scene =>
  live.get(live.song, 'scenes')[row] ?? refuse(`there is no scene ${row}`)

export function rowOf(live: Live, scene: number): number {
  const row = live.get(live.song, 'scenes').indexOf(scene as Scene)
  return row >= 0 ? row : refuse('there is no scene there any more')
}

const place = (live: Live, track: Track, row: number): CellPlace => ({
  track,
  row,
  slot: slotAt(live, track, row) ?? refuse(`there is no scene ${row}`),
})

export const cellByPlace = (session: Session, column: number, row: number): CellPlace =>
  place(session.live, columnAt(session, column), row)

export const cellById = (session: Session, track: number, scene: number): CellPlace =>
  place(session.live, columnById(session, track), rowOf(session.live, scene))

export const requireClip = (live: Live, { slot }: CellPlace): Id<'Clip'> =>
  clipIn(live, slot) || refuse('that slot has no clip')

export function requireUnfrozen(live: Live, { track }: CellPlace): void {
  if (live.get(track, 'is_frozen')) refuse('that track is frozen')
}

/** A take is still growing, and Live refuses to change or copy it. */
export function finishedClip(live: Live, cell: CellPlace): Id<'Clip'> {
  const clip = requireClip(live, cell)
  requireUnfrozen(live, cell)
  if (live.get(clip, 'is_recording') && !live.get(clip, 'is_overdubbing'))
    refuse('that clip is still being recorded; wait until the take has ended')
  return clip
}

export function midiClipIn(live: Live, cell: CellPlace): Id<'Clip'> {
  const clip = finishedClip(live, cell)
  return live.get(clip, 'is_midi_clip') ? clip : refuse('that needs a MIDI clip')
}

export function deleteClip(live: Live, cell: CellPlace): Action {
  requireClip(live, cell)
  requireUnfrozen(live, cell)
  return calling(cell.slot, 'delete_clip')
}

/** For views and releases: undefined where a command would refuse. It does not ask the client's rules. */
export function slotById(live: Live, track: number, scene: number): Slot | undefined {
  const row = live.get(live.song, 'scenes').indexOf(scene as Scene)
  return live.get(live.song, 'tracks').includes(track as Track)
    ? slotAt(live, track as Track, row)
    : undefined
}

export function cellOfClip(session: Session, id: number): CellPlace {
  const { live } = session
  const location = locateAny(live, id)
  if (location?.member !== 'clip') refuse('there is no clip there any more')
  const track = trackById(session, location.track)
  const slot = location.steps[1]?.id as Slot
  return { track, slot, row: live.get(track, 'clip_slots').indexOf(slot) }
}
