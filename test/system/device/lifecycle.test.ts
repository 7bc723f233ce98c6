import { copyFileSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { generatedSet } from '../../../m4l/sim/sets/generated.ts'
import { DEVICE_FILE, UNFROZEN_FILE } from '../../../scripts/build/paths.ts'
import { connect, openDevice, strict, type Rig } from '../../harness/index.ts'
import { simulateEngine } from '../../../scripts/simulation/engine.ts'
import { temporaryFolder } from '../../harness/folders.ts'
import { isRunning } from '../../harness/processes.ts'

const MEAN = { readyBangRepeats: true, serverStartsFirst: true, oldServerLingers: true }
const VOLUME = 'live_set tracks 0 mixer_device volume'

async function mapVolume(rig: Rig) {
  const client = await connect(rig)
  client.send('slotMapMixer', 1, '/mixer/0/vol')
  await client.settle()
  return client
}

/** The slot moves Live, and Live moves the slot. */
async function expectToPlay(rig: Rig, client: Awaited<ReturnType<typeof connect>>) {
  rig.live.set(VOLUME, 'value', 0.25)
  await client.until(() => client.get('slotValue', 1) === 0.25)
  client.send('slotValue', 1, 0.75)
  await expect.poll(() => rig.live.get(VOLUME, 'value')).toBe(0.75)
}

describe('the device', () => {
  test('serves the app when it is renamed into a folder with spaces and accents', async () => {
    const folder = join(temporaryFolder(), 'Mes périphériques 100% (ü)')
    const deviceFile = join(folder, 'Télécommande de scène.amxd')
    mkdirSync(folder)
    copyFileSync(DEVICE_FILE, deviceFile)
    const rig = await openDevice('server', { deviceFile })
    expect(await (await fetch(rig.url)).text()).toContain('<title>Handspan')
    await expectToPlay(rig, await mapVolume(rig))
  })

  test('works unfrozen too, and loads without a word in the console or a step to undo', async () => {
    const rig = await openDevice('server', { deviceFile: UNFROZEN_FILE })
    const client = await connect(rig)
    await expect.poll(() => rig.panel.text()).toContain('1 connected')
    expect([rig.max.console, rig.stats().undoSteps]).toEqual([[], 0])
    rig.panel.click('Clips')
    await client.until(() => client.all('/page/clips').length === 1)
  })

  test('plays on after its server crashes, and after a restart from the panel', async () => {
    const rig = await openDevice('server')
    const first = await mapVolume(rig)
    await rig.killServer()
    await first.until(() => first.closedBy)
    await rig.serving()
    await expectToPlay(rig, await connect(rig))

    await rig.killServer({ restart: false })
    // Before Live's main thread has heard that the server is gone.
    rig.panel.click('Mixer')
    rig.live.set(VOLUME, 'value', 0.5)
    await expect.poll(() => rig.panel.text()).toContain('Server stopped')
    rig.panel.click('Restart the server')
    await rig.serving()
    await expectToPlay(rig, await connect(rig))
  })

  test('plays on after its engine restarts, on the same connection', async () => {
    const rig = await openDevice('server', { quirks: MEAN })
    const client = await mapVolume(rig)
    const { serverPid } = rig
    const { tasks, observers } = rig.stats()
    rig.restartEngine()
    await expectToPlay(rig, client)
    await client.settle()
    expect(rig.serverPid).toBe(serverPid)
    expect(rig.stats()).toMatchObject({ tasks, observers, discardedObservers: 0 })
  })

  test('waits as a second copy, and takes over with its own mappings when the first goes', async () => {
    const rig = await openDevice('server')
    const client = await mapVolume(rig)
    const second = await rig.addDevice()
    await expect.poll(() => second.panel.text()).toContain(`Port ${rig.port} is taken`)
    await expectToPlay(rig, client)
    await rig.removeDevice(rig.device)
    await rig.serving(second)
    expect(second.panel.text()).toContain('Ready')
    expect((await connect(rig, { transport: 'udp' })).get('slotName', 1)).toBe('- - -')
  })

  test('serves from the copy that has the mappings, though an empty one had the port first', async () => {
    const rig = await openDevice('server')
    await mapVolume(rig)
    const saved = rig.live.save()
    saved.master_track.devices.at(-1).file_name = 'Handspan 2'
    await rig.openSet(saved)
    await rig.addDevice()
    for (const next of [() => {}, () => rig.reopen()]) {
      await next()
      await expect.poll(() => rig.panel.text()).toContain('which has the mappings. This copy has none.')
      await expect.poll(() => fetch(rig.url).then(({ ok }) => ok)).toBe(true)
      await expectToPlay(rig, await connect(rig))
    }
  })

  test('follows a switch of set on the same address, though the old server lingers', async () => {
    const rig = await openDevice('server', { quirks: MEAN })
    await mapVolume(rig)
    const [old, saved] = [rig.serverPid!, rig.live.save()]
    await rig.openSet(generatedSet(3, 2))
    expect(isRunning(old)).toBe(false)
    expect((await connect(rig)).get('slotName', 1)).toBe('- - -')
    await rig.openSet(saved)
    await expectToPlay(rig, await connect(rig, { transport: 'udp' }))
  })

  test('leaves no Task or observer behind in fifty reopenings', async () => {
    let hellos = 0
    const rig = strict(
      await simulateEngine({
        set: generatedSet(4, 4),
        receive: (message) => void (hellos += Number(message.type === 'hello')),
      }),
    )
    const reopened = async () => {
      hellos = 0
      await rig.reopen()
      rig.clock.advance(100)
      expect(hellos).toBeGreaterThan(0)
      const { tasks, observers, discardedObservers } = rig.stats()
      return { tasks, observers, discardedObservers }
    }
    const first = await reopened()
    for (let round = 1; round < 50; round++) expect(await reopened()).toEqual(first)
    expect(first.discardedObservers).toBe(0)
  })
})
