// What a track shows wherever it appears: its name, its switches and its menu.
import './track.css'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { CommandName, Item, TrackHeader } from '../../protocol/table.ts'
import { rules, send, state, whyBarred } from '../state/index.ts'
import { openSheet, Placeholder, tint, usePress } from '../ui/index.ts'
import { askText, askToConfirm, Swatches } from './ask.tsx'
import { pickUp } from './pick-up.tsx'
import { CommandButton } from './command-button.tsx'
import { named, NarrowName } from './names.tsx'

export interface TrackProps {
  id: number
  header: TrackHeader
}

/** Tracks, returns and Main, as the mixer and the tree list them. */
export function allTracks(): number[] | undefined {
  const tracks = state('tracks')
  const main = state('main')
  return tracks && [...tracks, ...(state('returns') ?? []), ...(main ? [main] : [])]
}

export function NoTracks(): VNode {
  return rules.value.tracks ? (
    <Placeholder title="No tracks for this tablet">
      None of those that it is limited to is in this set.
    </Placeholder>
  ) : (
    <Placeholder title="Waiting for the set's tracks" />
  )
}

/** The last value that was known. A strip that leaves the window under a finger must stay whole. */
export function useKept<Value>(value: Value | undefined): Value | undefined {
  const kept = useRef(value)
  return (kept.current = value ?? kept.current)
}

interface NamingProps {
  name: string
  color: number
  needs: CommandName
  rename(name: string): void
  paint(rgb: number): void
  close(): void
}

/** The part of a menu that renames and colours a track, a clip or a scene. */
export function Naming({ name, color, needs, rename, paint, close }: NamingProps): VNode {
  const barred = whyBarred(needs)
  if (barred) return <small>This cannot be renamed or coloured: {barred}.</small>
  const ask = (): void => {
    close()
    askText({ title: 'Name', value: name, action: 'Rename' }, rename)
  }
  return (
    <>
      <CommandButton icon="edit" needs={needs} onPress={ask}>
        Rename
      </CommandButton>
      <Swatches value={color} onPick={paint} />
    </>
  )
}

/** A page's own keys for the menu. */
type More = { more?(close: () => void): VNode }

function TrackMenu({ id, header, more, close }: TrackProps & More & { close(): void }): VNode {
  const { name, color } = state('track', id) ?? header
  const { volume, pan } = state('strip', id) ?? {}
  const key = (
    text: string,
    control: string,
    what: number | Item | undefined | false,
    toSlot?: (slot: number) => void,
  ): VNode | null =>
    what ? (
      <CommandButton
        needs="slotMap"
        onPress={() => void (close(), pickUp(`${named(name)} ${control}`, what, toSlot))}
      >
        {text}
      </CommandButton>
    ) : null
  const { kind } = header
  const remove = (): void => {
    close()
    askToConfirm(`Delete ${named(name)}${kind === 'group' ? ' and all its tracks' : ''}?`, 'Delete', () =>
      send('trackDelete', id),
    )
  }
  return (
    <>
      <Naming
        {...{ name, color, close }}
        needs="trackRename"
        rename={(text) => send('trackRename', id, text)}
        paint={(rgb) => send('trackColor', id, rgb)}
      />
      <div class="tiles">
        {more?.(close)}
        {key('Map volume', 'volume', volume)}
        {key('Map pan', 'pan', pan)}
        {key('Map mute', 'mute', kind !== 'main' && { kind: 'mute', id }, (slot) =>
          send('trackMapMute', id, slot),
        )}
        {key('Map solo', 'solo', kind !== 'main' && { kind: 'solo', id })}
        {key('Map arm', 'arm', kind === 'track' && { kind: 'arm', id })}
        {key('Map stop', 'stop', (kind === 'track' || kind === 'group') && { kind: 'stop', id })}
        {kind !== 'main' && kind !== 'return' && (
          <CommandButton
            icon="copy"
            needs="trackDuplicate"
            onPress={() => void (close(), send('trackDuplicate', id))}
          >
            Duplicate
          </CommandButton>
        )}
        {kind !== 'main' && (
          <CommandButton icon="trash" class="danger" needs="trackDelete" onPress={remove}>
            Delete
          </CommandButton>
        )}
      </div>
    </>
  )
}

export function openTrackMenu(track: TrackProps & More): void {
  openSheet(named(track.header.name), (close) => <TrackMenu {...track} close={close} />)
}

export function TrackName({ id, header, more }: TrackProps & More): VNode {
  const press = usePress({
    onPress: () => send('gotoTrack', id),
    onHold: () => openTrackMenu({ id, header, more }),
  })
  return (
    <button
      type="button"
      class={`track-name kind-${header.kind}`}
      style={{ ...tint(header.color), '--depth': Math.min(header.depth, 3) }}
      aria-current={state('selectedTrack') === id}
      {...press}
    >
      <NarrowName name={named(header.name)} />
    </button>
  )
}

export function FoldButton({ id, header }: TrackProps): VNode {
  const verb = header.folded ? 'Unfold' : 'Fold'
  return (
    <CommandButton
      class="fold"
      label={`${verb} ${named(header.name)}`}
      needs="toggleGroup"
      onPress={() => send('toggleGroup', id)}
    >
      {verb}
    </CommandButton>
  )
}

/** Arming, or for a group, which cannot be armed, folding. */
export function ArmOrFold({ id, header, arm }: TrackProps & { arm?: boolean }): VNode | null {
  if (header.kind === 'group') return <FoldButton id={id} header={header} />
  if (arm === undefined) return null
  return (
    <CommandButton
      icon={arm ? 'record' : 'ring'}
      class="arm"
      label={`${named(header.name)} arm`}
      on={arm}
      needs="trackArm"
      onPress={() => send('trackArm', id, !arm)}
    />
  )
}
