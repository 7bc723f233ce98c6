import { EventEmitter } from 'node:events'
import { beforeEach, expect, it, vi } from 'vitest'
import { Discovery } from './discovery.ts'

// A stand-in for the library, so that nothing is multicast.
const published = new Set<object>()
const mdns = new EventEmitter()
vi.mock('bonjour-service', () => ({
  Bonjour: class {
    server = { mdns }
    publish = (service: object) => published.add(service)
    unpublishAll = (done: () => void) => (published.clear(), done())
    destroy = () => mdns.removeAllListeners()
  },
}))
beforeEach(() => published.clear())

it('the OSC port is announced only while the switch is on, and a failure is reported', () => {
  const report = vi.fn()
  const discovery = new Discovery({ port: 2346 }, report)
  discovery.set(false)
  expect(published.size).toBe(0)
  discovery.set(true)
  discovery.set(true)
  expect([...published]).toMatchObject([{ type: 'osc', protocol: 'udp', port: 2346 }])
  mdns.emit('error', { code: 'EACCES' })
  expect(report).toHaveBeenLastCalledWith(expect.stringContaining('cannot be announced (EACCES)'))
  discovery.set(false)
  expect(published.size).toBe(0)
  expect(report).toHaveBeenLastCalledWith(null)
})

it('a port on loopback is never announced', () => {
  new Discovery({ host: '127.0.0.1', port: 2346 }, () => {}).set(true)
  expect(published.size).toBe(0)
})
