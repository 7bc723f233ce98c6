// The parameters that the user has starred, which hold in every set on this computer.
import { join } from 'node:path'
import * as v from 'valibot'
import type { Stars } from '../../link/messages.ts'
import { StoredFile } from './stored-file.ts'

const place = v.pipe(v.number(), v.integer(), v.minValue(0))
const schema = v.object({ devices: v.record(v.string(), v.array(v.tuple([v.string(), place]))) })

export class StarsFile {
  private devices: Stars = {}
  private readonly file: StoredFile<{ devices: Stars }>

  constructor(dataDir: string, report: (problem: string | null) => void) {
    const consequence = 'Starred parameters last only until the set is closed.'
    this.file = new StoredFile(join(dataDir, 'stars.json'), { version: 1, schema, consequence }, report)
  }

  /** Another copy of the device may have written since. */
  read(): Stars {
    this.devices = this.file.read()?.devices ?? this.devices
    return this.devices
  }

  set(kind: string, starred: Stars[string]): void {
    const devices = Object.entries({ ...this.read(), [kind]: starred })
    this.devices = Object.fromEntries(devices.filter(([, each]) => each.length > 0))
    this.file.write({ devices: this.devices })
  }
}
