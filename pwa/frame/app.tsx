import type { VNode } from 'preact'
import { Overlays } from '../controls/sheet.tsx'

export function App(): VNode {
  return <Overlays />
}
