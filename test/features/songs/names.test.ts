import { expect, test } from 'vitest'
import { meaningOf, stretchesOf } from '../../../m4l/engine/features/songs/names.ts'

test.each([
  ['Night Bus {capo 2}', { kind: 'song', name: 'Night Bus', note: 'capo 2', stops: false }],
  [' >Verse ', { kind: 'section', name: 'Verse' }],
  ['>>  Chorus {twice} {loud}', { kind: 'section', name: 'Chorus', note: 'twice, loud' }],
  [' . Low  Tide', { kind: 'song', name: 'Low Tide', stops: true }],
  ['...And More', { kind: 'song', name: '...And More', stops: false }],
  ['.', { kind: 'stop' }],
  [' stop ', { kind: 'stop', stops: true }],
  ['AutoStop {tune}', { kind: 'stop' }],
  ['Stop Me', { kind: 'song', stops: false }],
  ['> Stop', { kind: 'section' }],
  ['song   End', { kind: 'end', stops: false }],
  [' * STOP', { kind: 'hidden' }],
  ['', { kind: 'song', name: '' }],
  ['Open {brace', { kind: 'song', name: 'Open {brace' }],
])('%j', (text, meaning) => expect(meaningOf(text)).toMatchObject(meaning))

test('songs are cut in time order, whatever the order of the list', () => {
  const marks = Object.entries({
    '. B': 16,
    '> Stray': -4,
    A: 0,
    '> Verse': 4,
    '* x': 6,
    'SONG END': 24,
    C: 32,
  })
  const songs = stretchesOf(
    marks.map(([name, time], id) => ({ id, name, time })),
    40,
  ).flatMap(({ song }) => song ?? [])
  expect(songs).toMatchObject([
    { name: 'A', start: 0, end: 16, stops: true, sections: [{ name: 'Verse', start: 4, end: 16 }] },
    { name: 'B', start: 16, end: 24, stops: false },
    { name: 'C', start: 32, end: 40 },
  ])
})
