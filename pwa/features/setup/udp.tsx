import type { VNode } from 'preact'
import type { Management, UdpClient } from '../../../protocol/index.ts'
import { send } from '../../connection/link.ts'
import { Button, Switch } from '../../ui/index.ts'
import { askText, askToConfirm } from '../../widgets/index.ts'
import { Card, Entry, frozen } from './card.tsx'

const allow = (address: string): void => send('allowUdp', { address, replyPort: null })

function askReplyPort({ address, replyPort }: UdpClient): void {
  const question = { title: 'Reply port', value: `${replyPort ?? ''}`, placeholder: 'The port it sends from' }
  // What is no number goes as 0, for the device to refuse.
  askText(question, (text) =>
    send('allowUdp', { address, replyPort: text.trim() ? Number(text) || 0 : null }),
  )
}

export function UdpCard({ management }: { management: Management }): VNode {
  const { udp, asking, discovery, oscPort } = management
  const disabled = frozen()
  return (
    <Card title="OSC over UDP">
      <small>
        For TouchOSC and scripts, on port {oscPort}. An address on another machine gets nothing until you
        allow it.
      </small>
      {asking.map((address) => (
        <Entry key={address} name={address} detail="Asks to control Live">
          <Button label={`Deny ${address}`} disabled={disabled} onPress={() => send('denyUdp', address)}>
            Deny
          </Button>
          <Button
            label={`Allow ${address}`}
            class="primary"
            disabled={disabled}
            onPress={() => allow(address)}
          >
            Allow
          </Button>
        </Entry>
      ))}
      {udp.map((client) => (
        <Entry
          key={client.address}
          name={client.address}
          detail={client.replyPort ? `Replies to port ${client.replyPort}` : 'Allowed'}
        >
          <Button
            label={`Reply port of ${client.address}`}
            disabled={disabled}
            onPress={() => askReplyPort(client)}
          >
            Reply port
          </Button>
          <Button
            icon="trash"
            label={`Remove ${client.address}`}
            disabled={disabled}
            onPress={() =>
              askToConfirm(`Shut out ${client.address}?`, 'Remove', () => send('denyUdp', client.address))
            }
          />
        </Entry>
      ))}
      <Button
        icon="plus"
        disabled={disabled}
        onPress={() => askText({ title: 'IP address', action: 'Allow' }, (text) => allow(text.trim()))}
      >
        Add an address
      </Button>
      <Switch
        label="Announce on the network"
        hint="Lets OSC apps find this computer (DNS-SD)."
        on={discovery}
        disabled={disabled}
        onChange={(on) => send('setDiscovery', on)}
      />
    </Card>
  )
}
