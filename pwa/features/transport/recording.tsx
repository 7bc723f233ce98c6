// How Live records.
import type { VNode } from 'preact'
import { mayUse, send, state, useWatch } from '../../state/index.ts'
import { CommandButton, ListKey, RetakeKey } from '../../widgets/index.ts'

const GRIDS = ['None', '1/4', '1/8', '1/8T', '1/8 and T', '1/16', '1/16T', '1/16 and T', '1/32']
const SWITCHES = { punchIn: 'Punch in', punchOut: 'Punch out', automationArm: 'Automation arm' } as const

export function RecordSettings(): VNode {
  useWatch({ topic: 'recordSettings' })
  const settings = state('recordSettings')
  const bars = settings?.countInBars
  return (
    <div class="stack">
      <h3>Recording</h3>
      <div class="tiles transport-keys">
        {(Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).map((name) => (
          <CommandButton
            key={name}
            needs={name}
            on={!!settings?.[name]}
            onPress={() => send(name, !settings?.[name])}
          >
            {SWITCHES[name]}
          </CommandButton>
        ))}
        <ListKey
          label="Record quantization"
          choices={GRIDS}
          chosen={settings?.quantization ?? 0}
          needs="recordQuantization"
          onPick={(grid) => send('recordQuantization', grid)}
        />
        {mayUse('clips') && <RetakeKey />}
      </div>
      <small>
        {bars ? `Live counts in for ${bars} ${bars === 1 ? 'bar' : 'bars'}.` : 'There is no count-in.'} Only
        Live’s metronome menu can change that.
      </small>
    </div>
  )
}
