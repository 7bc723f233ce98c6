// The Notes page: the selected clip, its notes and its settings.
import type { NewNote, Note, notesFeature, NoteTarget } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import { clipIn, playingClip, slotAt } from '../../set/cells.ts'
import { drumRackOn, instrumentOn, padsOf, takesMidi } from '../../set/devices.ts'
import { sequence } from '../../set/lists.ts'
import { locateAny } from '../../set/location.ts'
import { tidy } from '../../set/parameters.ts'
import { barLength } from '../../set/time.ts'
import { kindOf } from '../../set/tracks.ts'
import type { Feature } from '../../runtime/feature.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import type { Session } from '../../runtime/session.ts'
import type { View } from '../../runtime/view.ts'
import { calling, inTurn, setting, type Action } from '../../runtime/writer.ts'
import {
  cellById,
  cellOfClip,
  finishedClip,
  midiClipIn,
  requireUnfrozen,
  rowOf,
  sceneAt,
  type CellPlace,
} from '../../services/cells.ts'
import { chosenId } from '../../services/choices.ts'
import type { Services } from '../../services/index.ts'
import { chainById } from '../../services/lookup.ts'
import { showCell } from '../../services/show-cell.ts'
import { showHeader } from '../../services/show.ts'
import { addNotes, changeNotes, copyNotes, fitted, inLiveTerms, removeNotes } from './editing.ts'
import { EARLIEST, EVERYTHING, notesInBlock, remember, type Clip, type LiveNote } from './reading.ts'
import { changeSettings, factsOf } from './settings.ts'

const shown = ({ note_id, pitch, start_time, duration, velocity, probability = 1, mute }: LiveNote): Note => [
  note_id,
  pitch,
  start_time,
  duration,
  tidy(velocity),
  tidy(probability),
  mute ? 1 : 0,
]

export function notesEngine({
  live,
  focus,
  choices,
  drags,
}: Pick<Services, 'live' | 'focus' | 'choices' | 'drags'>): Feature<typeof notesFeature> {
  const ownScene = choices.declare('scene', chosenId<'Scene'>(), 0, () => 0)
  const editable = (session: Session, id: number): Clip => midiClipIn(live, cellOfClip(session, id))

  function requireEmpty(cell: CellPlace, midi: boolean): void {
    if (kindOf(live, cell.track) !== 'track' || takesMidi(live, cell.track) !== midi)
      refuse(`that needs ${midi ? 'a MIDI' : 'an audio'} track`)
    if (clipIn(live, cell.slot)) refuse('that slot has a clip already')
    requireUnfrozen(live, cell)
  }

  /** Live makes two undo steps of it, which the app's Undo takes back as one. */
  function withFirstNotes(cell: CellPlace, notes: NewNote[]): Action {
    requireEmpty(cell, true)
    const bar = barLength(live)
    const bars = Math.max(1, ...notes.map(({ start }) => Math.floor(start / bar + 1e-6) + 1))
    const added = fitted(notes.map(inLiveTerms) as LiveNote[], [])
    return (write) => {
      write.call(cell.slot, 'create_clip', bars * bar)
      const clip = live.fresh(cell.slot, 'clip') || refuse('Live made no clip')
      write.call(clip, 'add_new_notes', { notes: added })
      drags.pair(() =>
        locateAny(live, clip) ? notesInBlock(live, clip, 0).length + notesInBlock(live, clip, 1).length : -1,
      )
    }
  }

  /** Null for one that is gone, or that this client may not use. */
  function usableClip({ session }: View, id: number): Clip | null {
    const location = locateAny(live, id)
    return location?.member === 'clip' && mayUseTrack(session, location.track) ? (id as Clip) : null
  }

  function targetView(view: View): void {
    const { session } = view
    const track = focus.track(session)
    if (!track) return
    const scenes = live.get(live.song, 'scenes')
    const chosen = focus.followsLive(session) ? live.get(live.view, 'selected_scene') : ownScene.get(session)
    const row = Math.max(0, scenes.indexOf(chosen as (typeof scenes)[number]))
    const plain = kindOf(live, track) === 'track'
    const [scene, slot] = [sceneAt(live, row), plain ? slotAt(live, track, row) : undefined]
    const takes: NoteTarget['takes'] = plain ? (takesMidi(live, track) ? 'midi' : 'audio') : 'none'
    const frozen = plain && live.get(track, 'is_frozen')
    const hasInstrument = takes === 'midi' && instrumentOn(live, track) !== 0
    view.show('noteTarget', [], {
      track,
      scene,
      row,
      clip: slot ? clipIn(live, slot) : 0,
      takes,
      frozen,
      hasInstrument,
    })
    view.show('scenes', [], [...scenes])
    showHeader(view, track)
    if (slot) showCell(view, { track, row, slot }, scene)
    view.part(`pads ${track}`, (part) => {
      const rack = takesMidi(live, track) && drumRackOn(live, track)
      if (rack) part.show('drumPads', [track], padsOf(live, rack))
    })
  }

  function scaleView(view: View): void {
    const { song } = live
    view.show('scale', [], {
      root: live.get(song, 'root_note'),
      name: live.get(song, 'scale_name'),
      intervals: live.get(song, 'scale_intervals'),
    })
  }

  return {
    commands: {
      cellNew(session, bars, track, scene) {
        const cell = cellById(session, track, scene)
        requireEmpty(cell, true)
        return calling(cell.slot, 'create_clip', bars * barLength(live))
      },
      cellAddNotes(session, notes, track, scene) {
        const cell = cellById(session, track, scene)
        return clipIn(live, cell.slot)
          ? addNotes(live, midiClipIn(live, cell), notes)
          : withFirstNotes(cell, notes)
      },
      cellCopy(session, to, track, scene) {
        const [source, target] = [cellById(session, track, scene), cellById(session, to.track, to.scene)]
        requireEmpty(target, live.get(finishedClip(live, source), 'is_midi_clip'))
        return inTurn(calling(source.slot, 'duplicate_clip_to', ['id', target.slot]), ({ reply }) =>
          reply.emit('made', [], to),
        )
      },
      notesAdd: (session, notes, id) => addNotes(live, editable(session, id), notes),
      notesChange: (session, changes, id) => changeNotes(live, editable(session, id), changes),
      notesCopy: (session, { ids, later }, id) => copyNotes(live, editable(session, id), ids, later),
      notesRemove: (session, ids, id) => removeNotes(live, editable(session, id), ids),
      notesClear: (session, _, id) =>
        calling(editable(session, id), 'remove_notes_extended', 0, 128, EARLIEST, EVERYTHING),
      clipSet: (session, settings, id) =>
        changeSettings(live, finishedClip(live, cellOfClip(session, id)), settings),
      sceneSelect(session, _, id) {
        const scene = sceneAt(live, rowOf(live, id))
        return focus.followsLive(session)
          ? setting(live.view, 'selected_scene', scene)
          : ({ reply }) => ownScene.set(reply, scene)
      },
      chainMute: (session, on, id) => setting(chainById(session, id).id, 'mute', on),
      chainSolo: (session, on, id) => setting(chainById(session, id).id, 'solo', on),
    },
    topics: {
      noteTarget: (view) => view.parts({ target: targetView, scale: scaleView }),
      clip(view, asked) {
        const clip = usableClip(view, asked().id)
        if (!clip) return
        view.show('clip', [clip], factsOf(live, clip))
        view.part('position', (part) => {
          const track = locateAny(live, clip)?.track
          if (track && playingClip(live, track) === clip)
            part.show('clipPosition', [clip], tidy(live.get(clip, 'playing_position')))
        })
      },
      notes(view, asked) {
        const { id, window } = asked()
        const clip = usableClip(view, id)
        if (!clip || !live.get(clip, 'is_midi_clip')) return
        for (const block of sequence(...window)) {
          view.part(block, (part) => {
            const notes = notesInBlock(live, clip, block)
            remember(clip, block, notes)
            part.show('notes', [clip, block], notes.map(shown))
          })
        }
      },
    },
  }
}
