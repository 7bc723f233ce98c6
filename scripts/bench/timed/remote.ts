// A client on a real WebSocket that greets as the app does.
import { Client, type Update, type Watch } from '../../../protocol/index.ts'
import { BEAT } from '../../../pwa/connection/heartbeat.ts'
import { openSocket } from '../../tools/line.ts'
import { within } from './samples.ts'

export interface Remote {
  client: Client
  next(wanted: (update: Update) => boolean): Promise<void>
  /** Resolves once the engine has done all that it was asked. */
  sync(): Promise<void>
  close(): Promise<void>
}

export async function connect(url: string, watch: Watch): Promise<Remote> {
  const client = new Client((packet) => line.send(packet))
  const line = await openSocket(url, { packet: (packet) => client.receive(packet), closed() {} })
  let count = 0
  const next: Remote['next'] = (wanted) =>
    within(
      'an answer from the device',
      new Promise((resolve) => {
        const stop = client.onUpdate((update) => void (wanted(update) && (stop(), resolve())))
      }),
    )
  const sync = (): Promise<void> => {
    const number = ++count
    client.send('sync', number)
    return next(([name, , value]) => name === 'synced' && value === number)
  }
  client.onAck(() => client.send('watch', watch))
  client.hello(watch)
  await sync()
  await sync()
  const beating = setInterval(() => client.send('heartbeat', ++count), BEAT)
  const close = (): Promise<void> => {
    clearInterval(beating)
    return line.close()
  }
  return { client, next, sync, close }
}
