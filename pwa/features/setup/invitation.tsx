// The codes that pair another tablet, with or without limits.
import type { VNode } from 'preact'
import type { Invitation as Codes, Limits } from '../../../protocol/index.ts'
import { send, state, useWatch } from '../../state/index.ts'
import { Button, openSheet } from '../../ui/index.ts'
import { named } from '../../widgets/index.ts'

const QUIET_ZONE = 4

export function Invitation({ of: invitation }: { of: Codes | false | undefined }): VNode | null {
  if (!invitation) return null
  const { qr, address, code } = invitation
  if (qr.length === 0) return <p>The computer is on no network that a tablet could reach.</p>
  const side = qr.length + 2 * QUIET_ZONE
  const modules = qr.flatMap((row, y) =>
    [...row].map((dark, x) => (dark === '1' ? `M${x} ${y}h1v1h-1z` : '')),
  )
  return (
    <div class="stack setup-invitation">
      <svg role="img" aria-label="QR code" viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`}>
        <path d={modules.join('')} />
      </svg>
      <p>
        Scan this with the other tablet’s camera.
        <small>
          Or open <span class="selectable">{address}</span> there and type
        </small>
      </p>
      <b class="setup-code">{code.replace(/.../, '$& ')}</b>
    </div>
  )
}

export function invite(title: string, limits: Limits): void {
  const before = state('setup')?.management?.limited?.qr.join()
  send('inviteLimited', limits)
  openSheet(title, () => {
    const limited = state('setup')?.management?.limited
    const isOurs = JSON.stringify(limited?.limits) === JSON.stringify(limits)
    return <Invitation of={isOurs && (limited?.qr.join() !== before || !before) && limited} />
  })
}

function Returns({ close }: { close(): void }): VNode {
  useWatch({ topic: 'sendMix', to: 0, window: [0, 0] })
  const returns = state('sendMix')?.returns
  if (returns?.length === 0) return <p>A monitor mix needs a return track, and this set has none.</p>
  const choose = (name: string): void => {
    close()
    invite(`Pair a phone for ${named(name)}`, { areas: ['monitor', 'songs'], tracks: [name] })
  }
  return (
    <>
      <small>The phone can change the sends to this return and its level, and watch the songs.</small>
      <div class="tiles">
        {returns
          ?.flatMap((id) => state('track', id) ?? [])
          .map(({ name }) => (
            <Button key={name} onPress={() => choose(name)}>
              {named(name)}
            </Button>
          ))}
      </div>
    </>
  )
}

export const askMonitorMix = (): void => void openSheet('Which return?', (close) => <Returns close={close} />)
