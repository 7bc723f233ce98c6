import type { VNode } from 'preact'
import type { CommandName } from '../../protocol/table.ts'
import { can } from '../state/index.ts'
import { Button, type ButtonProps } from '../ui/index.ts'

interface CommandButtonProps extends ButtonProps {
  /** Greys it out while this command would be refused: offline, stage lock or a tablet's limits. */
  needs: CommandName
}

export function CommandButton({ needs, ...props }: CommandButtonProps): VNode {
  return <Button {...props} disabled={props.disabled || !can(needs)} />
}
