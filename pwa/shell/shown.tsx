import type { VNode } from 'preact'
import type { Part, View } from '../features/feature.ts'
import { Fetched } from '../widgets/index.ts'

export function Shown({ part: { view: Own } }: { part: Part }): VNode | null {
  if (typeof Own === 'function') return <Own />
  return (
    <Fetched file={Own.file}>
      {(exports) => {
        const Loaded = exports[Own.exported] as View
        return <Loaded />
      }}
    </Fetched>
  )
}
