// liblo is an OSC implementation in C that shares nothing with ours. Debian has it as liblo-tools.
import { spawnSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { freePort } from '../../../scripts/simulation/ports.ts'
import { openDevice } from '../../harness/index.ts'
import { start } from './child.ts'
import { namedSet, NAMES, volumeOf } from './set.ts'

const absent = spawnSync('oscsend').error !== undefined

it.skipIf(absent && !process.env.CI)(
  'oscsend drives the device and oscdump reads it, in any script',
  async () => {
    const rig = await openDevice('server', { set: namedSet() })
    const port = String(await freePort())
    const { output } = start('oscdump', '-L', port)
    const sendTo = (target: unknown, ...message: string[]) =>
      start('oscsend', '127.0.0.1', String(target), ...message).ended
    const send = (...message: string[]) => sendTo(rig.oscPort, ...message)
    await expect.poll(() => sendTo(port, '/listening').then(() => output.out)).toContain('/listening')

    rig.live.set('live_set view', 'selected_track', { ref: 'live_set tracks 0' })
    await send('/connect', 's', `127.0.0.1:${port}`)
    await expect.poll(() => output.out).toContain(`/bcurrDeviceName s "${NAMES[0]} > Fílter"`)
    await expect.poll(() => output.out).toContain('/bparam16 s "Größe 16"')
    await expect.poll(() => output.out).toMatch(/\/visibleTracks\/chunk s .*Ā…一/)

    await send('/mixer/0/vol', 'dScm', '0.5', 'extra', 'c', '00903c7f')
    await expect.poll(() => output.out).toContain('/mixer/vol f 0.500000')
    expect(rig.live.get(volumeOf(0), 'value')).toBe(0.5)

    await send('/sceneRename', 'S', '[0,"Überleitung 間奏 🎷"]')
    await expect.poll(() => rig.live.get('live_set scenes 0', 'name')).toBe('Überleitung 間奏 🎷')

    await send('/mixer/[0-1]/toggleMute', 'T')
    await expect.poll(() => output.out).toContain('/mixer/mute i 1')
    expect(output.err).toBe('')
  },
)
