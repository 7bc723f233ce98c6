import './setup.css'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { onReset, send } from '../../connection/link.ts'
import { Preferences } from './preferences.tsx'
import { state } from '../../state/index.ts'
import { Card } from './card.tsx'
import { InstallCard } from './install.tsx'
import { LinkCard } from './link-card.tsx'
import { MappingsCard } from './mappings.tsx'
import { StageLockCard } from './stage-lock.tsx'
import { TabletsCard } from './tablets.tsx'
import { UdpCard } from './udp.tsx'

export { PairingScreen } from './pairing.tsx'

export function SetupPage(): VNode {
  useEffect(() => {
    const watch = (): void => send('watchSetup', true)
    const stop = onReset(watch)
    watch()
    return () => {
      stop()
      send('watchSetup', false)
    }
  }, [])
  const info = state('setup')
  const management = info?.management
  return (
    <div class="setup scrolls">
      <div>
        <div class="stack">
          <LinkCard info={info} />
          <StageLockCard />
          {info?.tablet && <InstallCard info={info} />}
        </div>
        {management && (
          <div class="stack">
            <TabletsCard management={management} self={info?.tablet?.id} />
            <UdpCard management={management} />
          </div>
        )}
        <div class="stack">
          <Card title="Preferences">
            <Preferences />
          </Card>
          <MappingsCard />
        </div>
      </div>
    </div>
  )
}

export { HELP } from './help.ts'
