import type { Help } from '../feature.ts'

export const HELP: Help = [
  ['Tap a song', 'Queues it. While Live is stopped, the playhead goes to its start.'],
  ['The large key', 'Plays the song that is ready, or goes to the queued one on the next bar.'],
  ['Tap a section', 'Goes there on the next bar. Loop repeats the section that is playing.'],
  [
    'Follow the order',
    'Handspan takes each song in turn and stops where told, even with every tablet asleep.',
  ],
  ['Edit', 'Moves songs and skips them. The order is saved in the set.'],
  [
    'Names of cue points',
    '“> Verse” is a section and “{capo 2}” a note. STOP or a leading dot stops, SONG END ends a song, and * hides a cue.',
  ],
]
