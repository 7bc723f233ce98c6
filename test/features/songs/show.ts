// A band's set: six songs, side by side where nothing parts them.
import * as b from '../../../m4l/sim/sets/builders.ts'

export const CUES = {
  One: 0,
  '> Verse': 8,
  '> Chorus': 16,
  'Skipped {too long}': 24,
  'Two {capo 2}': 40,
  '. Three': 56,
  '* check the fade': 60,
  'SONG END': 70.5,
  Four: 80,
  STOP: 96,
  Five: 104,
}

export const bandSet = (more = {}) =>
  b.song([b.track('Click'), b.track('Backing'), b.track('Vox')], {
    cue_points: Object.entries(CUES)
      .map(([name, time]) => b.cue(name, time))
      .reverse(),
    return_tracks: [b.track('A-Wedge'), b.track('B-Hall')],
    last_event_time: 120,
    ...more,
  })
