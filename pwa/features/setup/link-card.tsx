import type { VNode } from 'preact'
import type { SetupInfo } from '../../../protocol/index.ts'
import { link } from '../../connection/link.ts'
import { applyUpdate, updateReady } from '../../connection/update.ts'
import { gate, rules } from '../../state/index.ts'
import { Button, Icon } from '../../ui/index.ts'
import { Card, Entry } from './card.tsx'
import { describeLimits } from './limits.tsx'
import { openSelfTest } from './self-test.tsx'
import { askTabletName } from './tablets.tsx'

export function LinkCard({ info }: { info: SetupInfo | undefined }): VNode {
  const { status, roundTrip, poor, message, transport } = link.value
  const tablet = info?.tablet
  const limits = describeLimits(rules.value)
  return (
    <Card title="Link">
      <div class={`setup-link ${status !== 'online' ? 'down' : poor ? 'poor' : ''}`}>
        <span class="grow">
          {message}
          <small class="selectable">
            {location.host}
            {transport === 'HTTP' && ', without WebSockets'}
          </small>
        </span>
        {roundTrip !== null && (
          <b>
            {roundTrip} ms<small>round trip</small>
          </b>
        )}
      </div>
      {info?.problems.map((problem) => (
        <p key={problem} class="row setup-problem">
          <Icon name="warning" />
          {problem}
        </p>
      ))}
      {updateReady.value && (
        <Entry name="A new version is ready" detail="The app reloads only when you say so.">
          <Button class="primary" onPress={applyUpdate}>
            Update
          </Button>
        </Entry>
      )}
      {tablet && (
        <Entry name={tablet.name} detail={limits ? `This tablet, limited to ${limits}` : 'This tablet'}>
          <Button {...gate('renameTablet')} onPress={() => askTabletName(tablet)}>
            Rename
          </Button>
        </Entry>
      )}
      <Entry name="Self-test" detail="Harmless checks of Live and this browser.">
        <Button label="Run the self-test" onPress={openSelfTest}>
          Run
        </Button>
      </Entry>
    </Card>
  )
}
