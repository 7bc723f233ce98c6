// The strips that stay in view. Ids last only while the set is open, so the tablet stores each one's name
// and place, and takes it up again where both still fit.
import { signal } from '@preact/signals'
import { onNewIds, preference, state } from '../../state/index.ts'
import { allTracks } from '../../widgets/index.ts'

export const MOST_KEPT = 6

type Kept = [name: string, place: number]

export const keepMain = preference('mixerKeepMain', true)
const stored = preference('mixerKept', '[]')
const chosen = signal<number[] | null>(null)
onNewIds(() => void (chosen.value = null))

function records(): Kept[] {
  try {
    const parsed: unknown = JSON.parse(stored.value)
    return Array.isArray(parsed) ? (parsed.filter((each) => Array.isArray(each)) as Kept[]) : []
  } catch {
    return []
  }
}

/** Those that are kept, or until that is settled, those that stand where the stored ones stood. */
export const wantedStrips = (): number[] =>
  chosen.value ?? records().flatMap(([, place]) => allTracks()?.[place] ?? [])

export const keptStrips = (): number[] => (chosen.value ?? []).filter((id) => state('track', id))

/** Call it from an effect, while `wantedStrips` are watched. */
export function followKept(): void {
  const all = allTracks()
  const names = wantedStrips().map((id) => state('track', id)?.name)
  if (!all || (!chosen.value && names.includes(undefined))) return
  if (!chosen.value) {
    chosen.value = records().flatMap(([name, place]) =>
      state('track', all[place] ?? 0)?.name === name ? [all[place]!] : [],
    )
  } else if (chosen.value.length > 0 && !names.includes(undefined)) store()
}

function store(): void {
  const all = allTracks() ?? []
  stored.value = JSON.stringify(keptStrips().map((id) => [state('track', id)!.name, all.indexOf(id)]))
}

export function setKept(id: number, on: boolean): void {
  chosen.value = [...keptStrips().filter((other) => other !== id), ...(on ? [id] : [])]
  store()
}
