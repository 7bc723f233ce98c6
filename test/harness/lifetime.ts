import { onTestFinished } from 'vitest'

/** Does nothing outside a test: what `beforeAll` opens, `afterAll` must close. */
export function closeWithTest(close: () => Promise<void>) {
  try {
    onTestFinished(close)
  } catch {
    // Vitest has no way to ask whether a test is running.
  }
}
