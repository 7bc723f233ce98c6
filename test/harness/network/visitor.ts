// A program on some host that speaks HTTP, WebSocket and the fallback to the device, and keeps its cookie.
import { once } from 'node:events'
import { request, type IncomingMessage } from 'node:http'
import { connect, type Socket } from 'node:net'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { connect as connectTls } from 'node:tls'
import { onTestFinished, vi } from 'vitest'
import type { Watch } from '../../../protocol/index.ts'
import { joinPackets } from '../../../protocol/wire/packet-stream.ts'
import { openSocket } from '../../../scripts/tools/line.ts'
import { APP_FLAGS, TestClient } from '../client.ts'
import type { Rig } from '../server.ts'
import { scan } from './qr.ts'

type Headers = Record<string, string>
interface Options {
  method?: string
  headers?: Headers
  body?: string | Uint8Array
}

export interface Way {
  /** The device, as this host names it. */
  host: string
  dial(port: number): Promise<Socket>
  headers?: Headers
}

export const LOOPBACK: Way = { host: '127.0.0.1', dial: async (port) => connect(port, '127.0.0.1') }
/** The device takes what a proxy forwards for another host's. */
export const FORWARDED: Way = { ...LOOPBACK, headers: { 'x-forwarded-for': '192.168.77.2' } }

export const scanPanel = (rig: Rig) => new URL(scan(rig.status()!.qr))

export class Visitor {
  cookie = ''
  /** Set it to the authority's certificate, and all goes over HTTPS. */
  trusts: string | undefined

  constructor(
    private readonly rig: Rig,
    private readonly way: Way = FORWARDED,
  ) {}

  private get port() {
    return this.trusts ? this.rig.httpsPort : this.rig.port
  }

  private headers(own: Headers = {}) {
    return { host: `${this.way.host}:${this.port}`, cookie: this.cookie, ...this.way.headers, ...own }
  }

  async dial() {
    const socket = await this.way.dial(this.port)
    return this.trusts ? connectTls({ socket, host: this.way.host, ca: this.trusts }) : socket
  }

  private async open(path: string, { method, headers, body }: Options) {
    const socket = await this.dial()
    const options = { path, method: method ?? (body === undefined ? 'GET' : 'POST') }
    const sent = request({ ...options, headers: this.headers(headers), createConnection: () => socket })
    const [response] = await once(sent.end(body), 'response')
    sent.on('error', () => {})
    return response as IncomingMessage
  }

  async fetch(path: string, options: Options = {}) {
    const response = await this.open(path, options)
    this.cookie = response.headers['set-cookie']?.[0]?.split(';')[0] ?? this.cookie
    return { status: response.statusCode, headers: response.headers, text: await text(response) }
  }

  async scan(url = scanPanel(this.rig)) {
    await this.fetch(url.pathname)
    return this
  }

  /** The authority's certificate, once HTTPS is served. */
  authority() {
    const download = async () => {
      const { status, text } = await this.fetch('/handspan.crt')
      return status === 200 && text
    }
    return vi.waitUntil(download, { timeout: 20_000 })
  }

  type(code: string) {
    return this.fetch('/pair', { body: JSON.stringify({ code }) })
  }

  async isPaired(key?: string) {
    return JSON.parse((await this.fetch('/session', { body: JSON.stringify({ key }) })).text).paired
  }

  /** Resolves with all state, Setup's too. Rejects with the HTTP status if it is turned away. */
  async connect({
    over = 'ws',
    headers = {} as Headers,
    watch = { transport: true } as Watch,
    query = '',
  } = {}) {
    const client = Object.assign(new TestClient(APP_FLAGS), { postPath: '' })
    if (over === 'ws') await this.socket(client, headers)
    else await this.stream(client, headers, query)
    onTestFinished(() => client.close())
    client.hello(watch)
    client.send('watchSetup', true)
    await client.settle()
    await client.until(() => client.get('setup') && client.get('liveAnswers'))
    await client.settle()
    return client
  }

  private async socket(client: TestClient, headers: Headers) {
    const socket = await this.dial()
    client.line = await openSocket(
      `http://${this.way.host}:${this.port}`,
      { packet: (packet) => client.receive(packet), closed: (reason) => (client.closedBy = reason) },
      { headers: this.headers(headers), createConnection: () => socket },
    )
  }

  private async stream(client: TestClient & { postPath: string }, headers: Headers, query: string) {
    const events = await this.open(`/osc/events${query}`, {
      headers: { accept: 'text/event-stream', ...headers },
    })
    if (events.statusCode !== 200)
      throw new Error(`Unexpected server response: ${events.resume().statusCode}`)
    events.on('close', () => (client.closedBy = 'the stream ended'))
    const lines = createInterface(events).on('error', () => {})
    lines.on('line', (line) => {
      if (!line.startsWith('data: ')) return
      if (client.postPath) client.receive(Buffer.from(line.slice(6), 'base64'))
      else client.postPath = `/osc/post?line=${line.slice(6)}`
    })
    await client.until(() => client.postPath)
    let posted: Promise<unknown> = Promise.resolve()
    client.line = {
      send: (packet) =>
        (posted = posted.then(() => this.fetch(client.postPath, { body: joinPackets([packet]) }))),
      close: () => posted.then(() => void events.destroy()),
    }
  }
}

export const idOf = (client: TestClient) => client.get('setup')!.tablet!.id
export const managementOf = (client: TestClient) => client.get('setup')!.management!
