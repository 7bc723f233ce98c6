// Storing a snapshot of everything, or of just a page, some controls or some tracks.
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import type { CommandValue, Page, SnapshotInfo } from '../../../../protocol/table.ts'
import { complain, send, state, useWatch } from '../../../state/index.ts'
import { Button, Setting } from '../../../ui/index.ts'
import { named, offerUndo, TextForm, TrackChoice } from '../../../widgets/index.ts'

type Scope = SnapshotInfo['scope']

const SCOPES: [Scope, string][] = [
  ['slots', 'Slots'],
  ['mixer', 'Mixer'],
  ['both', 'Both'],
]
const WHICH_SLOTS = [
  ['page', 'This page'],
  ['all', 'All pages'],
  ['some', 'Choose'],
] as const
const WHICH_TRACKS = [
  ['all', 'All'],
  ['some', 'Choose'],
] as const

export const exists = (name: string): boolean =>
  !!state('snapshots')?.some((snapshot) => snapshot.name === name)

export function store(choice: CommandValue<'snapshotStore'>): void {
  const replaces = exists(choice.name)
  send('snapshotStore', choice)
  if (replaces) offerUndo(`Replaced ${choice.name}`)
}

export function StoreForm({ page, close }: { page: Page; close(): void }): VNode {
  const scope = useSignal<Scope>('slots')
  const whichSlots = useSignal<(typeof WHICH_SLOTS)[number][0]>(page.plain ? 'all' : 'page')
  const whichTracks = useSignal<(typeof WHICH_TRACKS)[number][0]>('all')
  const [slots, tracks] = [useSignal<number[]>([]), useSignal<number[]>([])]
  const onPage = page.controls.flatMap(([slot]) =>
    state('allPairs')?.includes(slot) ? [slot, slot + 1] : slot,
  )
  useWatch({ topic: 'actions', slots: onPage })
  let number = 1
  while (exists(`Snapshot ${number}`)) number++
  const suggestion = `Snapshot ${number}`
  const [hasSlots, hasMixer] = [scope.value !== 'mixer', scope.value !== 'slots']

  function onDone(name: string): void {
    const chosen = {
      slots: hasSlots ? { page: onPage, all: undefined, some: slots.value }[whichSlots.value] : undefined,
      tracks: hasMixer && whichTracks.value === 'some' ? tracks.value : undefined,
    }
    if (chosen.slots?.length === 0 || chosen.tracks?.length === 0)
      return complain('Choose what it should hold first')
    close()
    store({ name: name.trim() || suggestion, scope: scope.value, ...chosen })
  }

  function control(slot: number): VNode | null {
    const action = state('slotAction', slot)
    const name = action?.does.kind === 'mute' ? `${action.name} mute` : state('controlNames')?.[slot]?.[0]
    const on = slots.value.includes(slot)
    const toggle = (): void =>
      void (slots.value = on ? slots.value.filter((other) => other !== slot) : [...slots.value, slot])
    return name === undefined ? null : (
      <Button key={slot} on={on} onPress={toggle}>
        {slot} {named(name)}
      </Button>
    )
  }

  return (
    <>
      <TextForm title="Name" placeholder={suggestion} action="Store" onDone={onDone} />
      <Setting label="What it holds" of={scope} options={SCOPES} />
      {hasSlots && <Setting label="Which controls" of={whichSlots} options={WHICH_SLOTS} />}
      {hasSlots && whichSlots.value === 'some' && <div class="tiles">{onPage.map(control)}</div>}
      {hasMixer && <Setting label="Which tracks" of={whichTracks} options={WHICH_TRACKS} />}
      {hasMixer && whichTracks.value === 'some' && <TrackChoice chosen={tracks} />}
    </>
  )
}
