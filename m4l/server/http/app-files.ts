// Serves the app out of the bundle. It holds nothing of the set, so anyone may have it.
import { appFiles, buildId } from 'handspan:app'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { gunzipSync } from 'node:zlib'
import { ROUTES } from '../../../protocol/table.ts'
import { Refusal } from '../refusal.ts'
import { answer } from './exchange.ts'

function find(path: string): { type: string; gzip: Buffer } {
  const file = appFiles[path === '/' ? '/index.html' : path]
  if (!file) throw new Refusal('There is no such page.', 404)
  return { type: file.type, gzip: Buffer.from(file.gzip, 'base64') }
}

export function serveAppFile(request: IncomingMessage, response: ServerResponse, path: string): void {
  const { type, gzip } = find(path)
  const tag = `W/"${buildId}"`
  response.setHeader('ETag', tag).setHeader('Vary', 'Accept-Encoding')
  // The names under /assets/ change with their content.
  response.setHeader(
    'Cache-Control',
    path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
  )
  if (request.headers['if-none-match'] === tag) return void response.writeHead(304).end()
  const packed = /\bgzip\b/.test(String(request.headers['accept-encoding']))
  if (packed) response.setHeader('Content-Encoding', 'gzip')
  answer(response, 200, type, packed ? gzip : gunzipSync(gzip))
}

/** A Home Screen app has storage of its own, so the address that it starts at brings the tablet's key. */
export function serveManifest(response: ServerResponse, key: string | undefined): void {
  const manifest = JSON.parse(String(gunzipSync(find(ROUTES.manifest).gzip))) as object
  const own = { ...manifest, id: '/', start_url: key ? `/?key=${key}` : '/' }
  answer(response, 200, 'application/manifest+json', JSON.stringify(own))
}
