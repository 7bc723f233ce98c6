import './loops.css'
import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { send, state } from '../../../state/index.ts'
import { CommandButton } from '../../../widgets/index.ts'

/** On a phone the stop key stands in for Undo, which a second, hurried tap must not find. */
const LINGER_MS = 1000

export function StopLoops(): VNode | null {
  const running = !!state('loopsPlaying')
  const [lingering, setLingering] = useState(false)
  useEffect(() => {
    if (running) return setLingering(true)
    const timer = setTimeout(setLingering, LINGER_MS, false)
    return () => clearTimeout(timer)
  }, [running])
  if (!running && !lingering) return null
  return (
    <CommandButton
      icon="stop"
      label="Stop all loops"
      class="stop-loops"
      needs="loopsStop"
      unless={!running && 'No loop is running'}
      onPress={() => send('loopsStop')}
    >
      Loops
    </CommandButton>
  )
}
