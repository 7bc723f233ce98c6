import { state } from '../../state/index.ts'

/** Empty for none, or until it has come. */
export function titleOf(id: number | undefined): string {
  const song = id ? state('song', id) : undefined
  const unnamed = state('songList')?.source === 'scenes' ? 'Unnamed scene' : 'Unnamed song'
  return song ? song.name || unnamed : ''
}

/** As minutes and seconds, at the present tempo. */
export function clock(beats: number): string {
  const seconds = Math.max(0, Math.ceil((beats * 60) / (state('songList')?.tempo ?? 120) - 0.01))
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`
}
