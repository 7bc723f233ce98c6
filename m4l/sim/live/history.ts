export interface Edit {
  undo(): void
  redo(): void
}

/** Writes to one value that follow each other within this time can be one step. */
const MERGE_MS = 1000

export class History {
  private readonly done: Edit[][] = []
  private undone: Edit[][] = []
  private stream: { key: unknown; at: number } | undefined

  get steps(): number {
    return this.done.length
  }

  get canRedo(): boolean {
    return this.undone.length > 0
  }

  /** A step joins the one before if that had the same `key`. */
  add(edits: Edit[], at: number, key?: unknown): void {
    const { stream } = this
    if (stream && stream.key === key && at - stream.at <= MERGE_MS) this.done.at(-1)?.push(...edits)
    else this.done.push(edits)
    this.stream = key === undefined ? undefined : { key, at }
    this.undone = []
  }

  undo(): void {
    const edits = this.done.pop()
    if (!edits) return
    this.stream = undefined
    this.undone.push(edits)
    revert(edits)
  }

  redo(): void {
    const edits = this.undone.pop()
    if (!edits) return
    this.done.push(edits)
    for (const edit of edits) edit.redo()
  }
}

export function revert(edits: Edit[]): void {
  for (const edit of edits.toReversed()) edit.undo()
}
