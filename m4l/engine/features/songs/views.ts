// What the Songs page shows.
import { tidy } from '../../set/parameters.ts'
import type { View } from '../../runtime/view.ts'
import type { Follower } from './follower.ts'
import { sectionAt, stretchAt, type Section, type Song } from './names.ts'
import { placeIn, playingScene, progressIn } from './place.ts'
import { songAfter, type Setlist, type Show } from './setlist.ts'

const described = ({ id, name, note }: Section): Pick<Section, 'id' | 'name' | 'note'> => ({ id, name, note })
const beatsOf = ({ start, end }: Song): number => (end === Infinity ? 0 : end - start)

function showSong(view: View, { source, skipped }: Show, song: Song): void {
  view.show('song', [song.id], {
    ...described(song),
    beats: source === 'cues' ? beatsOf(song) : 0,
    stops: song.stops,
    skipped: skipped.has(song.id),
    sections: song.sections.map(described),
  })
}

export function listView(view: View, setlist: Setlist, [first, count]: readonly [number, number]): void {
  const { live } = view
  const { show } = setlist
  const { source, songs, order, skipped } = show
  const changed = order.some((song, i) => song !== songs[i] || skipped.has(song.id))
  const tempo = tidy(live.get(live.song, 'tempo'))
  view.show('songList', [], { source, ids: order.map(({ id }) => id), changed, tempo })
  const shown = order.slice(first, first + count)
  for (const song of shown) showSong(view, show, song)
  setlist.marks.observe(shown.map(({ id }) => id))
}

export function nowView(view: View, setlist: Setlist, follower: Follower): void {
  const { live } = view
  const { show } = setlist
  const place = placeIn(live, show)
  const stretch = stretchAt(show.stretches, place)
  const { song } = stretch
  const queued = follower.queued.get()?.id ?? 0
  const next = show.songs.find(({ id }) => id === queued) ?? songAfter(show, stretch)
  const scene = show.source === 'scenes' ? playingScene(live) : null
  view.show('songsNow', [], {
    song: song?.id ?? 0,
    section: (song && sectionAt(song, place)?.id) ?? 0,
    next: next?.id ?? 0,
    queued,
    playing: live.get(live.song, 'is_playing') && (show.source === 'cues' || scene !== null),
  })
  if (scene) {
    const progress = progressIn(live, scene.clip, live.get(scene.clip, 'playing_position'))
    view.show('songProgress', [], [tidy(progress[0]), tidy(progress[1])])
  } else if (song) view.show('songProgress', [], [tidy(place - song.start), beatsOf(song)])

  view.part(`songs ${song?.id} ${next?.id}`, (part) => {
    const both = setlist.show.songs.filter(({ id }) => id === song?.id || id === next?.id)
    for (const each of both) showSong(part, setlist.show, each)
    setlist.observe(both)
  })
}
