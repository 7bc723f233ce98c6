// An action on a page, lit with Live's state.
import type { OwnAction, ShownAction, TransportKey } from '../../../../protocol/table.ts'
import type { Live } from '../../live/live.ts'
import type { Id } from '../../live/lom.ts'
import { isStopping, playingClip, progressOf, type Slot } from '../../set/cells.ts'
import { canArm, isMain, kindOf, type Track } from '../../set/tracks.ts'
import { mayUseTrack } from '../../runtime/rules.ts'
import type { View } from '../../runtime/view.ts'
import type { Scene } from '../../services/cells.ts'
import type { Services } from '../../services/index.ts'
import { showCell } from '../../services/show-cell.ts'
import type { Contents, StoredAction } from '../../services/stored/contents.ts'
import type { Target } from '../../services/stored/references.ts'
import { playingRows } from '../../set/cells.ts'

type Facts = Pick<ShownAction, 'name' | 'color'> & Partial<ShownAction>
type ObjectKind = Extract<StoredAction['does'], { target: string }>['kind']

const KEYS: Record<
  TransportKey,
  [name: string, lit?: 'is_playing' | 'record_mode' | 'session_record' | 'metronome' | 'loop']
> = {
  play: ['Play', 'is_playing'],
  resume: ['Continue', 'is_playing'],
  stop: ['Stop'],
  record: ['Record', 'record_mode'],
  sessionRecord: ['Session record', 'session_record'],
  metronome: ['Metronome', 'metronome'],
  loop: ['Loop', 'loop'],
  tap: ['Tap tempo'],
}

const litIf = (on: boolean): ShownAction['lit'] => (on ? 'on' : undefined)

function ownFacts(live: Live, { snapshots, pages }: Contents, does: OwnAction): Facts {
  if (does.kind === 'stopAll') return { name: 'Stop all', color: null }
  if (does.kind === 'transport') {
    const [name, member] = KEYS[does.key]
    return { name, color: null, lit: litIf(member !== undefined && live.get(live.song, member)) }
  }
  if (does.kind === 'page') {
    const page = pages.find(({ id }) => id === does.page)
    return page ? { name: page.name, color: page.color } : { name: 'Page', color: null, status: 'missing' }
  }
  const names = does.kind === 'morph' ? does.snapshots : [does.snapshot]
  const stored = names.every((name) => snapshots.some((snapshot) => snapshot.name === name))
  return { name: names.join(' to '), color: null, status: stored ? 'mapped' : 'missing' }
}

function sceneFacts(live: Live, scene: Scene): Facts {
  const row = live.get(live.song, 'scenes').indexOf(scene)
  const lit = live.get(scene, 'is_triggered')
    ? 'waiting'
    : litIf(playingRows(live).some(([, playing]) => playing === row))
  return {
    name: live.get(scene, 'name') || `Scene ${row + 1}`,
    color: live.get(scene, 'color') || null,
    id: scene,
    lit,
  }
}

function clipFacts(view: View, { id, location }: Target): Facts | null {
  const { live } = view
  const [clip, { track }, slot] = [id as Id<'Clip'>, location, location.steps[1]?.id as Slot]
  const row = live.get(track, 'clip_slots').indexOf(slot)
  const scene = live.get(live.song, 'scenes')[row]
  if (!scene) return null
  showCell(view, { track, row, slot }, scene)
  view.part(`progress ${track} ${clip}`, (part) => {
    if (playingClip(live, track) === clip && !live.get(clip, 'is_recording'))
      part.show('progress', [track], progressOf(live, clip))
  })
  return {
    name: live.get(clip, 'name'),
    where: live.get(track, 'name'),
    color: live.get(clip, 'color'),
    id: track,
    scene,
  }
}

function trackFacts(live: Live, kind: 'stop' | 'mute' | 'solo' | 'arm', track: Track): Facts | null {
  const hasClips = ['track', 'group'].includes(kindOf(live, track))
  if (isMain(live, track) || (kind === 'arm' && !canArm(live, track)) || (kind === 'stop' && !hasClips))
    return null
  const lit =
    kind === 'stop' ? (isStopping(live, track) ? 'waiting' : undefined) : litIf(live.get(track, kind))
  return { name: live.get(track, 'name'), color: live.get(track, 'color'), id: track, lit }
}

/** Null for what an imported file has wrongly named. */
function objectFacts(view: View, kind: ObjectKind, target: Target): Facts | null {
  const { live } = view
  const { id, location } = target
  if (kind === 'clip') return location.member === 'clip' ? clipFacts(view, target) : null
  if (kind === 'scene') return location.member === 'scenes' ? sceneFacts(live, id as Scene) : null
  if (kind !== 'cue') return /tracks$/.test(location.member) ? trackFacts(live, kind, id as Track) : null
  return location.member === 'cue_points'
    ? { name: live.get(id as Id<'CuePoint'>, 'name'), color: null, id }
    : null
}

export function actionView(
  view: View,
  { store, references }: Pick<Services, 'store' | 'references'>,
  slot: number,
): void {
  const { live, session } = view
  const { contents } = store
  const action = contents.actions[slot - 1]
  if (!action) return
  const { does, name, color } = action
  const show = (facts: Facts): void =>
    view.show('slotAction', [slot], {
      does: 'target' in does ? { kind: does.kind } : does,
      status: 'mapped',
      ...facts,
      name: name ?? facts.name,
      color: color ?? facts.color,
      own: { name, color },
    })
  if (!('target' in does)) return show(ownFacts(live, contents, does))
  const target = references.target(does.target)
  const onTrack = does.kind !== 'scene' && does.kind !== 'cue'
  // Nobody can say whose track a missing one was on.
  if (session.rules.tracks && onTrack && !(target && mayUseTrack(session, target.location.track))) return
  const facts = target && objectFacts(view, does.kind, target)
  if (facts)
    references.noteNames(does.target, {
      name: facts.name,
      color: facts.color ?? 0,
      ...(facts.where && { track: facts.where }),
    })
  const last = references.names(does.target)
  const status = references.isSearching(does.target) ? 'searching' : 'missing'
  show(
    facts ?? {
      name: last.name,
      where: does.kind === 'clip' ? last.track : undefined,
      color: last.color || null,
      status,
    },
  )
}
