import type { Help } from '../feature.ts'

export const HELP: Help = [
  ['Stage lock', 'Bars deleting, remapping and renaming. Stop then takes a hold.'],
  ['Pair a tablet', 'Shows the code that another tablet or phone scans.'],
]
