// The hand on the mouse in the simulated Live, over HTTP, for checks in any language.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { IncomingMessage, Server } from 'node:http'
import * as v from 'valibot'
import { Refusal } from './live/index.ts'
import type { Simulator } from './simulator.ts'

const BODY_BYTES = 1_000_000
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i

const path = v.string()
const LomRequest = v.union([
  v.strictObject({ path, get: v.string() }),
  v.strictObject({ path, set: v.string(), value: v.unknown() }),
  v.strictObject({ path, call: v.string(), args: v.optional(v.array(v.unknown()), []) }),
])

class BadRequest extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

export async function openLivePort(simulator: Simulator, port: number): Promise<Server> {
  let reopening: Promise<unknown> = Promise.resolve()
  const routes: Record<string, (body: string) => object | Promise<object>> = {
    'POST /lom': (body) => ({ value: touch(simulator, body) ?? null }),
    'POST /reopen': async () => {
      await (reopening = reopening.catch(() => {}).then(() => simulator.reopen()))
      return {}
    },
    'GET /stats': () => {
      const { operations, longestTurn, observers, discardedObservers, symbols, undoSteps, consoleErrors } =
        simulator.stats()
      return { operations, longestTurn, observers, discardedObservers, symbols, undoSteps, consoleErrors }
    },
  }

  async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
    try {
      // A web page can reach loopback too. It gives itself away by its Origin, or by a name of its own.
      if (request.headers.origin !== undefined || !LOOPBACK_HOST.test(request.headers.host ?? 'localhost')) {
        throw new BadRequest(403, 'requests from web pages are refused')
      }
      const route = routes[`${request.method} ${request.url?.split('?')[0]}`]
      if (!route) throw new BadRequest(404, `the requests are: ${Object.keys(routes).join(', ')}`)
      return [200, await route(await bodyOf(request))]
    } catch (fault) {
      const status = fault instanceof BadRequest ? fault.status : fault instanceof Refusal ? 400 : 500
      return [status, { error: (fault as Error).message }]
    }
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request)
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return server
}

function touch({ live }: Simulator, body: string): unknown {
  const { success, output: request } = v.safeParse(v.pipe(v.string(), v.parseJson(), LomRequest), body)
  if (!success) throw new BadRequest(400, 'send JSON: {path, get}, {path, set, value} or {path, call, args}')
  if ('get' in request) return live.get(request.path, request.get)
  if ('call' in request) return live.call(request.path, request.call, ...request.args)
  live.set(request.path, request.set, request.value)
  return live.get(request.path, request.set)
}

async function bodyOf(request: IncomingMessage): Promise<string> {
  const parts: Buffer[] = []
  let size = 0
  for await (const part of request as AsyncIterable<Buffer>) {
    if ((size += part.length) <= BODY_BYTES) parts.push(part)
  }
  if (size > BODY_BYTES) throw new BadRequest(413, `the body is over ${BODY_BYTES} bytes`)
  return Buffer.concat(parts).toString()
}
