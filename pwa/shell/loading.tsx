// Fetches the views that are not part of the first script, and keeps trying until it has them.
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { applyUpdate, updateReady } from '../connection/update.ts'
import type { LazyView, Part, View } from '../features/feature.ts'
import { Button, Placeholder } from '../ui/index.ts'

const RETRY_MS = 1000
/** A request that went out as the network fell silent neither fails nor ends. */
const PATIENCE_MS = 4000

type Exports = Record<string, unknown>

/** By file, since views may share one. Null while it cannot be had. */
const files = signal<Record<string, Exports | null>>({})
const firstTries = new Map<string, Promise<void>>()
let retries = 0

const fileOf = ({ module }: LazyView): string => /import\(["'`](.+?)["'`]\)/.exec(String(module))![1]!

async function fetchFile(file: string, fetching: Promise<Exports>): Promise<void> {
  const note = (exports: Exports | null): void =>
    void (files.peek()[file] || (files.value = { ...files.peek(), [file]: exports }))
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))
  await Promise.race([fetching.then(note, () => {}), patience])
  note(null)
  // A browser remembers that an import failed, so the file is asked for again under another address.
  setTimeout(() => {
    if (!files.peek()[file]) void fetchFile(file, import(/* @vite-ignore */ `${file}?try=${++retries}`))
  }, RETRY_MS)
}

/** Resolves once the first try is over, however it went. */
export function load(view: View | LazyView): Promise<void> {
  if (typeof view === 'function') return Promise.resolve()
  const file = fileOf(view)
  if (!firstTries.has(file)) firstTries.set(file, fetchFile(file, view.module()))
  return firstTries.get(file)!
}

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

export function Shown({ part: { view: Own } }: { part: Part }): VNode | null {
  if (typeof Own === 'function') return <Own />
  const exports = files.value[fileOf(Own)]
  if (!exports) return exports === null ? <NotFetched /> : null
  const Fetched = exports[Own.exported] as View
  return <Fetched />
}
