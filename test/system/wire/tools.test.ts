import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { freePort } from '../../../scripts/simulation/ports.ts'
import { readRecording } from '../../../scripts/tools/recording.ts'
import { connect } from '../../harness/index.ts'
import { start } from './child.ts'
import { sharedRig, volumeOf } from './set.ts'

const FIXTURE = 'test/fixtures/recording-v1.jsonl'
const shared = sharedRig()
// Inside the project, so that its packages are found.
const folder = mkdtempSync(join('.cache', 'tools-'))
afterAll(() => rmSync(folder, { recursive: true }))

async function bundle(entry: string, name: string) {
  const outfile = join(folder, name)
  const alias = { 'handspan/protocol': './protocol/index.ts' }
  await build({ entryPoints: [entry], outfile, alias, bundle: true, format: 'esm', packages: 'external' })
  return outfile
}

let command: string
beforeAll(async () => void (command = await bundle('scripts/cli/main.ts', 'handspan.js')))

const handspan = (...args: string[]) =>
  start(process.execPath, command, args[0], '--port', `${shared.rig.port}`, ...args.slice(1))

function file(content: string | Buffer) {
  const path = join(folder, 'recording.jsonl')
  writeFileSync(path, content)
  return path
}

describe('handspan send', () => {
  it('prints what changed, over either transport', async () => {
    expect(await handspan('send', '/tempo', '101.5').ended).toEqual({
      code: 0,
      out: '/tempo 101.5\n',
      err: '',
    })
    const overUdp = await handspan('send', '/mixer/1/pan', '-0.5', '--osc-port', `${shared.rig.oscPort}`)
      .ended
    expect([overUdp.code, shared.rig.live.get('live_set tracks 1 mixer_device panning', 'value')]).toEqual([
      0, -0.5,
    ])
  })

  it('prints a refusal, and fails', async () => {
    const { code, err } = await handspan('send', '/tempo', '5').ended
    expect([code, err]).toEqual([1, '/tempo: out of range: expected 20 to 999\n'])
  })

  it('says so when no device is there', async () => {
    const { code, err } = await handspan('send', '/bCtlPlay', '--port', `${await freePort()}`).ended
    expect([code, err]).toEqual([1, expect.stringContaining('Handspan does not answer at 127.0.0.1')])
  })
})

it('what handspan monitor records of another client, handspan replay does again', async () => {
  const path = join(folder, 'take.jsonl')
  shared.rig.live.set('live_set view', 'selected_track', { ref: 'live_set tracks 0' })
  const layout = await connect(shared.rig, { transport: 'udp' })
  const monitor = handspan('monitor', '/mixer/{0,volStr}', '--record', path)
  await expect.poll(() => monitor.output.err).toContain('Listening')
  layout.raw('/tempo', 77)
  layout.raw('/mixer/0/vol', 0.25)
  await expect.poll(() => monitor.output.out).toMatch(/udp 127.0.0.1 +out +\/mixer\/volStr "-[\d.]+ dB"/)
  monitor.child.kill('SIGINT')
  const { code, out } = await monitor.ended
  expect(out).toMatch(/^\d\d:\d\d:\d\d\.\d{3} +\d+ udp 127.0.0.1 +in +\/mixer\/0\/vol 0.25$/m)
  expect([code, out.includes('/tempo')]).toEqual([0, false])

  shared.rig.live.set(volumeOf(0), 'value', 1)
  expect(await handspan('replay', path).ended).toMatchObject({ code: 0, out: 'Sent 1 command; 0 refused.\n' })
  expect(shared.rig.live.get(volumeOf(0), 'value')).toBe(0.25)

  const recorded = readFileSync(path)
  expect((await handspan('monitor', '--record', path).ended).err).toContain('exists already')
  expect(readFileSync(path)).toEqual(recorded)
})

describe('a recording', () => {
  const text = readFileSync(FIXTURE, 'utf8')

  it('of version 1 plays its commands, and not what the device sent', async () => {
    expect((await handspan('replay', FIXTURE).ended).out).toBe('Sent 2 commands; 0 refused.\n')
    const { live } = shared.rig
    expect([live.get('live_set', 'tempo'), live.get('live_set', 'metronome')]).toEqual([133.5, 0])
    expect(live.get('live_set scenes 1', 'name')).toBe('Café 日本 🎹')
  })

  it('opens the same with a BOM, CRLF or as UTF-16', () => {
    const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`
    const wide = () => Buffer.from(windows, 'utf16le')
    for (const content of [windows, wide(), wide().swap16(), wide().subarray(2)]) {
      expect(readRecording(file(content))).toEqual(readRecording(FIXTURE))
    }
  })

  it.each([
    ['from a newer version', text.replace('"version":1', '"version":2'), 'newer Handspan'],
    ['with a damaged line', text.slice(0, -20), 'damaged at line 5'],
    ['that is none', 'Dear diary', 'not a recording'],
  ])('%s is refused whole', (_, content, cause) => {
    expect(() => readRecording(file(content))).toThrow(cause)
  })
})

it('the typed client in the docs is ten lines, and sets the tempo', async () => {
  const [, example] = /```ts\n(.*?)\n```/s.exec(readFileSync('docs/osc-api.md', 'utf8'))!
  expect(example.split('\n')).toHaveLength(10)
  const path = join(folder, 'example.ts')
  writeFileSync(path, example.replace('7346', `${shared.rig.port}`))
  const result = await start(process.execPath, await bundle(path, 'example.js')).ended
  expect(result).toEqual({ code: 0, out: 'Live is at 124 BPM\n', err: '' })
  expect(shared.rig.live.get('live_set', 'tempo')).toBe(124)
})
