import { LIMITS } from '../../../../../protocol/table.ts'
import { key, type Key } from '../fields.ts'
import type { Part } from './part.ts'

const songs = {
  area: 'transport',
  schema: key,
  items: String,
  keysOf: (song: Key) => [song],
  problem: ({ length }: Key[]) =>
    length > LIMITS.songs && `at most ${LIMITS.songs} songs can be moved or skipped`,
} as const

/** The songs that come first. Any others follow in the set's own order. */
export const songOrder: Part<Key> = { ...songs, describe: () => 'Change the order of the songs' }

export const skippedSongs: Part<Key> = {
  ...songs,
  describe: (_, after) => (after ? 'Skip a song' : 'Bring a song back'),
}
