// Small devices of a few boxes, to show that the simulated Max punishes what the real one does.
import { join } from 'node:path'
import { writeFileSync } from 'node:fs'
import { frozenDevice } from '../../../../m4l/device/container.ts'
import { Patch } from '../../../../m4l/device/patch.ts'
import type { Box } from '../../../../m4l/device/patch.ts'
import { ManualClock } from '../../../../m4l/sim/clock.ts'
import { readDeviceFile } from '../../../../m4l/sim/max/file.ts'
import { generatedSet } from '../../../../m4l/sim/sets/generated.ts'
import { startSimulator } from '../../../../m4l/sim/simulator.ts'
import type { SimulatorOptions } from '../../../../m4l/sim/simulator.ts'
import { temporaryFolder } from '../../../harness/folders.ts'
import { strict } from '../../../harness/index.ts'

export interface Toy extends Partial<SimulatorOptions> {
  /** Gets the bang of [live.thisdevice]. */
  script: string
  /** Wired to the script both ways, with no gate. Its status reaches the script behind `status`. */
  node?: string
  nodeAttributes?: string
  extracted?: boolean
  wire?(patch: Patch, script: Box, ready: Box): void
}

export async function openToy({ script, node, wire, extracted = true, ...options }: Toy) {
  const patch = new Patch()
  const v8 = patch.object('v8 toy.js', 1, 1)
  const ready = patch.object('live.thisdevice', 1, 3)
  wire?.(patch, v8, ready)
  patch.cord(ready, 0, v8)
  if (node !== undefined) {
    const box = patch.object(`node.script node.js ${options.nodeAttributes ?? '@autostart 1 @defer 1'}`, 1, 2)
    const status = patch.object('prepend status', 1, 1)
    patch.cord(v8, 0, box)
    patch.cord(box, 0, v8)
    patch.cord(box, 1, status)
    patch.cord(status, 0, v8)
  }
  const path = join(temporaryFolder(), 'Toy.amxd')
  const files = [
    { name: 'toy.js', text: script, forNode: false },
    { name: 'node.js', text: `const api = require('max-api')\n${node}`, forNode: extracted },
  ]
  writeFileSync(path, frozenDevice('Toy.amxd', { ...patch }, files))
  const clock = new ManualClock()
  const file = readDeviceFile(path)
  const toy = strict(await startSimulator({ file, name: 'Toy', set: generatedSet(2, 2), clock, ...options }))
  const posts = () => toy.max.console.filter((line) => line.level === 'post').map((line) => line.text)
  return Object.assign(toy, { clock, posts })
}
