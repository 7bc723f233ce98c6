// Adding tracks and devices.
import { useSignal } from '@preact/signals'
import type { VNode } from 'preact'
import { CATALOGUE, type DeviceKind } from '../../protocol/table.ts'
import { canOrExplain, send, state, useWatch, whyBarred } from '../state/index.ts'
import { openSheet } from '../ui/index.ts'
import { askFromList } from './ask.tsx'
import { CommandButton } from './command-button.tsx'
import { SearchBox } from './search.tsx'

const TITLES: Record<DeviceKind, string> = {
  instrument: 'Instruments',
  midi: 'MIDI effects',
  audio: 'Audio effects',
}
const TRACKS = { midi: 'MIDI track', audio: 'Audio track', return: 'Return track' } as const

export function NewTrackKey(): VNode | null {
  const kinds = Object.keys(TRACKS) as (keyof typeof TRACKS)[]
  const ask = (): void =>
    askFromList('New track', Object.values(TRACKS), -1, (i) => send('newTrack', kinds[i]!))
  return whyBarred('newTrack') ? null : (
    <CommandButton icon="plus" label="New track" class="quiet" needs="newTrack" onPress={ask}>
      Track
    </CommandButton>
  )
}

function Picker({ track, kinds, close }: { track: number; kinds: DeviceKind[]; close(): void }): VNode {
  const text = useSignal('')
  const words = text.value.toLowerCase().split(' ')
  const groups = kinds
    .map(
      (kind) =>
        [
          kind,
          CATALOGUE[kind].filter((name) => words.every((word) => name.toLowerCase().includes(word))),
        ] as const,
    )
    .filter(([, names]) => names.length > 0)
  return (
    <>
      <SearchBox text={text} label="Search Live’s devices" />
      {groups.flatMap(([kind, names]) => [
        <h3 key={kind}>{TITLES[kind]}</h3>,
        <div key={names} class="tiles device-names">
          {names.map((name) => (
            <CommandButton
              key={name}
              needs="insertDevice"
              onPress={() => void (close(), send('insertDevice', track, name))}
            >
              {name}
            </CommandButton>
          ))}
        </div>,
      ])}
      {groups.length === 0 && <small>No device that fits here has that name.</small>}
      <small>Presets, samples and plug-ins are out of Max’s reach. Load those in Live.</small>
    </>
  )
}

/** `kinds` are those that fit on the track. */
export function pickDevice(track: number, kinds: DeviceKind[]): void {
  if (canOrExplain('insertDevice'))
    openSheet('Add a device', (close) => <Picker {...{ track, kinds, close }} />, { wide: true })
}

export function RetakeKey(): VNode | null {
  useWatch({ topic: 'lastTake' })
  const track = state('lastTake')
  return (
    <CommandButton
      icon="reset"
      label={`Retake${track === undefined ? '' : ` on ${track}`}`}
      needs="retake"
      unless={track === undefined && 'This tablet has recorded no take yet'}
      onPress={() => send('retake')}
    >
      Retake
    </CommandButton>
  )
}
