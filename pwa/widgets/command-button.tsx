// Keys that follow the rules of the command that they send.
import type { VNode } from 'preact'
import { STOP_HOLD, type CommandName } from '../../protocol/table.ts'
import { gate, send, toast, whyBarred } from '../state/index.ts'
import { Button, HoldButton, type ButtonProps } from '../ui/index.ts'

interface CommandButtonProps extends Omit<ButtonProps, 'disabled' | 'onRefused'> {
  /** Greys it out while this command would be refused: offline, stage lock or a tablet's limits. */
  needs: CommandName
  /** Greys it out for a cause of its own, which a tap then shows. */
  unless?: string | false
}

export function CommandButton({ needs, unless, ...props }: CommandButtonProps): VNode {
  return <Button {...props} {...gate(needs, unless)} />
}

/** Longer than the device asks for, since the press may reach it late. */
const HOLD_MS = STOP_HOLD + 300

interface StopButtonProps extends Pick<ButtonProps, 'icon' | 'label' | 'class' | 'children'> {
  tap: 'stop' | 'stopAll'
  hold: 'stopHeld' | 'stopAllHeld'
}

/** Stops at a tap, or where the rules bar that, as stage lock does, after a hold. */
export function StopButton({ tap, hold, ...look }: StopButtonProps): VNode {
  const props = { ...look, class: `stop-key ${look.class ?? ''}` }
  if (!whyBarred(tap) || whyBarred(hold))
    return <CommandButton {...props} needs={tap} onPress={() => send(tap)} />
  return (
    <HoldButton
      {...props}
      {...gate(hold)}
      ms={HOLD_MS}
      onBegin={() => send(hold, true)}
      onDone={() => send(hold, false)}
      onShort={() => toast('Stage lock is on: hold the key to stop')}
    />
  )
}
