import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { UNLOCK_HOLD } from '../../../protocol/index.ts'
import { send } from '../../connection/link.ts'
import { playable, preference, rules, toast } from '../../state/index.ts'
import { follow, Icon, Switch } from '../../ui/index.ts'
import { Card } from './card.tsx'

/** Longer than the device asks for, since the press may reach it late. */
const HOLD = UNLOCK_HOLD + 500

const capVolume = preference('capVolume', true)

function Unlock(): VNode {
  const [holding, setHolding] = useState(false)
  useEffect(() => {
    if (!holding) return
    send('stageUnlock', true)
    const timer = setTimeout(() => send('stageUnlock', false), HOLD)
    return () => clearTimeout(timer)
  }, [holding])
  const letGo = (): void => setHolding(false)
  return (
    <button
      type="button"
      class={`button setup-unlock ${holding ? 'holding' : ''}`}
      style={{ '--hold': `${HOLD}ms` }}
      disabled={!playable.value}
      onPointerDown={(event) => {
        setHolding(true)
        follow(event, { end: letGo })
      }}
      onKeyDown={({ key }) => setHolding(key === ' ' || key === 'Enter')}
      onKeyUp={letGo}
      onBlur={letGo}
    >
      <Icon name="unlock" />
      Hold to unlock
    </button>
  )
}

export function StageLockCard(): VNode {
  const { locked, capVolume: capped } = rules.value
  return (
    <Card title="On stage">
      <Switch
        label="Stage lock"
        hint="No deleting, remapping, renaming or stopping from this tablet."
        on={locked}
        disabled={!playable.value}
        onChange={(on) => (on ? send('stageLock', capVolume.value) : toast('Hold the button to unlock.'))}
      />
      <Switch
        label="Cap volumes at 0 dB"
        hint="While locked."
        on={locked ? capped : capVolume.value}
        disabled={locked}
        onChange={(on) => (capVolume.value = on)}
      />
      {locked && <Unlock />}
    </Card>
  )
}
