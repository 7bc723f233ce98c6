// Pinning and unpinning, in such a way that no other device comes under the finger.
import { signal } from '@preact/signals'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import type { DeviceLink } from '../../../protocol/table.ts'
import { send, state } from '../../state/index.ts'
import { CommandButton, named, offerUndo } from '../../widgets/index.ts'

/** Longer than the pause in a double tap. */
const SETTLE_MS = 600

/** While above 0, a pin that is removed keeps its place. */
const holds = signal(0)

/** Keeps the panels in their places, until a moment after the function that it returns is called. */
export function holdPlaces(): () => void {
  holds.value++
  return () => void setTimeout(() => holds.value--, SETTLE_MS)
}

export interface Place {
  /** Steady while other pins come and go. */
  key: number | string
  link: DeviceLink
}

/** The places of the pinned devices, and for a moment of those that have just been unpinned. */
export function usePlaces(): Place[] {
  const shown = useRef<Place[]>([])
  const pins = (state('pins') ?? []).map((link, index, all): Place => {
    const alike = all.slice(0, index).filter(({ id, name }) => !id && name === link.name)
    return { key: link.id || `${alike.length} ${link.name}`, link }
  })
  const places = holds.value > 0 ? [...shown.current, ...pins] : pins
  return (shown.current = [...new Map(places.map((place) => [place.key, place])).values()])
}

/** `id` is 0 for a pinned device that is missing. The second tap of a double tap does nothing. */
export function PinKey({ id, name }: Pick<DeviceLink, 'id' | 'name'>): VNode {
  const settling = useRef(false)
  const pinned = state('pins')?.some((pin) => (id ? pin.id === id : !pin.id && pin.name === name)) ?? false
  const press = (): void => {
    if (settling.current || !(id || pinned)) return
    settling.current = true
    setTimeout(() => (settling.current = false), SETTLE_MS)
    holdPlaces()()
    if (!pinned) return send('pin', id)
    if (id) send('panelUnpin', id)
    else send('unpinMissing', name)
    offerUndo(`Unpinned ${named(name)}`)
  }
  return (
    <CommandButton
      icon="pin"
      label={id ? `Pin ${named(name)}` : undefined}
      on={id ? pinned : undefined}
      needs={pinned ? 'panelUnpin' : 'pin'}
      onPress={press}
    >
      {id ? undefined : 'Unpin'}
    </CommandButton>
  )
}
