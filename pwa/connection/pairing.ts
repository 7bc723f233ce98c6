// Asks the device over plain HTTP whether this tablet is paired. A failed socket never says why.
import { ROUTES, type SessionAnswer } from '../../protocol/index.ts'

const PATIENCE = 3000

const query = new URLSearchParams(location.search)
/** A Home Screen app starts with its key in the address, in case its cookie was not carried over. */
const key = query.get('key') ?? undefined
export const scannedOldCode = query.has('expired')

/** A computer that is there, with the port shut, refuses at once; one that is out of reach stays silent. */
export async function ask(url: string, init?: RequestInit): Promise<Response | 'refused' | 'silent'> {
  const request = new AbortController()
  setTimeout(() => request.abort(), PATIENCE)
  try {
    return await fetch(url, { ...init, signal: request.signal })
  } catch {
    return request.signal.aborted || !navigator.onLine ? 'silent' : 'refused'
  }
}

export async function checkSession(): Promise<SessionAnswer | 'closed' | 'no-network'> {
  const response = await ask(ROUTES.session, { method: 'POST', body: JSON.stringify({ key }) })
  if (response === 'silent') return 'no-network'
  if (response === 'refused' || !response.ok) return 'closed'
  // The key is in the cookie now, and need not be on show.
  if (key && location.search) history.replaceState(null, '', `/${location.hash}`)
  return response.json().catch(() => 'closed')
}

/** Resolves with what went wrong, or with nothing once the tablet is paired. */
export async function pairByCode(code: string): Promise<string | undefined> {
  const response = await ask(ROUTES.code, { method: 'POST', body: JSON.stringify({ code }) })
  if (typeof response === 'string') return 'The computer does not answer. Is Live open, on this network?'
  return response.ok ? undefined : response.text()
}
