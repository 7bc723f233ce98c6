import { describe, expect, test, vi } from 'vitest'
import type { StandIn } from '../../../../m4l/sim/max/process.ts'
import { isRunning } from '../../../harness/processes.ts'
import { openToy } from './toy.ts'

/** Posts all that it hears. */
const LISTENER = `function bang() {}
  function status(event, result) { if (event !== 'stderr') post(event, result) }
  function anything(...args) { post(messagename, ...args) }`
const ECHO = `api.addHandler('echo', (...atoms) => api.outlet('echoed', ...atoms)); api.outlet('up')`

describe('[node.script]', () => {
  test('reports success before the script listens, and drops what comes that early', async () => {
    const toy = await openToy({ script: `${LISTENER}; function bang() { outlet(0, 'echo', 1) }`, node: ECHO })
    await expect.poll(toy.posts).toEqual(['start success', 'up'])
    expect(toy.takeErrors()).toEqual([expect.stringContaining('Node script not ready')])
  })

  test('may be up before the device is ready', async () => {
    const script = `${LISTENER}; function bang() { post('ready') }`
    const toy = await openToy({ script, node: ECHO, quirks: { serverStartsFirst: true } })
    expect(toy.posts()).toEqual(['start success', 'up', 'ready'])
  })

  test('cuts long lists, rounds wide numbers, and counts what goes in', async () => {
    const toy = await openToy({
      script: `${LISTENER}; function up() { outlet(0, 'echo', 2 ** 24 - 1, 2 ** 24 + 1, 3, 4) }`,
      node: ECHO,
      quirks: { maxListAtoms: 4 },
    })
    await expect.poll(toy.posts).toContain(`echoed ${2 ** 24 - 1} ${2 ** 24} 3`)
    expect(toy.stats().atomsToNode).toBe(5)
    expect(toy.max.symbols).toContain('echoed')
  })

  test('keeps some words for itself, and complains of a message that has no handler', async () => {
    const script = `${LISTENER}; function up() { outlet(0, 'api', 1); outlet(0, 'other') }`
    const toy = await openToy({ script, node: ECHO })
    await expect.poll(() => toy.stats().consoleErrors).toBe(2)
    expect(toy.takeErrors().join()).toMatch(/"api" never reaches.*no handler for "other"/)
  })

  test('speaks on the scheduler thread unless deferred, where Live must not be used', async () => {
    const script = `${LISTENER}; function up() { new LiveAPI('live_set'); post('done') }`
    const toy = await openToy({ script, node: ECHO, nodeAttributes: '@autostart 1' })
    await expect.poll(toy.posts).toContain('done')
    expect(toy.takeErrors()).toContainEqual(expect.stringContaining('scheduler thread'))
  })

  test('cannot find a frozen script that is not flagged for it', async () => {
    const toy = await openToy({ script: LISTENER, node: ECHO, extracted: false })
    expect(toy.posts()).toEqual(['start error'])
    expect(toy.takeErrors()).toEqual([expect.stringContaining("can't find file")])
  })

  test('sees no other file of the device, and no dict that does not exist', async () => {
    const node = `api.setDict('nowhere', {}).catch(() =>
      api.outlet('seen', process.env.MAX_ENV, require('fs').readdirSync('.').join()))`
    await expect.poll((await openToy({ script: LISTENER, node })).posts).toContain('seen maxforlive node.js')
  })

  test('starts again after a crash in a handler', async () => {
    const toy = await openToy({
      script: `${LISTENER}; let ups = 0; function up() { ups++ ? post('up again') : outlet(0, 'crash') }`,
      node: `api.addHandler('crash', () => { throw new Error('oops') }); api.outlet('up')`,
    })
    await expect
      .poll(toy.posts)
      .toEqual(['start success', 'restarting success', 'restarted success', 'up again'])
    expect(toy.takeErrors().join()).toContain('oops')
  })

  test('stops and starts when told, with arguments', async () => {
    const toy = await openToy({
      script: `${LISTENER}; function up(argument) { argument ? post(argument) : outlet(0, 'script', 'stop') }
        function status(event) { if (event === 'stop') outlet(0, 'script', 'start', 'again') }`,
      node: `api.outlet('up', ...process.argv.slice(2))`,
    })
    await expect.poll(toy.posts).toEqual(['again'])
  })

  test('is not heard while Live is busy, and then in order', async () => {
    const standIn = vi.fn<StandIn>(() => () => {})
    const toy = await openToy({ script: LISTENER, node: '', standIn })
    toy.clock.advance(0)
    toy.stall()
    const [outlet] = standIn.mock.lastCall!
    outlet(['one'])
    outlet(['two'])
    toy.clock.advance(1000)
    expect(toy.posts()).toEqual(['start success'])
    toy.resume()
    expect(toy.posts()).toEqual(['start success', 'one', 'two'])
  })

  test('is a new process in each set, beside which the old one may linger', async () => {
    const toy = await openToy({ script: LISTENER, node: ECHO, quirks: { oldServerLingers: true } })
    const old = toy.serverPid!
    const reopened = toy.reopen()
    expect(toy.serverPid).not.toBe(old)
    await new Promise(setImmediate)
    expect(isRunning(old)).toBe(true)
    await reopened
    expect(isRunning(old)).toBe(false)
  })
})
