// Watching the device's own traffic.
import { arg } from '../arguments.ts'
import { command, out, state } from '../declare.ts'

/** One message, out of its bundle or batch. */
export interface Traffic {
  /** Unix milliseconds. */
  time: number
  /** Its number, transport and address, such as `3 udp 192.168.1.20`. */
  client: string
  /** As the device sees it. */
  direction: 'in' | 'out'
  address: string
  value: unknown
}

export const monitorFeature = {
  commands: {
    monitor: command(
      '/hs/monitor',
      arg.flag,
      ['any', 'look', 'client', 'now'],
      "Starts or ends `/hs/traffic`. Only for a client on the device's computer.",
    ),
  },
  states: {
    traffic: state(
      '/hs/traffic',
      out.json<Traffic[]>('[{time, client, direction, address, value}]'),
      'What all other clients sent and were sent. The values of Setup are left out.',
      { event: true },
    ),
  },
}
