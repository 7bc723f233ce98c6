// Shortcuts and pins: devices that the set remembers.
import type { DeviceLink } from '../../../protocol/table.ts'
import type { Device } from '../set/banks.ts'
import { colorAt } from '../set/location.ts'
import { mayUseTrack } from '../runtime/rules.ts'
import type { Session } from '../runtime/session.ts'
import type { Placed } from './lookup.ts'
import type { Key } from './stored/contents.ts'
import type { References } from './stored/references.ts'

export class DeviceLinks {
  constructor(private readonly references: References) {}

  /** Null while it is missing. */
  device(key: Key): Placed<Device> | null {
    const target = this.references.target(key)
    return target?.location.member === 'devices' ? (target as Placed<Device>) : null
  }

  describe(session: Session, key: Key): DeviceLink {
    const { live } = session
    const device = this.device(key)
    // Nobody can say whose track a missing device was on.
    if (device ? !mayUseTrack(session, device.location.track) : session.rules.tracks) {
      return { id: 0, name: '', color: 0, barred: true }
    }
    if (device) {
      this.references.noteNames(key, {
        name: live.get(device.id, 'name'),
        color: colorAt(live, device.location),
      })
    }
    const { name, color } = this.references.names(key)
    return { id: device?.id ?? 0, name, color }
  }
}
