// The device, with another host on its network: for real where the system allows namespaces.
import { readlinkSync } from 'node:fs'
import { beforeAll, expect, vi } from 'vitest'
import { openDevice, type Rig } from '../index.ts'
import { COMPUTER, hasNamespaces, openLan, type Lan } from './lan.ts'
import { FORWARDED, LOOPBACK, Visitor } from './visitor.ts'

/** Its parts are there once the file's tests begin. */
export function useVenue() {
  const venue = {
    lan: undefined as Lan | undefined,
    /** Inside its namespace the device listens everywhere, as it does for a user. */
    async openRig() {
      if (!venue.lan) return openDevice('server')
      const rig = await openDevice('server', { host: '', wait: false })
      await vi.waitUntil(() => rig.status()?.serving, { timeout: 20_000 })
      const namespace = (pid?: number) => readlinkSync(`/proc/${pid}/ns/net`)
      expect(namespace(rig.serverPid)).toBe(namespace(venue.lan.computer.pid))
      return rig
    },
    stranger(rig: Rig, host = COMPUTER) {
      const { lan } = venue
      return new Visitor(rig, lan ? { host, dial: (port) => lan.tablet.connect(host, port) } : FORWARDED)
    },
    owner(rig: Rig) {
      const { lan } = venue
      return new Visitor(
        rig,
        lan ? { ...LOOPBACK, dial: (port) => lan.computer.connect('127.0.0.1', port) } : LOOPBACK,
      )
    },
  }
  beforeAll(async () => {
    if (hasNamespaces) venue.lan = await openLan()
    return () => venue.lan?.close()
  })
  return venue
}
