import { expect, it } from 'vitest'
import { NO_RULES } from '../../../protocol/table.ts'
import { bareScheduler } from '../../../test/harness/bare-scheduler.ts'
import { Value } from '../live/signals.ts'
import { CommandQueue, MOST_WAITING, STALE_MS } from './command-queue.ts'
import { Reply } from './reply.ts'
import { Session } from './session.ts'
import { Writer } from './writer.ts'

/** Every command only says that it ran. Storing a snapshot takes a long time. */
function openQueue() {
  const rig = bareScheduler()
  const adapter = { scheduler: rig.scheduler } as never
  const reply = new Reply(new Session(adapter, 1, { key: 'a', rules: new Value(NO_RULES) }, {} as never))
  const ran: string[] = []
  function* store() {
    for (let step = 0; step < 100; step++) yield rig.operate(10)
    ran.push('stored')
  }
  const handler =
    (name) =>
    (_, value, ...at) =>
    () =>
      name === 'snapshotStore' ? store() : void ran.push([name, ...at, value].join(' ').trim())
  const handlers = new Proxy({}, { get: (_, name) => handler(name) }) as never
  const queue = new CommandQueue(new Writer(reply, { adapter, areasOf: () => 'any' }), handlers)
  return {
    ...rig,
    ran,
    causes: () => reply.news.map((news) => news.type === 'error' && news.cause),
    add: (name, at: number[] = [], value: unknown = null, expires?: number) =>
      queue.add({ type: 'command', session: 1, command: { name, at, value } as never, expires }),
  }
}

it('keeps only the newest value for each control', () => {
  const { add, pass, ran } = openQueue()
  for (let step = 1; step <= 400; step++) for (const id of [7, 8]) add('move', [id], step / 400)
  pass(10)
  expect(ran).toEqual(['move 7 1', 'move 8 1'])
})

it('never lets a value pass a command that may change what it means', () => {
  const { add, pass, ran } = openQueue()
  add('slotValue', [1], 0.25)
  add('slotUnmap', [1])
  add('slotValue', [1], 0.5)
  pass(10)
  expect(ran).toEqual(['slotValue 1 0.25', 'slotUnmap 1', 'slotValue 1 0.5'])
})

it('lets a finger pass long work, while what is ordered waits for it', () => {
  const { add, pass, ran } = openQueue()
  add('snapshotStore')
  add('sync', [], 1)
  add('touch', [7], true)
  add('move', [7], 0.5)
  pass(1000)
  expect(ran).toEqual(['touch 7 true', 'move 7 0.5', 'stored', 'sync 1'])
})

it('refuses what has expired on the way, or has waited too long, but never a release', () => {
  const { add, operate, pass, ran, causes } = openQueue()
  add('move', [7], 0.5, Date.now() - 1)
  add('move', [8], 0.5)
  add('touch', [8], false)
  operate(1, STALE_MS + 1)
  pass(10)
  expect(ran).toEqual(['touch 8 false'])
  expect(causes()).toEqual(['Live was not answering', 'Live was too busy'])
})

it('is bounded, and still takes a release when full', () => {
  const { add, pass, ran, causes } = openQueue()
  for (let id = 1; id <= MOST_WAITING + 1; id++) add('reset', [id])
  add('touch', [1], false)
  pass(10)
  expect(ran).toHaveLength(MOST_WAITING + 1)
  expect(ran.at(-1)).toBe('touch 1 false')
  expect(causes()).toEqual(['too many commands are waiting'])
})
