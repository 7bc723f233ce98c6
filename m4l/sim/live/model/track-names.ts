// Live numbers default track names by position, and puts a letter before every return's name.

const letterOf = (index: number): string => `${String.fromCharCode(65 + index)}-`

/** A name that begins with the track's own number, as in "2-Bass" or "2 Bass", is taken to follow it. */
export const renumbered = (name: string, from: number, to: number): string =>
  name.replace(new RegExp(`^${from + 1}(?=[- ])`), String(to + 1))

export const lettered = (name: string, index: number): string => letterOf(index) + name

/** For a name that may have a letter already, as one in a set file has. */
export const relettered = (name: string, index: number): string =>
  lettered(name.replace(/^[A-L]-/, ''), index)
