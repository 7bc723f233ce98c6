// What each HTTP route does.
import { buildId } from 'handspan:app'
import type { X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import * as v from 'valibot'
import { ROUTES, type SessionAnswer } from '../../../protocol/table.ts'
import { appleProfile } from '../certificates/profile.ts'
import { COPY_ROUTE, copyRequest, type Copies } from '../network/copies.ts'
import type { Grant, Invitation } from '../pairing/invitation.ts'
import type { Tablets } from '../pairing/tablets.ts'
import { Refusal } from '../refusal.ts'
import { serveAppFile, serveManifest } from './app-files.ts'
import { isWelcome, keyCookie, requireWelcome, type VisitorCheck, type Visitor } from './visitors.ts'
import { answer, answerText, readJson, redirect, type Exchange } from './exchange.ts'
import type { Transports } from './transports.ts'

export type Route = (exchange: Exchange) => void | Promise<void>

interface Parts {
  visitors: VisitorCheck
  tablets: Tablets
  invitation: Invitation
  transports: Transports
  copies: Copies
  authority(): X509Certificate | undefined
}

const sessionRequest = v.object({ key: v.optional(v.string()) })
const codeRequest = v.object({ code: v.string() })

export function createRouter({ visitors, tablets, invitation, transports, copies, authority }: Parts): Route {
  /** A tablet that pairs again stays the same tablet, with the same limits unless the invitation names others. */
  function pair({ response, visitor }: Exchange, { limits }: Grant): void {
    const known = visitor.paired && tablets.byKey(visitor.paired.key)
    if (!isWelcome(visitor)) response.setHeader('Set-Cookie', keyCookie(tablets.add(limits)))
    else if (known && limits)
      tablets.edit(known.id, (tablet) => (tablet.rules = { ...tablet.rules, ...limits }))
  }

  function scan(exchange: Exchange): void {
    const grant = invitation.grantOf(exchange.visitor.url.pathname.slice(ROUTES.scan.length))
    if (grant) pair(exchange, grant)
    redirect(exchange.response, grant || isWelcome(exchange.visitor) ? '/' : '/?expired')
  }

  function requireAuthority(visitor: Visitor): X509Certificate {
    requireWelcome(visitor)
    const certificate = authority()
    if (!certificate) throw new Refusal('HTTPS is off. The Setup page says why.', 503)
    return certificate
  }

  const gets: Record<string, Route> = {
    [ROUTES.health]({ response }) {
      // The app asks from its HTTP origin, to learn whether the certificate is trusted.
      response.setHeader('Cross-Origin-Resource-Policy', 'cross-origin')
      answerText(response, 200, 'ok')
    },
    [ROUTES.manifest]: ({ response, visitor }) => serveManifest(response, visitor.paired?.key),
    [ROUTES.events]: (exchange) => transports.openEvents(exchange),
    [ROUTES.handover]({ response, visitor }) {
      requireWelcome(visitor)
      const to = visitor.url.searchParams.get('to') ?? ''
      if (!visitors.isOurOrigin(to)) throw new Refusal('That is not an address of this computer.')
      redirect(response, visitor.paired ? `${to}/?key=${visitor.paired.key}` : `${to}/`)
    },
    [ROUTES.profile]: ({ response, visitor }) =>
      answer(response, 200, 'application/x-apple-aspen-config', appleProfile(requireAuthority(visitor))),
    [ROUTES.authority]: ({ response, visitor }) =>
      answer(response, 200, 'application/x-x509-ca-cert', requireAuthority(visitor).toString()),
  }

  const posts: Record<string, Route> = {
    [ROUTES.post]: (exchange) => transports.receivePost(exchange),
    async [ROUTES.session]({ request, response, visitor }) {
      const offered = (await readJson(request, sessionRequest)).key
      const key = visitor.paired?.key ?? (offered && tablets.byKey(offered) ? offered : undefined)
      if (key) response.setHeader('Set-Cookie', keyCookie(key))
      const session: SessionAnswer =
        key || visitor.local ? { paired: true, build: buildId } : { paired: false }
      // A connection that is kept would be a dead one, tried first, after the tablet has slept.
      response.setHeader('Connection', 'close')
      answer(response, 200, 'application/json', JSON.stringify(session))
    },
    async [COPY_ROUTE]({ request, response, visitor }) {
      if (!visitor.local || request.headers.origin !== undefined)
        throw new Refusal('This route is for another copy of the device.', 403)
      await copies.answer((await readJson(request, copyRequest)).changedAt, (outcome) => {
        answer(response, 200, 'application/json', JSON.stringify(outcome))
        return once(response, 'close')
      })
    },
    async [ROUTES.code](exchange) {
      pair(exchange, invitation.spendCode((await readJson(exchange.request, codeRequest)).code))
      answerText(exchange.response, 200, 'Paired.')
    },
  }

  return (exchange) => {
    const { request, response, visitor } = exchange
    const path = visitor.url.pathname
    const reads = request.method === 'GET' || request.method === 'HEAD'
    const route = reads ? gets[path] : request.method === 'POST' ? posts[path] : undefined
    if (route) return route(exchange)
    if (!reads) throw new Refusal('That method is not allowed here.', 405)
    return path.startsWith(ROUTES.scan) ? scan(exchange) : serveAppFile(request, response, path)
  }
}
