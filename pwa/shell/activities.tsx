// Whatever goes on by itself shows in the bar, on every page, with a way to end it.
import { computed, effect, signal } from '@preact/signals'
import type { VNode } from 'preact'
import type { Activity } from '../features/feature.ts'
import { FEATURES } from '../features/index.ts'
import { playable } from '../state/index.ts'
import { Button, openSheet, useMedia } from '../ui/index.ts'
import { CommandButton } from '../widgets/index.ts'

/** A key outlasts what it ended, so that a second, hurried tap does not find another in its place. */
const LINGER_MS = 1000
/** As in frame.css. */
const NARROW_BAR = '(max-width: 699px), (max-width: 999px) and (max-height: 500px)'

const running = computed(() =>
  playable.value ? FEATURES.flatMap((feature) => feature.activities?.() ?? []) : [],
)
const current = ({ label }: Activity): Activity | undefined =>
  running.value.find((other) => other.label === label)

/** Those running and those lingering, in the order in which they began. */
const shown = signal<Activity[]>([])

export function followActivities(): void {
  let before = ''
  let timer = 0
  effect(() => {
    const labels = JSON.stringify(running.value.map(({ label }) => label))
    if (labels === before) return
    before = labels
    const begun = running.value.filter(({ label }) => !shown.peek().some((old) => old.label === label))
    shown.value = [...shown.peek(), ...begun]
    clearTimeout(timer)
    timer = setTimeout(() => (shown.value = shown.peek().filter(current)), LINGER_MS)
  })
}

function EndKey({ activity, spelledOut }: { activity: Activity; spelledOut?: boolean }): VNode {
  const now = current(activity)
  const { word, label, needs } = now ?? activity
  return (
    <CommandButton
      icon="stop"
      label={label}
      class={spelledOut ? '' : 'activity'}
      needs={needs}
      unless={!now && 'That has ended'}
      onPress={now?.end}
    >
      {spelledOut ? label : word}
    </CommandButton>
  )
}

function PlaceKey({ activity, spelledOut }: { activity: Activity; spelledOut?: boolean }): VNode | null {
  const { place } = current(activity) ?? activity
  const go = (): void => {
    closeList?.()
    place?.go()
  }
  return place ? (
    <Button icon="right" label={place.label} class={spelledOut ? '' : 'activity'} onPress={go}>
      {spelledOut ? place.label : place.word}
    </Button>
  ) : null
}

function List(): VNode {
  if (shown.value.length === 0) return <small>Everything has ended.</small>
  return (
    <div class="stack">
      {shown.value.map((activity) => (
        <div key={activity.label} class="row even">
          <EndKey activity={activity} spelledOut />
          <PlaceKey activity={activity} spelledOut />
        </div>
      ))}
    </div>
  )
}

let closeList: (() => void) | undefined

/** Its key stays in reach above the sheet. */
function openList(): void {
  closeList?.()
  closeList = openSheet('Running', List)
}

export function Activities(): VNode {
  const room = useMedia(NARROW_BAR) ? 1 : 2
  const all = shown.value
  if (all.length <= room) {
    return (
      <>
        {all.length < room && all[0] && <PlaceKey activity={all[0]} />}
        {all.map((activity) => (
          <EndKey key={activity.label} activity={activity} />
        ))}
      </>
    )
  }
  const count = running.value.length
  return (
    <Button class="activity" label={`${count} on: show what is running`} onPress={openList}>
      <b>{count}</b> on
    </Button>
  )
}
