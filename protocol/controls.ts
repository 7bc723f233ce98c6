// How a control looks and where it stands, for every feature that shows one.

/** 0 none, 1 playing, 2 overridden. */
export type Automation = 0 | 1 | 2

/** Where a control stands: its position from 0 to 1, Live's text for it, and its automation. */
export type Level = [position: number, text: string, automation: Automation]

/** Why Live will not let a parameter move. */
export const STUCK = {
  frozen: 'that track is frozen',
  macro: 'a macro or another device controls that parameter',
  controlled: 'another device controls that parameter',
  inactive: 'that send is disabled; enable it from its menu in Live',
} as const
export type Stuck = keyof typeof STUCK

/** What a control looks like. */
export interface Control {
  name: string
  /** 0 when continuous. Step `i` is at position `i / (steps - 1)`. */
  steps: number
  items: string[]
  /** The position that the fill grows from: above 0 for a bipolar range. */
  origin: number
  /** False while Live will not let it move, and `stuck` then says why. */
  enabled: boolean
  stuck?: Stuck
  /** The position of 0 dB, on a mixer's volume. */
  unity?: number
}

export interface DrumPad {
  note: number
  name: string
  color: number
  chain: number
  mute: boolean
  solo: boolean
}
