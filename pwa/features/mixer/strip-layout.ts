// Which parts of a strip there is room for. The name, the volume, M and S always stay.
import { clamp } from '../../ui/clamp.ts'

/** In pixels: a row of keys or a small fader. */
export const ROW = 47
const NAME_AND_MUTE = 51 + ROW
/** The volume's height: the least at all, and with its value above it. */
const LEAST_VOLUME = 60
const LEAST_WITH_VALUE = 110
/** The strip's height: for pan and arm, and before it has room for more than one send. */
const LEAST_FULL = 380
const WITHOUT_SENDS = 430
const MOST_SENDS = 6

export interface StripLayout {
  /** How many sends show at once. They take turns when all would leave the volume too little travel. */
  sends: number
  sides: boolean
  panAndArm: boolean
  value: boolean
}

export function layOutStrip(height: number, sendCount: number, crossfader: boolean): StripLayout {
  const room = height - WITHOUT_SENDS - (crossfader ? ROW : 0)
  const turns = Math.ceil(sendCount / clamp(Math.floor(room / ROW), 1, MOST_SENDS)) || 1
  let volume = height - NAME_AND_MUTE
  const take = (rows: number): boolean => {
    const fits = volume - rows * ROW >= LEAST_VOLUME
    if (fits) volume -= rows * ROW
    return fits
  }
  const sends = Math.ceil(sendCount / turns)
  return {
    sends: take(sends) ? sends : 0,
    sides: crossfader && take(1),
    panAndArm: height > LEAST_FULL && take(2),
    value: volume >= LEAST_WITH_VALUE,
  }
}
