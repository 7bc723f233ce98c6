// The values of moving controls. A lone finger's leave at once, and those of several share a packet.

export interface Line {
  /** Whether what is sent now would only wait. */
  behind(): boolean
  together(sends: () => void): void
}

export class Moves {
  /** The newest value of each control. */
  readonly #waiting = new Map<string, () => void>()
  /** How many have come since the browser began to hand over this round of pointer events. */
  #inRound = 0
  #crowded = false

  constructor(private readonly line: Line) {}

  add(control: string, send: () => void): void {
    this.#waiting.set(control, send)
    if (++this.#inRound > 1) return
    if (!this.#crowded && !this.line.behind()) this.flush()
    // A frame follows its pointer events at once in some browsers, and up to 16 ms later in others.
    const end = (): void => {
      cancelAnimationFrame(frame)
      clearTimeout(timer)
      this.#crowded = this.#inRound > 1
      this.#inRound = 0
      if (!this.line.behind()) this.flush()
    }
    const [frame, timer] = [requestAnimationFrame(end), setTimeout(end)]
  }

  flush(): void {
    const sends = [...this.#waiting.values()]
    this.clear()
    this.line.together(() => sends.forEach((send) => send()))
  }

  clear(): void {
    this.#waiting.clear()
  }
}
