// Finds out whether a silent client's port has closed.
import { createSocket, type Socket } from 'node:dgram'
import { isIPv6 } from 'node:net'
import { encodeMessage } from '../../../protocol/wire/osc.ts'
import { states } from '../../../protocol/table.ts'
import { DEVICE_VERSION } from '../knobbler/dialect.ts'
import type { UdpPeer } from './peer.ts'

const REFUSAL_WAIT_MS = 2000
/** The system's words for "nobody at that port". A host that is out of reach may well come back. */
const REFUSALS = ['ECONNREFUSED', 'ECONNRESET']

type Place = Pick<UdpPeer, 'address' | 'replyPort' | 'local'>

export const socketFor = (address = ''): Socket => createSocket(isIPv6(address) ? 'udp6' : 'udp4')

async function attempt(
  address: string,
  start: (socket: Socket, answer: (yes: boolean) => void) => void,
): Promise<boolean> {
  const socket = socketFor(address).unref()
  const answer = await new Promise<boolean>((resolve) => {
    socket.on('error', ({ code = '' }: NodeJS.ErrnoException) => resolve(REFUSALS.includes(code)))
    start(socket, resolve)
  })
  socket.close()
  return answer
}

const isFree = ({ address, replyPort }: Place): Promise<boolean> =>
  attempt(address, (socket, answer) => socket.bind(replyPort, address, () => answer(true)))

/** Only a connected socket is told of a refusal, so this cannot leave from the device's own port. */
const refuses = ({ address, replyPort }: Place): Promise<boolean> =>
  attempt(address, (socket, answer) => {
    socket.once('connect', () => socket.send(encodeMessage(states.deviceVersion.address, DEVICE_VERSION)))
    socket.connect(replyPort, address)
    setTimeout(() => answer(false), REFUSAL_WAIT_MS).unref()
  })

/** On this computer, a port that is in use answers the question without a datagram. */
export const isClosed = async (peer: Place): Promise<boolean> =>
  (!peer.local || (await isFree(peer))) && (await refuses(peer))
