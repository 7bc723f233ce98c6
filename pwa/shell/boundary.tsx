import type { ComponentChildren, VNode } from 'preact'
import { useEffect, useErrorBoundary } from 'preact/hooks'
import { playable } from '../state/index.ts'
import { Placeholder } from '../ui/index.ts'

/** A page that fails to draw, say on a damaged last state, must not take the transport down with it. */
export function Boundary({ children }: { children: ComponentChildren }): VNode {
  const [error, retry] = useErrorBoundary((cause) => console.error(cause))
  useEffect(retry, [playable.value])
  if (!error) return <>{children}</>
  return (
    <Placeholder title="This could not be shown">Open another tab and come back to try again.</Placeholder>
  )
}
