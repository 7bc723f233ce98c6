import type { VNode } from 'preact'
import type { Management, TabletInfo } from '../../../protocol/index.ts'
import { gate, send, state } from '../../state/index.ts'
import { Button, openSheet } from '../../ui/index.ts'
import { askText, askToConfirm, CommandButton } from '../../widgets/index.ts'
import { Card, Entry } from './card.tsx'
import { askMonitorMix, Invitation, invite } from './invitation.tsx'
import { describeLimits, Limits } from './limits.tsx'

export function askTabletName({ id, name }: { id: number; name: string }): void {
  askText({ title: 'Name of the tablet', value: name, action: 'Rename' }, (text) =>
    send('renameTablet', id, text),
  )
}

function describe({ online, seen, rules }: TabletInfo, self: boolean): string {
  const limits = describeLimits(rules)
  const day = new Date(seen).toLocaleDateString(undefined, { dateStyle: 'medium' })
  const presence = self ? 'This tablet' : online ? 'Connected' : `Last seen ${day}`
  return [presence, rules.locked && 'locked', limits && `limited to ${limits}`].filter(Boolean).join(', ')
}

/** Its questions open on top of it, so that limits that are not yet saved stay as they were chosen. */
function edit({ id, name: firstName, rules }: TabletInfo, self: boolean): void {
  const name = (): string =>
    state('setup')?.management?.tablets.find((tablet) => tablet.id === id)?.name ?? firstName
  const unpair = (): void => {
    close()
    send('revokeTablet', id)
  }
  const close = openSheet(name, () => (
    <div class="stack">
      {!self && <Limits id={id} rules={rules} close={close} />}
      <div class="row even">
        <CommandButton icon="edit" needs="renameTablet" onPress={() => askTabletName({ id, name: name() })}>
          Rename
        </CommandButton>
        <CommandButton
          icon="trash"
          class="danger"
          needs="revokeTablet"
          onPress={() => askToConfirm(`Unpair ${name()}?`, 'Unpair', unpair)}
        >
          Unpair
        </CommandButton>
      </div>
    </div>
  ))
}

export function TabletsCard({ management, self }: { management: Management; self?: number }): VNode {
  return (
    <Card title="Paired tablets">
      {management.tablets.length === 0 && (
        <small>None yet. A browser on this computer needs no pairing.</small>
      )}
      {management.tablets.map((tablet) => (
        <Entry key={tablet.id} name={tablet.name} detail={describe(tablet, tablet.id === self)}>
          <Button
            label={`Edit ${tablet.name}`}
            {...gate('limitTablet')}
            onPress={() => edit(tablet, tablet.id === self)}
          >
            Edit
          </Button>
        </Entry>
      ))}
      <Button
        icon="plus"
        {...gate('limitTablet')}
        onPress={() =>
          openSheet('Pair a tablet', () => <Invitation of={state('setup')?.management?.invitation} />)
        }
      >
        Pair a tablet
      </Button>
      <CommandButton icon="mixer" needs="inviteLimited" onPress={askMonitorMix}>
        Pair a phone for a monitor mix
      </CommandButton>
      <CommandButton
        icon="songs"
        needs="inviteLimited"
        onPress={() => invite('Pair a screen for the songs', { areas: ['songs'], tracks: null })}
      >
        Pair a screen for the songs
      </CommandButton>
    </Card>
  )
}
