// Reads cue and scene names as AbleSet's users write them, and cuts the set into songs by them.
import type { Id } from '../../live/lom.ts'

export type MarkId = Id<'CuePoint'> | Id<'Scene'>

/** A cue point at its time in beats, or a scene at its row. */
export interface Mark {
  id: MarkId
  name: string
  time: number
}

export interface Section {
  id: MarkId
  name: string
  note: string
  start: number
  /** Infinity where the set does not say. */
  end: number
}

export interface Song extends Section {
  stops: boolean
  sections: Section[]
}

/** A song, or what lies between two. */
export interface Stretch {
  start: number
  end: number
  song: Song | null
  stops: boolean
}

interface Meaning {
  kind: 'hidden' | 'song' | 'section' | 'stop' | 'end'
  name: string
  note: string
  /** What comes before it stops here. */
  stops: boolean
}

const tidied = (text: string): string => text.replace(/\s+/g, ' ').trim()

export function meaningOf(text: string): Meaning {
  const notes = [...text.matchAll(/\{([^{}]*)\}/g)].map(([, note = '']) => tidied(note))
  const [, sign = '', name = ''] =
    /^(\*|>[ >]*|\.(?!\.))? ?(.*)$/.exec(tidied(text.replace(/\{[^{}]*\}/g, ' '))) ?? []
  const word = name.toUpperCase().replace(/ /g, '')
  const isStop = word === 'STOP' || word === 'AUTOSTOP' || (sign === '.' && word === '')
  const plain = isStop ? 'stop' : word === 'SONGEND' ? 'end' : 'song'
  const kind = sign === '*' ? 'hidden' : sign.startsWith('>') ? 'section' : plain
  return { kind, name, note: notes.filter(Boolean).join(', '), stops: kind === 'stop' || sign === '.' }
}

/** From before the first mark to the end, with no gap. `last` is where the set ends. */
export function stretchesOf(marks: readonly Mark[], last: number): Stretch[] {
  const stretches: Stretch[] = [{ start: -Infinity, end: Infinity, song: null, stops: false }]
  function endAt(time: number, stops: boolean): void {
    const stretch = Object.assign(stretches.at(-1) as Stretch, { end: time, stops })
    const { song } = stretch
    if (song) for (const part of [song, ...song.sections.slice(-1)]) part.end = time
    if (song) song.stops = stops
  }

  for (const { id, name: text, time } of [...marks].sort((a, b) => a.time - b.time)) {
    const { kind, name, note, stops } = meaningOf(text)
    const part = { id, name, note, start: time, end: Infinity }
    const sections = stretches.at(-1)?.song?.sections
    if (kind === 'section' && sections) {
      for (const before of sections.slice(-1)) before.end = time
      sections.push(part)
    }
    if (kind === 'hidden' || kind === 'section') continue
    endAt(time, stops)
    const song = kind === 'song' ? { ...part, stops: false, sections: [] } : null
    stretches.push({ start: time, end: Infinity, song, stops: false })
  }

  const final = stretches.at(-1) as Stretch
  if (final.song && last > (final.song.sections.at(-1) ?? final).start) {
    endAt(last, false)
    stretches.push({ start: last, end: Infinity, song: null, stops: false })
  }
  return stretches
}

/** The playhead can read a hair before the cue that it stands on. */
const HAIR = 1e-4

export const isWithin = ({ start, end }: Section, time: number): boolean =>
  start <= time + HAIR && time + HAIR < end

export const stretchAt = (stretches: readonly Stretch[], time: number): Stretch =>
  stretches.find(({ end }) => time + HAIR < end) as Stretch

export const sectionAt = (song: Song, time: number): Section | undefined =>
  song.sections.find((section) => isWithin(section, time))
