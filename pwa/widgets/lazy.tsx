// Fetches the files that are not part of the first script, and keeps trying until it has them.
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { applyUpdate, updateReady } from '../connection/update.ts'
import { complain } from '../state/index.ts'
import { Button, Placeholder } from '../ui/index.ts'

const RETRY_MS = 1000
/** A request that went out as the network fell silent neither fails nor ends. */
const PATIENCE_MS = 4000

const files = new Map<string, LazyFile<unknown>>()
/** Style sheets that have been asked for again, and may yet come. */
const awaited = new Set<HTMLLinkElement>()
let retries = 0

function hasLoaded({ sheet }: HTMLLinkElement): boolean {
  try {
    return Boolean(sheet?.cssRules.length)
  } catch {
    // Chromium bars the rules of a sheet that it failed to fetch.
    return false
  }
}

/** Whether all style sheets have come. Those that have not are asked for again. */
function mendStyles(): boolean {
  const missing = [...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')].filter(
    (link) => link.href.startsWith(location.origin) && !hasLoaded(link),
  )
  missing.filter((link) => !awaited.has(link)).forEach(askAgain)
  return missing.length === 0
}

/** Under another address, or the browser would join it to a request that may never end. */
function askAgain(link: HTMLLinkElement): void {
  const again = link.cloneNode() as HTMLLinkElement
  again.href = `${link.href.split('?')[0]}?try=${++retries}`
  awaited.add(again)
  again.onerror = () => awaited.delete(again)
  setTimeout(() => awaited.delete(again), PATIENCE_MS)
  link.replaceWith(again)
}

export class LazyFile<Exports> {
  /** Null while it cannot be had. */
  readonly exports = signal<Exports | null | undefined>(undefined)
  private firstTry: Promise<void> | undefined

  constructor(
    private readonly address: string,
    private readonly module: () => Promise<Exports>,
  ) {}

  /** Resolves once the first try is over, however it went. */
  load(): Promise<void> {
    return (this.firstTry ??= this.fetch(this.module()))
  }

  /** For a key that opens something of this file's. */
  use(act: (exports: Exports) => void): void {
    const loaded = this.exports.peek()
    if (loaded) return act(loaded)
    void this.load().then(() => {
      const exports = this.exports.peek()
      if (exports) act(exports)
      else complain('That opens as soon as the link to the computer is back')
    })
  }

  private async fetch(fetching: Promise<Exports>): Promise<void> {
    const note = (exports: Exports | null): void =>
      void (this.exports.peek() || (this.exports.value = exports))
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))
    await Promise.race([fetching.then(note, () => {}), patience])
    note(null)
    setTimeout(() => this.retry(), RETRY_MS)
  }

  /** A browser remembers that an import failed, so the file is asked for again under another address. */
  private retry(): void {
    if (this.exports.peek()) return
    if (mendStyles()) void this.fetch(import(/* @vite-ignore */ `${this.address}?try=${++retries}`))
    else setTimeout(() => this.retry(), RETRY_MS)
  }
}

/** Write it as `lazyFile(() => import('./page.tsx'))`, in a module of the first script. */
export function lazyFile<Exports>(module: () => Promise<Exports>): LazyFile<Exports> {
  const address = /import\(["'`](.+?)["'`]\)/.exec(String(module))![1]!
  if (!files.has(address)) files.set(address, new LazyFile(address, module))
  return files.get(address) as LazyFile<Exports>
}

export const loadAllFiles = (): void => files.forEach((file) => void file.load())

function NotFetched(): VNode {
  if (!updateReady.value)
    return (
      <Placeholder title="Waiting for the computer">
        This opens by itself as soon as the link is back.
      </Placeholder>
    )
  // The device no longer has the files of this version.
  return (
    <Placeholder title="This needs the new version">
      <Button class="primary" onPress={applyUpdate}>
        Update
      </Button>
    </Placeholder>
  )
}

interface FetchedProps<Exports> {
  file: LazyFile<Exports>
  children(exports: Exports): VNode | null
}

export function Fetched<Exports>({ file, children }: FetchedProps<Exports>): VNode | null {
  const exports = file.exports.value
  return exports ? children(exports) : exports === null ? <NotFetched /> : null
}
