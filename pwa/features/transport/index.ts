import { send, state } from '../../state/index.ts'
import type { Feature } from '../feature.ts'
import { TransportBar } from './bar.tsx'
import { TransportStrip } from './strip.tsx'

/** A take or an overdub that a tablet began has a key of its own. */
const recordsSession = (): boolean => !!state('sessionRecord') && !state('recordings')?.length

export const transport: Feature = {
  activities: () =>
    recordsSession()
      ? [
          {
            word: 'Record',
            label: 'End session record',
            needs: 'toggleSessionRecord',
            end: () => send('toggleSessionRecord'),
          },
        ]
      : [],
  topics: [{ topic: 'countIn' }],
  strip: { areas: 'transport', view: TransportStrip },
  unkept: ['countingIn'],
  bar: { areas: 'transport', view: TransportBar },
}
