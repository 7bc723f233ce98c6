// Tonight's order.
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useEffect } from 'preact/hooks'
import { LIMITS } from '../../../protocol/table.ts'
import { complain, gate, mayUse, send, state, useWatch, whyBarred } from '../../state/index.ts'
import { Button, Icon, usePress } from '../../ui/index.ts'
import { Axis, Items, Overview, Pane, Scroller, useIds, useWindow } from '../../ui/scroll/index.ts'
import { askText, CommandButton, offerUndo, useKept } from '../../widgets/index.ts'
import { clock, titleOf } from './words.ts'

export const LEAST_ROW = 56
const rows = new Axis({ min: LEAST_ROW, max: 72, most: LIMITS.strips })
const wantsEditing = signal(false)
const isEditing = (): boolean => wantsEditing.value && !whyBarred('songMove')

function askPlace(id: number, title: string): void {
  const count = rows.ids.peek().length
  askText({ title: `Place of ${title}, from 1 to ${count}`, action: 'Move' }, (text) => {
    const place = Number(text)
    if (Number.isInteger(place) && place >= 1 && place <= count) send('songMove', id, place - 1)
    else complain(`Type a number from 1 to ${count}`)
  })
}

function EditKeys({ id, index, skipped }: { id: number; index: number; skipped: boolean }): VNode {
  const title = titleOf(id)
  const move = (icon: 'up' | 'down', to: number): VNode => (
    <CommandButton
      icon={icon}
      label={`Move ${title} ${icon}`}
      needs="songMove"
      unless={rows.ids.value[to] === undefined && 'It can go no further'}
      onPress={() => send('songMove', id, to)}
    />
  )
  return (
    <>
      {move('up', index - 1)}
      {move('down', index + 1)}
      <CommandButton
        label={`Skip ${title}`}
        on={skipped}
        needs="songSkip"
        onPress={() => send('songSkip', id, !skipped)}
      >
        Skip
      </CommandButton>
    </>
  )
}

function Row({ id, index }: { id: number; index: number }): VNode {
  const song = useKept(state('song', id))
  const now = state('songsNow')
  const [queued, editing] = [now?.queued === id, isEditing()]
  const press = usePress({
    ...gate('songQueue'),
    onPress: () => (editing ? askPlace(id, titleOf(id)) : send('songQueue', id, !queued)),
  })
  if (!song) return <div class="waiting" />
  const detail = [song.skipped && 'Skipped', queued && 'Queued', song.note].filter(Boolean).join(' · ')
  return (
    <div class="song-row">
      <button
        type="button"
        class={['song', song.skipped && 'skipped', queued && 'queued'].filter(Boolean).join(' ')}
        aria-current={now?.song === id || undefined}
        {...press}
      >
        <small>{index + 1}</small>
        <span class="grow">
          <b class="ellipsis">{titleOf(id)}</b>
          <small class="ellipsis">{detail}</small>
        </span>
        {!editing && song.beats > 0 && <small>{clock(song.beats)}</small>}
        {song.stops && <Icon name="stop" />}
        {song.stops && <span class="unseen">, then stop</span>}
      </button>
      {editing && <EditKeys id={id} index={index} skipped={song.skipped} />}
    </div>
  )
}

function Tools(): VNode {
  const following = !!state('songsRunning')?.following
  const reset = (): void => {
    offerUndo('The songs are back in the order of the set')
    send('songsReset')
  }
  return (
    <div class="toolbar">
      {isEditing() ? (
        <CommandButton
          icon="reset"
          class="grow"
          needs="songsReset"
          unless={!state('songList')?.changed && 'The songs are in the order of the set'}
          onPress={reset}
        >
          Reset the order
        </CommandButton>
      ) : (
        <CommandButton
          class="grow"
          on={following}
          needs="songsFollow"
          onPress={() => send('songsFollow', !following)}
        >
          Follow the order
        </CommandButton>
      )}
      <Button
        icon="edit"
        on={isEditing()}
        {...gate('songMove')}
        onPress={() => (wantsEditing.value = !isEditing())}
      >
        Edit
      </Button>
    </div>
  )
}

export function Watcher(): null {
  const [first, end] = useWindow(rows)
  useIds(rows, () => state('songList')?.ids)
  useWatch({ topic: 'songs', window: [first, end - first] })
  return null
}

export function List(): VNode {
  const now = state('songsNow')?.song ?? 0
  useEffect(() => void (isEditing() || rows.reveal(now)), [now, rows.room.value])
  return (
    <div class="song-list">
      {mayUse('transport') && <Tools />}
      <div class="song-rows">
        <Scroller y={rows} id="songs" label="Songs">
          <Pane y={rows} height={rows.room}>
            <Items axis={rows} along="y">
              {(id, index) => <Row id={id} index={index} />}
            </Items>
          </Pane>
        </Scroller>
        <Overview axis={rows} along="y" label="Songs" controls="songs" marked={now} />
      </div>
    </div>
  )
}
