interface Owned {
  close?(): void
}

/** Lets each feature keep its own state on the engine or on a session, made on first use. */
export class Owner {
  private readonly owned = new Map<unknown, object>()

  own<State extends object>(kind: new (owner: this) => State): State {
    let state = this.owned.get(kind)
    if (!state) this.owned.set(kind, (state = new kind(this)))
    return state as State
  }

  close(): void {
    for (const state of this.owned.values()) (state as Owned).close?.()
  }
}
