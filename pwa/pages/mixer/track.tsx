// What a track shows wherever it appears: its name, its switches and its menu.
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { CommandName, TrackHeader } from '../../../protocol/table.ts'
import { askText, Button, named, openSheet, pickUp, Swatches } from '../../controls/index.ts'
import { Placeholder, tint, usePress } from '../../controls/index.ts'
import { locked, rules, send, state } from '../../state/index.ts'
import './track.css'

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
  if (locked.value) return <small>Stage lock is on: nothing can be renamed, coloured or deleted.</small>
  const ask = (): void => {
    close()
    askText({ title: 'Name', value: name, action: 'Rename' }, rename)
  }
  return (
    <>
      <Button icon="edit" needs={needs} onPress={ask}>
        Rename
      </Button>
      <Swatches value={color} onPick={paint} />
    </>
  )
}

function TrackMenu({ id, header, close }: TrackProps & { close(): void }): VNode {
  const { name, color } = state('track', id) ?? header
  const { volume, pan } = state('strip', id) ?? {}
  const mute = header.kind !== 'main' && ((slot: number) => send('trackMapMute', id, slot))
  const mappable = Object.entries({ volume, pan, mute })
  return (
    <>
      <Naming
        {...{ name, color, close }}
        needs="trackRename"
        rename={(text) => send('trackRename', id, text)}
        paint={(rgb) => send('trackColor', id, rgb)}
      />
      <div class="row even">
        {mappable.map(([control, target]) => {
          if (!target) return null
          const map = (): void => {
            close()
            pickUp(`${named(name)} ${control}`, target)
          }
          return (
            <Button key={control} needs="slotMap" onPress={map}>
              Map {control}
            </Button>
          )
        })}
      </div>
    </>
  )
}

export function openTrackMenu(track: TrackProps): void {
  openSheet(named(track.header.name), (close) => <TrackMenu {...track} close={close} />)
}

/** Twelve letters, or ten capitals: more than a column holds in its usual type. */
const LONG_WORD = /[^\s-]{12}|\p{Lu}{10}/u

/** Lets the name of a sample, which has underscores for spaces, wrap after them. */
export const breakable = (name: string): (string | VNode)[] =>
  (name.match(/[^_]*_+|[^_]+/g) ?? []).flatMap((part, index) => (index ? [<wbr />, part] : [part]))

/** A name in a column. A long word gets smaller type before it is broken. */
export function NarrowName({ name }: { name: string }): VNode {
  return <span class={LONG_WORD.test(name) ? 'clamp long-word' : 'clamp'}>{breakable(name)}</span>
}

export function TrackName({ id, header }: TrackProps): VNode {
  const press = usePress({
    onPress: () => send('gotoTrack', id),
    onHold: () => openTrackMenu({ id, header }),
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
    <Button
      class="fold"
      label={`${verb} ${named(header.name)}`}
      needs="toggleGroup"
      onPress={() => send('toggleGroup', id)}
    >
      {verb}
    </Button>
  )
}

/** Arming, or for a group, which cannot be armed, folding. */
export function ArmOrFold({ id, header, arm }: TrackProps & { arm?: boolean }): VNode | null {
  if (header.kind === 'group') return <FoldButton id={id} header={header} />
  if (arm === undefined) return null
  return (
    <Button
      icon={arm ? 'record' : 'ring'}
      class="arm"
      label={`${named(header.name)} arm`}
      on={arm}
      needs="trackArm"
      onPress={() => send('trackArm', id, !arm)}
    />
  )
}
