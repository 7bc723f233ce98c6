// Where a track's sound comes from and goes to.
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { ROUTINGS } from '../../../protocol/table.ts'
import { send, state, useWatch } from '../../state/index.ts'
import { useDrawing } from '../../ui/index.ts'
import { ListKey } from '../../widgets/index.ts'

const LABELS = {
  input: 'Input from',
  inputChannel: 'Input channel',
  output: 'Output to',
  outputChannel: 'Output channel',
}

function InputMeter({ id }: { id: number }): VNode {
  const bar = useRef<HTMLElement>(null)
  useDrawing(() => void (bar.current!.style.transform = `scaleX(${state('inputMeter', id) ?? 0})`), [id])
  return (
    <div class="input-meter" role="img" aria-label="Input level">
      <i ref={bar} />
    </div>
  )
}

export function Routings({ id }: { id: number }): VNode | null {
  useWatch({ topic: 'routings', id })
  const routings = state('trackRoutings', id)
  if (!routings?.output) return null
  const { monitoring } = routings
  return (
    <>
      <h3>In and out</h3>
      {monitoring !== undefined && <InputMeter id={id} />}
      {ROUTINGS.map((what) => {
        const { choices = [], chosen = -1 } = routings[what] ?? {}
        const onPick = (index: number): void => send('trackRoute', id, { what, index, name: choices[index]! })
        return (
          choices.some(Boolean) && (
            <ListKey key={what} label={LABELS[what]} needs="trackRoute" {...{ choices, chosen, onPick }} />
          )
        )
      })}
      {monitoring !== undefined && (
        <ListKey
          label="Monitoring"
          choices={['In', 'Auto', 'Off']}
          chosen={monitoring}
          needs="trackMonitor"
          onPick={(to) => send('trackMonitor', id, to)}
        />
      )}
    </>
  )
}
