import { expect, onTestFinished, test, vi } from 'vitest'
import { writeSoon } from './drawing.ts'

test('a text that changes twice in each frame is written ten times a second, and ends on its last', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const [key, written] = [{}, []]
  for (let frame = 1; frame <= 50; frame++) {
    for (const text of [-frame, frame]) writeSoon(key, () => written.push(text))
    await vi.advanceTimersByTimeAsync(20)
  }
  await vi.runAllTimersAsync()
  expect([written.length, written[0], written.at(-1)]).toEqual([11, 1, 50])
})
