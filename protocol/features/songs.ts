// The songs of a show, from the set's cue points or its scenes.
import { arg, stripWindow } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

export interface Section {
  id: number
  name: string
  note: string
}

/** Its id is that of the cue point or scene that begins it. */
export interface Song extends Section {
  /** 0 where the set does not say. */
  beats: number
  /** While the order is followed, playback stops after it. */
  stops: boolean
  skipped: boolean
  sections: Section[]
}

export interface SongList {
  source: 'cues' | 'scenes'
  /** Tonight's order, with the skipped songs in it. */
  ids: number[]
  /** Whether it differs from the set's own order. */
  changed: boolean
  tempo: number
}

/** Ids, each 0 for none. */
export interface SongsNow {
  song: number
  section: number
  next: number
  /** The song that was tapped to come next, or the song or section that Live is about to jump to. */
  queued: number
  playing: boolean
}

export interface SongsRunning {
  following: boolean
  /** The name of the section that is looped; null if none is. */
  looping: string | null
}

const watchers = ['transport', 'songs'] as const

export const songsFeature = {
  commands: {
    songQueue: command(
      '/hs/song/{id}/queue',
      arg.flag,
      ['transport', 'play', 'clock', 'now'],
      'Makes a song the next, or with 0 no longer. While Live is stopped, it puts the playhead at its start.',
    ),
    songPlay: command(
      '/hs/song/{id}/play',
      arg.trigger,
      ['transport', 'play', 'clock', 'now'],
      'Plays a song or a section from its start; while Live plays, at the launch quantization.',
    ),
    songMove: command(
      '/hs/song/{id}/move',
      arg.int('place from 0'),
      ['transport', 'edit', 'set', 'ordered'],
      "Moves a song in tonight's order, which is saved in the set.",
    ),
    songSkip: command(
      '/hs/song/{id}/skip',
      arg.flag,
      ['transport', 'edit', 'set', 'ordered'],
      'Leaves a song out tonight, or not.',
    ),
    songsReset: command(
      '/hs/songs/reset',
      arg.trigger,
      ['transport', 'erase', 'set', 'ordered'],
      "Returns to the set's own order, with no song skipped.",
    ),
    songsFollow: command(
      '/hs/songs/follow',
      arg.flag,
      ['transport', 'play', 'clock', 'now'],
      'Has the device follow the order and stop where told, with or without clients. It is off whenever a set is opened.',
    ),
    sectionLoop: command(
      '/hs/songs/loop',
      arg.flag,
      ['transport', 'play', 'clock', 'now'],
      "Loops the section at the playhead with Live's loop, or lets it go and puts the loop back as it was.",
    ),
  },
  states: {
    songList: state('/hs/songs', out.json<SongList>('{source, ids, changed, tempo}'), "Tonight's order."),
    song: state(
      '/hs/song/{id}',
      out.json<Song>('{id, name, note, beats, stops, skipped, sections}'),
      'A song in the window, the one at the playhead, or the next.',
    ),
    songsNow: state(
      '/hs/songs/now',
      out.json<SongsNow>('{song, section, next, queued, playing}'),
      'Where the show is.',
    ),
    songProgress: state(
      '/hs/songs/progress',
      out.json<[number, number]>('[beats played, beats in all]'),
      'Of the song at the playhead, or of the longest clip in the scene that plays.',
      { every: 200 },
    ),
    songsRunning: state(
      '/hs/songs/running',
      out.json<SongsRunning>('{following, looping}'),
      'What the device does by itself.',
    ),
  },
  topics: {
    songs: topic(
      watchers,
      { window: stripWindow },
      'The songs `[first, count]` of `/hs/songs`, and where the show is.',
    ),
    songsRunning: topic(watchers, {}, 'Whether the order is followed or a section is looped.'),
  },
}
