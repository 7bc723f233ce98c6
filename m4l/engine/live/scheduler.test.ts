import { describe, expect, it } from 'vitest'
import { bareScheduler } from '../../../test/harness/bare-scheduler.ts'
import { INTERRUPTED } from './scheduler.ts'

const QUEUES = ['command', 'motion', 'update', 'load', 'job'] as const

/** Work that never ends, and counts its steps. An update that goes on becomes a load, so each is new. */
function flood({ scheduler, operate }, lane, ms = 0) {
  const flooding = { steps: 0 }
  const step = () => {
    flooding.steps++
    operate(3, ms)
    scheduler.enqueue(lane, { step })
    return false
  }
  scheduler.enqueue(lane, { step })
  return flooding
}

describe('a turn', () => {
  it('never spends more than 64 operations, whatever the size of its steps', () => {
    const { scheduler, operate, turns, pass } = bareScheduler()
    function* job() {
      for (let step = 0; step < 200; step++) yield operate(1 + ((step * 7) % 20))
    }
    scheduler.start(job())
    pass(1000)
    expect(turns.reduce((sum, spent) => sum + spent)).toBe(2100)
    expect(Math.max(...turns)).toBeLessThanOrEqual(64)
  })

  it('ends early when Live is slow, and still gets somewhere', () => {
    const rig = bareScheduler()
    flood(rig, 'job', 50)
    rig.pass(5)
    expect(new Set(rig.turns)).toEqual(new Set([3]))
  })

  it('lets a dear read through under a finger, though the work begins with a read that is not kept', () => {
    const { scheduler, operate, pass } = bareScheduler()
    scheduler.turnLength.held = true
    let tries = 0
    const read = () => (tries++, scheduler.beforeQuestion(), operate(1), scheduler.beforeRead(5))
    scheduler.enqueue('command', { step: () => scheduler.attempt(read) === INTERRUPTED && tries < 9 })
    pass(20)
    expect(tries).toBe(1)
  })

  it('never begins inside the callback that asks for it', () => {
    const rig = bareScheduler()
    const work = flood(rig, 'update')
    expect(work.steps).toBe(0)
    rig.pass(1)
    expect(work.steps).toBeGreaterThan(0)
  })

  it('is not taken while nothing waits, nor after the device has closed', () => {
    const rig = bareScheduler()
    rig.pass(10_000)
    flood(rig, 'job')
    rig.scheduler.close()
    rig.pass(100)
    expect(rig.turns).toEqual([])
  })

  it('reports a fault, and goes on with the other work', () => {
    const rig = bareScheduler()
    rig.scheduler.enqueue('job', { step: () => JSON.parse('{') })
    const other = flood(rig, 'job')
    rig.pass(2)
    expect(rig.faults).toEqual([expect.stringContaining('SyntaxError')])
    expect(other.steps).toBeGreaterThan(0)
  })
})

describe('the lanes', () => {
  it.each([0, 1, 5])('all move on when all are flooded, at %d ms an operation', (ms) => {
    const rig = bareScheduler()
    const floods = QUEUES.map((lane) => flood(rig, lane, ms))
    let ticks = 0
    const tick = () => rig.scheduler.after(0, () => (ticks++, rig.operate(3, ms), tick()))
    tick()
    rig.pass(300)
    const [command, motion, update, load, job] = floods.map(({ steps }) => steps)
    expect(Math.min(motion, update, load, job, ticks)).toBeGreaterThan(command / 10)
    expect(command).toBeGreaterThan(Math.max(motion, update))
    expect(Math.min(motion, update)).toBeGreaterThan(load)
    expect(load).toBeGreaterThan(job)
  })

  it('let ten fingers go before any further background work', () => {
    const rig = bareScheduler()
    const background = [flood(rig, 'load'), flood(rig, 'job')]
    const done = () => background[0].steps + background[1].steps
    rig.pass(100)
    const [before, seen] = [done(), [] as number[]]
    rig.scheduler.turn(() => {
      for (let finger = 0; finger < 10; finger++)
        rig.scheduler.enqueue('command', { step: () => (rig.operate(3), seen.push(done()), false) })
    })
    expect(seen).toEqual(Array(10).fill(before))
  })

  it('take turns between the jobs of one lane', () => {
    const { scheduler, pass } = bareScheduler()
    const order: string[] = []
    function* job(name) {
      for (let step = 0; step < 3; step++) yield void order.push(name)
    }
    scheduler.start(job('a'))
    scheduler.start(job('b'))
    pass(1)
    expect(order.join('')).toBe('ababab')
  })

  it("tell one client's work from another's", () => {
    const { scheduler } = bareScheduler()
    const [mine, theirs] = [{}, {}]
    scheduler.enqueue('job', { step: () => true, owner: theirs })
    expect([scheduler.isBusyFor(mine), scheduler.isBusyFor(theirs)]).toEqual([false, true])
    scheduler.enqueue('job', { step: () => true })
    expect(scheduler.isBusyFor(mine)).toBe(true)
  })
})

describe('an attempt', () => {
  it('is run again until it has read all, and writes once', () => {
    const { scheduler, operate, turns, pass } = bareScheduler()
    let [read, runs, writes] = [0, 0, 0]
    const command = () => {
      runs++
      for (; read < 200; read++) {
        scheduler.beforeRead()
        operate()
      }
      scheduler.beforeWrite()
      writes++
      operate(20)
    }
    scheduler.enqueue('command', { step: () => scheduler.attempt(command) === INTERRUPTED })
    pass(100)
    expect({ read, writes }).toEqual({ read: 200, writes: 1 })
    expect(runs).toBeGreaterThan(3)
    expect(Math.max(...turns)).toBeLessThanOrEqual(64)
  })
})

describe('timers and jobs', () => {
  it('run in order of time, unless cancelled', () => {
    const { scheduler, pass } = bareScheduler()
    const ran: number[] = []
    const cancels = [30, 10, 20, 40].map((ms) => scheduler.after(ms, () => ran.push(ms)))
    cancels[2]()
    pass(35)
    expect(ran).toEqual([10, 30])
  })

  it('clean up when abandoned', () => {
    const { scheduler, operate, pass } = bareScheduler()
    let [steps, cleaned] = [0, false]
    function* job() {
      try {
        for (;;) yield operate(++steps && 10)
      } finally {
        cleaned = true
      }
    }
    const abandon = scheduler.start(job())
    pass(3)
    abandon()
    const before = steps
    pass(100)
    expect({ steps, cleaned, idle: scheduler.idle }).toEqual({ steps: before, cleaned: true, idle: true })
  })

  it('visit each of a list once, while it changes', () => {
    const { scheduler, pass } = bareScheduler()
    let list = ['a', 'b', 'c']
    const visited: string[] = []
    const visit = (item) => {
      visited.push(item)
      if (item === 'a') list = ['d', 'c', 'a']
    }
    scheduler.start(scheduler.each(() => list, visit))
    pass(10)
    expect(visited).toEqual(['a', 'd', 'c'])
  })
})
