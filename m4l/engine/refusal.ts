/** A command that cannot be done. Its message goes to the sender, so it is in a musician's words. */
export class Refusal extends Error {}

export function refuse(cause: string): never {
  throw new Refusal(cause)
}

/** For work that has no sender to tell. False if it was refused. */
export function unlessRefused(run: () => void): boolean {
  try {
    run()
    return true
  } catch (thrown) {
    if (thrown instanceof Refusal) return false
    throw thrown
  }
}

/** Shows a fault of our own in Max's console. The engine carries on. */
export function report(fault: unknown): void {
  error(`Handspan: ${fault instanceof Error ? (fault.stack ?? fault.message) : String(fault)}`, '\n')
}
