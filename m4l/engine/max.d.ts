// The part of [v8]'s globals that the engine uses.

declare class LiveAPI {
  constructor(callback: (args: unknown) => void, path: string)
  /** Reads as a number, a string or "id 0"; takes only a number. */
  get id(): unknown
  set id(id: number)
  path: string
  property: string
  readonly unquotedpath: string
  readonly type: string
  get(member: string): unknown
  set(member: string, value: unknown): void
  call(name: string, ...args: unknown[]): unknown
}

declare class Task {
  constructor(run: () => void)
  schedule(ms: number): void
  cancel(): void
  freepeer(): void
}

declare class Dict {
  constructor(name: string)
  get(key: string): unknown
  set(key: string, value: string): void
  getkeys(): string[] | string | null
}

declare const max: { readonly version: unknown }
declare function outlet(index: number, atoms: (string | number)[]): void
declare function error(...text: string[]): void
