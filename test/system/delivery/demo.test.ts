// `npm start` and the live port, as outside checks use them.
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { generatedSet } from '../../../m4l/sim/sets/generated.ts'
import { ROOT } from '../../../scripts/build/paths.ts'
import { readDemoOptions } from '../../../scripts/cli/demo-options.ts'
import { freePort, tryListening } from '../../../scripts/simulation/ports.ts'
import { connect } from '../../harness/index.ts'
import { temporaryFolder } from '../../harness/folders.ts'
import { privately, READY, start } from '../../harness/processes.ts'

const npmStart = (args: string[], cwd = ROOT) =>
  start('npm', ['--prefix', ROOT, 'start', '--silent', '--', ...privately(), ...args], { cwd })

async function occupiedPort() {
  const port = await freePort()
  const squatter = createServer().listen(port, '127.0.0.1')
  await once(squatter, 'listening')
  onTestFinished(() => void squatter.close())
  return { port, squatter }
}

function hand(port: number) {
  return async (path: string, body?: unknown, headers = {}) => {
    const sent = request({
      host: '127.0.0.1',
      port,
      path,
      headers,
      method: body === undefined ? 'GET' : 'POST',
    })
    const [response] = await once(
      sent.end(typeof body === 'object' ? JSON.stringify(body) : body),
      'response',
    )
    return [response.statusCode, JSON.parse(Buffer.concat(await response.toArray()).toString())]
  }
}

describe('npm start', () => {
  test('opens a set file from where it was typed, shows a QR code, and can be worked through the live port', async () => {
    const folder = temporaryFolder()
    writeFileSync(join(folder, 'my set.json'), JSON.stringify(generatedSet(3, 2)))
    const livePort = await freePort()
    const demo = npmStart(['--set', 'my set.json', '--live-port', `${livePort}`, '--seed', '3'], folder)
    const [, , port] = await demo.prints(READY)
    await demo.prints(/[█▀▄ ]{29}/)
    const ask = hand(livePort)
    const lom = (body: object) => ask('/lom', body)
    const track = 'live_set tracks 2'

    expect((await lom({ path: track, set: 'name', value: 'Bäss' }))[0]).toBe(200)
    expect(await lom({ path: track, get: 'name' })).toEqual([200, { value: 'Bäss' }])
    await lom({ path: 'live_set view', set: 'selected_track', value: { ref: track } })
    expect(await lom({ path: 'live_set view', get: 'selected_track' })).toEqual([
      200,
      { value: { ref: track } },
    ])
    expect((await lom({ path: 'live_set', call: 'delete_track', args: [0] }))[0]).toBe(200)
    for (const body of [
      { path: track, get: 'name' },
      { path: 'live_set', get: 'nonesuch' },
      { get: 'name' },
      '{',
    ]) {
      expect(await ask('/lom', body)).toEqual([400, { error: expect.any(String) }])
    }
    for (const headers of [{ origin: `http://localhost:${port}` }, { host: 'elsewhere.example' }]) {
      expect((await ask('/lom', { path: 'live_set', set: 'tempo', value: 66 }, headers))[0]).toBe(403)
    }
    expect((await ask('/nonesuch'))[0]).toBe(404)

    const volume = { ref: 'live_set tracks 1 mixer_device volume' }
    const server = { url: `http://127.0.0.1:${port}/`, oscPort: 0 }
    await lom({ path: 'live_set view', set: 'selected_parameter', value: volume })
    const client = await connect(server)
    client.send('slotMap', 1, 0)
    await client.settle()
    expect((await ask('/reopen', ''))[0]).toBe(200)
    const again = await connect(server)
    await again.until(() => again.get('slotTrack', 1) === 'Bäss')
    expect(again.get('tempo')).not.toBe(66)

    const count = expect.any(Number)
    expect(await ask('/stats')).toEqual([
      200,
      {
        operations: count,
        longestTurn: count,
        observers: count,
        discardedObservers: 0,
        symbols: count,
        undoSteps: count,
        consoleErrors: 0,
      },
    ])
    expect((await demo.stop()).stderr).toBe('')
    await expect.poll(() => tryListening(Number(port), '127.0.0.1')).toBeUndefined()
  })

  test('says that its port is taken, is ready once it is free, and ends with npm', async () => {
    const { port, squatter } = await occupiedPort()
    const demo = npmStart(['--port', `${port}`])
    expect((await demo.prints(/is taken[^]*--port N/)).input).not.toMatch(READY)
    squatter.close()
    expect((await demo.prints(READY))[2]).toBe(`${port}`)
    demo.child.kill()
    await demo.ended
    await tryListening(port, '127.0.0.1')
  })

  test('ends with a plain message when the live port is taken', async () => {
    const { port } = await occupiedPort()
    const { code, stderr } = await npmStart(['--live-port', `${port}`]).ended
    expect([code, stderr]).toEqual([1, `handspan: --live-port ${port} is in use by another program.\n`])
  })
})

describe("the demo's options", () => {
  test('have the documented defaults', async () => {
    const defaults = { port: 7346, httpsPort: 7347, oscPort: 2346, opCost: 0, seed: 0, livePort: undefined }
    expect(await readDemoOptions([])).toMatchObject(defaults)
    expect(await readDemoOptions(['--op-cost=0.7'])).toMatchObject({ opCost: 0.7 })
  })

  test.each([
    ['--prot 80', 'Unknown option --prot'],
    ['song.json', 'Unexpected "song.json"'],
    ['--port', '--port needs a value'],
    ['--set --port 80', '--set needs a value'],
    ['--port 70000', '--port must be a whole number from 0 to 65535, not "70000"'],
    ['--osc-port 1.5', '--osc-port must be a whole number'],
    ['--op-cost -1', '--op-cost must be a number from 0'],
    ['--seed many', '--seed must be a whole number'],
    ['--port 7347', 'must all differ'],
    ['--host studio', '--host must be an IP address'],
    ['--set nonesuch.json', 'nonesuch.json'],
  ])('%s is refused with the cause', async (args, cause) => {
    await expect(readDemoOptions(args.split(' '))).rejects.toThrow(cause)
  })

  test('a file that is no set, or no folder, is named', async () => {
    const file = join(temporaryFolder(), 'broken.json')
    writeFileSync(file, '{"type": "Song", "tracks": [7]}')
    await expect(readDemoOptions(['--set', file])).rejects.toThrow(/broken\.json.*tracks/s)
    await expect(readDemoOptions(['--data-dir', file])).rejects.toThrow('not a folder that can be written to')
  })
})
