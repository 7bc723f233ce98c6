import type { VNode } from 'preact'
import type { Management, UdpClient } from '../../../protocol/index.ts'
import { gate, send } from '../../state/index.ts'
import { Button, Switch } from '../../ui/index.ts'
import { askText, askToConfirm } from '../../widgets/index.ts'
import { Card, Entry } from './card.tsx'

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
  const change = gate('allowUdp')
  return (
    <Card title="OSC over UDP">
      <small>
        For TouchOSC and scripts, on port {oscPort}. An address on another machine gets nothing until you
        allow it.
      </small>
      {asking.map((address) => (
        <Entry key={address} name={address} detail="Asks to control Live">
          <Button label={`Deny ${address}`} {...change} onPress={() => send('denyUdp', address)}>
            Deny
          </Button>
          <Button label={`Allow ${address}`} class="primary" {...change} onPress={() => allow(address)}>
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
          <Button label={`Reply port of ${client.address}`} {...change} onPress={() => askReplyPort(client)}>
            Reply port
          </Button>
          <Button
            icon="trash"
            label={`Remove ${client.address}`}
            {...change}
            onPress={() =>
              askToConfirm(`Shut out ${client.address}?`, 'Remove', () => send('denyUdp', client.address))
            }
          />
        </Entry>
      ))}
      <Button
        icon="plus"
        {...change}
        onPress={() => askText({ title: 'IP address', action: 'Allow' }, (text) => allow(text.trim()))}
      >
        Add an address
      </Button>
      <Switch
        label="Announce on the network"
        hint="Lets OSC apps find this computer (DNS-SD)."
        on={discovery}
        {...change}
        onChange={(on) => send('setDiscovery', on)}
      />
    </Card>
  )
}
