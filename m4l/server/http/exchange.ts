// Reading a request's body and writing an answer.
import type { IncomingMessage, ServerResponse } from 'node:http'
import * as v from 'valibot'
import { Refusal } from '../refusal.ts'
import type { Visitor } from './visitors.ts'

export interface Exchange {
  request: IncomingMessage
  response: ServerResponse
  visitor: Visitor
}

const MOST_JSON_BYTES = 1024

export function readBody(request: IncomingMessage, most: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const parts: Buffer[] = []
    let size = 0
    const refuse = (): void => reject(new Refusal(`The request is larger than ${most} bytes.`, 413))
    if (Number(request.headers['content-length']) > most) return refuse()
    request.on('data', (part: Buffer) => ((size += part.length) > most ? refuse() : parts.push(part)))
    request.on('end', () => resolve(Buffer.concat(parts)))
    request.on('error', () => reject(new Refusal('The request broke off.')))
  })
}

export async function readJson<Value>(
  request: IncomingMessage,
  schema: v.GenericSchema<unknown, Value>,
): Promise<Value> {
  const text = String(await readBody(request, MOST_JSON_BYTES)) || '{}'
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text)
  if (!result.success) throw new Refusal('The request is not the JSON that this route takes.')
  return result.output
}

export function answer(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  response.writeHead(status, { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) }).end(body)
}

export function answerText(response: ServerResponse, status: number, text: string): void {
  answer(response, status, 'text/plain; charset=utf-8', text)
}

export function redirect(response: ServerResponse, to: string): void {
  response.writeHead(303, { Location: to }).end()
}
