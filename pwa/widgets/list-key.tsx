// A setting with a few named choices, as one key that lists them.
import type { VNode } from 'preact'
import type { CommandName } from '../../protocol/table.ts'
import { askFromList } from './ask.tsx'
import { CommandButton } from './command-button.tsx'

export const LAUNCH_GRIDS = [
  'None',
  '8 bars',
  '4 bars',
  '2 bars',
  '1 bar',
  '1/2',
  '1/2T',
  '1/4',
  '1/4T',
  '1/8',
  '1/8T',
  '1/16',
  '1/16T',
  '1/32',
]

interface ListKeyProps {
  label: string
  choices: string[]
  chosen: number
  needs: CommandName
  onPick(index: number): void
}

export function ListKey({ label, choices, chosen, needs, onPick }: ListKeyProps): VNode {
  return (
    <CommandButton
      class="list-key"
      needs={needs}
      unless={choices.length < 2 && 'There is no other choice'}
      onPress={() => askFromList(label, choices, chosen, onPick)}
    >
      <small>{label}</small> {choices[chosen] || '–'}
    </CommandButton>
  )
}
