// Fetches the views that are not part of the first script, and keeps trying until it has them.
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { applyUpdate, updateReady } from '../connection/update.ts'
import type { LazyView, Part, View } from '../features/feature.ts'
import { Button, Placeholder } from '../ui/index.ts'

const RETRY_MS = 1000

const loaded = signal(new Map<LazyView, View>())
const failed = signal(new Set<LazyView>())
const firstTries = new Map<LazyView, Promise<void>>()
let retries = 0

/** A browser remembers that an import failed, so the file is asked for again under another address. */
function importAgain({ module }: LazyView): Promise<Record<string, unknown>> {
  const [, file] = /import\(["'`](.+?)["'`]\)/.exec(String(module)) ?? []
  return file ? import(/* @vite-ignore */ `${file}?try=${++retries}`) : module()
}

async function fetchView(view: LazyView, again: boolean): Promise<void> {
  try {
    const module = await (again ? importAgain(view) : view.module())
    loaded.value = new Map(loaded.peek()).set(view, module[view.exported] as View)
  } catch {
    if (!again) failed.value = new Set(failed.peek()).add(view)
    setTimeout(() => void fetchView(view, true), RETRY_MS)
  }
}

/** Resolves once the first try is over, however it went. */
export function load(view: View | LazyView): Promise<void> {
  if (typeof view === 'function') return Promise.resolve()
  if (!firstTries.has(view)) firstTries.set(view, fetchView(view, false))
  return firstTries.get(view)!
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

export function Shown({ part: { view } }: { part: Part }): VNode | null {
  const Loaded = typeof view === 'function' ? view : loaded.value.get(view)
  if (Loaded) return <Loaded />
  return failed.value.has(view as LazyView) ? <NotFetched /> : null
}
