import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Moves } from './moves.ts'

beforeEach(() => {
  vi.useFakeTimers()
  vi.stubGlobal('requestAnimationFrame', (run) => setTimeout(run, 16))
  vi.stubGlobal('cancelAnimationFrame', clearTimeout)
})
afterEach(() => void vi.useRealTimers().unstubAllGlobals())

function open() {
  const line = { isBehind: false, packets: [] }
  let packet = []
  const moves = new Moves({
    behind: () => line.isBehind,
    together(sends) {
      packet = []
      sends()
      if (packet.length > 0) line.packets.push(packet.join(' '))
    },
  })
  /** As in `a1`: a control and its value. */
  const move = (...values) => values.forEach((value) => moves.add(value[0], () => packet.push(value)))
  return { line, move, moves }
}

test('a lone finger never waits, and several share a packet until one is left', () => {
  const { line, move } = open()
  const rounds = [['a1'], ['a2', 'b2', 'c2'], ['a3', 'b3', 'c3'], ['a4'], ['a5']].map((values) => {
    move(...values)
    const atOnce = line.packets.splice(0)
    vi.advanceTimersByTime(1)
    return [atOnce, line.packets.splice(0)]
  })
  expect(rounds).toEqual([
    [['a1'], []],
    [['a2'], ['b2 c2']],
    [[], ['a3 b3 c3']],
    [[], ['a4']],
    [['a5'], []],
  ])
})

test('while the link is behind, only the newest value of each control is kept', () => {
  const { line, move, moves } = open()
  line.isBehind = true
  for (const values of [['a1', 'b1'], ['a2']]) {
    move(...values)
    vi.advanceTimersByTime(20)
  }
  expect(line.packets).toEqual([])
  moves.flush()
  expect(line.packets).toEqual(['a2 b1'])
})
