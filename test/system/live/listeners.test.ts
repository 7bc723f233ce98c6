import { expect, test } from 'vitest'
import { openDevice } from '../../harness/index.ts'

test('objects that are let go keep no listeners in Live, while a tablet stays and after it has left', async () => {
  const engine = await openDevice('engine')
  const app = engine.app([{ topic: 'transport' }])
  engine.pass(3000)
  const atFirst = engine.stats().pathListeners
  app.do('watch', [
    { topic: 'mixer', window: [0, 10] },
    { topic: 'grid', window: [0, 0, 7, 4] },
  ])
  expect(engine.stats().pathListeners).toBeGreaterThan(atFirst + 100)
  app.do('watch', [{ topic: 'transport' }])
  engine.pass(3000)
  expect(engine.stats().pathListeners).toBe(atFirst)
  app.close()
  engine.pass(3000)
  expect(engine.stats().pathListeners).toBe(0)
})
