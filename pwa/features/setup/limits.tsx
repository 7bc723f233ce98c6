// Chooses the pages and tracks of a bandmate's tablet.
import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { ALL_AREAS, type Area, type Limits as LimitsOf } from '../../../protocol/index.ts'
import { send, state, useWatch } from '../../state/index.ts'
import { Button, Switch } from '../../ui/index.ts'
import { CommandButton, named } from '../../widgets/index.ts'

const TRACKS_AT_ONCE = 24

const NARROW: Partial<Record<Area, string>> = { songs: 'Watch songs', monitor: 'Monitor mix' }
const titleOf = (area: Area): string => NARROW[area] ?? area.charAt(0).toUpperCase() + area.slice(1)

const toggled = <Item,>(items: Item[], item: Item): Item[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item]

/** Empty for a tablet without limits. */
export function describeLimits({ areas, tracks }: LimitsOf): string {
  const pages = areas && (areas.map(titleOf).join(', ') || 'no page')
  return [pages, tracks && (tracks.map(named).join(', ') || 'no track')].filter(Boolean).join(' with ')
}

function Tracks({ chosen, onChange }: { chosen: string[]; onChange(names: string[]): void }): VNode {
  const [first, setFirst] = useState(0)
  // Those chosen before stay on offer, though they are of another set or further down this one.
  const [before] = useState(chosen)
  useWatch({ topic: 'allTracks', window: [first, TRACKS_AT_ONCE] })
  const ids = state('allTracks') ?? []
  const headers = ids.slice(first, first + TRACKS_AT_ONCE).flatMap((id) => state('track', id) ?? [])
  const colors = new Map(headers.map(({ name, color }) => [name, color]))
  const turn = (label: string, icon: 'left' | 'right', to: number): VNode => (
    <Button icon={icon} label={label} disabled={to < 0 || to >= ids.length} onPress={() => setFirst(to)} />
  )
  return (
    <>
      <div class="tiles setup-tiles" role="group" aria-label="Tracks">
        {[...new Set([...colors.keys(), ...before, ...chosen])].map((name) => (
          <Button
            key={name}
            color={colors.get(name)}
            on={chosen.includes(name)}
            onPress={() => onChange(toggled(chosen, name))}
          >
            {named(name)}
          </Button>
        ))}
      </div>
      {ids.length > TRACKS_AT_ONCE && (
        <div class="row even">
          {turn('Earlier tracks', 'left', first - TRACKS_AT_ONCE)}
          {turn('Later tracks', 'right', first + TRACKS_AT_ONCE)}
        </div>
      )}
    </>
  )
}

export function Limits({ id, rules, close }: { id: number; rules: LimitsOf; close(): void }): VNode {
  const [areas, setAreas] = useState(rules.areas)
  const [tracks, setTracks] = useState(rules.tracks)
  const save = (): void => {
    send('limitTablet', id, { areas, tracks })
    close()
  }
  return (
    <>
      <Switch label="Only some pages" on={!!areas} onChange={(on) => setAreas(on ? ['mixer'] : null)} />
      {areas && (
        <div class="tiles setup-tiles" role="group" aria-label="Pages">
          {ALL_AREAS.map((area) => (
            <Button key={area} on={areas.includes(area)} onPress={() => setAreas(toggled(areas, area))}>
              {titleOf(area)}
            </Button>
          ))}
        </div>
      )}
      <Switch
        label="Only some tracks"
        hint="They go by name, in any set. A group takes in its tracks. For a monitor mix, choose its return."
        on={!!tracks}
        onChange={(on) => setTracks(on ? [] : null)}
      />
      {tracks && <Tracks chosen={tracks} onChange={setTracks} />}
      <CommandButton
        class="primary"
        needs="limitTablet"
        unless={areas === rules.areas && tracks === rules.tracks && 'The limits have not been changed'}
        onPress={save}
      >
        Save limits
      </CommandButton>
    </>
  )
}
