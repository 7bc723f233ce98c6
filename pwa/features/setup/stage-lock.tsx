import type { VNode } from 'preact'
import { UNLOCK_HOLD } from '../../../protocol/index.ts'
import { gate, preference, rules, send, toast } from '../../state/index.ts'
import { HoldButton, Switch } from '../../ui/index.ts'
import { Card } from './card.tsx'

/** Longer than the device asks for, since the press may reach it late. */
const HOLD = UNLOCK_HOLD + 500

const capVolume = preference('capVolume', true)

const askForHold = (): void => toast('Hold the button to unlock.')

function Unlock(): VNode {
  return (
    <HoldButton
      icon="unlock"
      {...gate('stageUnlock')}
      ms={HOLD}
      onBegin={() => send('stageUnlock', true)}
      onDone={() => send('stageUnlock', false)}
      onShort={askForHold}
    >
      Hold to unlock
    </HoldButton>
  )
}

export function StageLockCard(): VNode {
  const { locked, capVolume: capped } = rules.value
  return (
    <Card title="On stage">
      <Switch
        label="Stage lock"
        hint="No deleting, remapping or renaming from this tablet. Stop takes a hold."
        on={locked}
        {...gate('stageLock')}
        onChange={(on) => (on ? send('stageLock', capVolume.value) : askForHold())}
      />
      <Switch
        label="Cap volumes at 0 dB"
        hint="While locked."
        on={locked ? capped : capVolume.value}
        {...gate('stageLock', locked && 'Unlock first')}
        onChange={(on) => (capVolume.value = on)}
      />
      {locked && <Unlock />}
    </Card>
  )
}
