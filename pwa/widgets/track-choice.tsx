// Choosing some of the set's tracks, those in folded groups too.
import { useSignal, type Signal } from '@preact/signals'
import type { VNode } from 'preact'
import { state, useWatch } from '../state/index.ts'
import { Button } from '../ui/index.ts'
import { named } from './names.tsx'

/** Each name costs Live a little, so a large set is read as far as it is asked for. */
const AT_ONCE = 48

export function TrackChoice({ chosen }: { chosen: Signal<number[]> }): VNode {
  const first = useSignal(0)
  useWatch({ topic: 'allTracks', window: [first.value, AT_ONCE] })
  const tracks = state('allTracks') ?? []
  const toggle = (id: number): void =>
    void (chosen.value = chosen.value.includes(id)
      ? chosen.value.filter((other) => other !== id)
      : [...chosen.value, id])
  const turn = (): void =>
    void (first.value = first.value + AT_ONCE < tracks.length ? first.value + AT_ONCE : 0)
  return (
    <div class="tiles">
      {tracks.slice(first.value, first.value + AT_ONCE).map((id) => (
        <Button
          key={id}
          on={chosen.value.includes(id)}
          color={state('track', id)?.color}
          onPress={() => toggle(id)}
        >
          {named(state('track', id)?.name)}
        </Button>
      ))}
      {tracks.length > AT_ONCE && (
        <Button icon="right" onPress={turn}>
          More tracks
        </Button>
      )}
    </div>
  )
}
