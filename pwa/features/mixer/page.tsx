import './mixer.css'
import { computed, useSignalEffect } from '@preact/signals'
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { drawer, mayUse, preferences, state, useJump, useWatch, type Destination } from '../../state/index.ts'
import { CanvasLayers, useSize } from '../../ui/index.ts'
import { Items, Pane, Scroller, useIds, useWindow } from '../../ui/scroll/index.ts'
import { allTracks, NoTracks } from '../../widgets/index.ts'
import { Bands } from './bands.tsx'
import { followKept, keepMain, keptStrips, wantedStrips } from './kept.ts'
import { SendsOnFaders } from './sends.tsx'
import { MixerStrip } from './strip.tsx'
import { Crossfader, Tools } from './tools.tsx'
import {
  height,
  layout,
  narrow,
  sendsTo,
  showCrossfader,
  shownGroup,
  shownSend,
  showSends,
  strips,
  stripSizes,
} from './view.ts'
import { LIMITS } from '../../../protocol/table.ts'
import type { FirstTopics } from '../feature.ts'

/** Main stays in view by itself only where this many strips fit. */
const LEAST_WITH_MAIN = 6

const stripCount = (): number => (state('trackCount') ?? 0) + (state('returns')?.length ?? 0) + 1

function Watcher({ main }: { main: number }): null {
  const [first, end] = useWindow(strips)
  const [before, group] = [Math.max(0, first - 1), shownGroup.value]
  const options = { sends: showSends.value && !narrow.value, meters: preferences.meters.value }
  const ids = [
    ...new Set([
      ...(group ? strips.ids.value.slice(first, end) : []),
      ...wantedStrips(),
      ...(main ? [main] : []),
    ]),
  ]
  useWatch(
    group ? { topic: 'group', id: group } : { topic: 'mixer', window: [first, end - first], ...options },
    ids.length > 0 && { topic: 'strips', ids, ...options },
    !group && { topic: 'mixer', window: [before, end + 1 - before], sends: options.sends, ahead: true },
    { topic: 'overview', ahead: true },
    showCrossfader.value && { topic: 'crossfader' },
  )
  useSignalEffect(followKept)
  useSignalEffect(() => void (state('groupStrips', shownGroup.value)?.length === 0 && (shownGroup.value = 0)))
  return null
}

function bringOnScreen({ track = 0, role, send = 0 }: Destination): boolean {
  if (!state('groupStrips', shownGroup.value)?.includes(track)) shownGroup.value = 0
  const isKept = document.querySelector(`.kept [data-track="${track}"]`)
  // A track in a folded group is listed only once Live has unfolded it.
  if (!isKept && !strips.reveal(track)) return false
  if (role === 'crossfader') showCrossfader.value = true
  if (role === 'send') showSends.value = true
  const { sends, panAndArm } = layout.peek()
  if (role === 'send' && sends > 0) shownSend.value = send
  else if (role === 'send' || (role === 'pan' && !panAndArm)) drawer.value = 'strip'
  return true
}

const isGrouped = (id: number): boolean => state('track', id)?.kind === 'group' || !!state('track', id)?.depth

/** Whether a group is on screen, or one strip past it. */
const isBanded = computed(() =>
  strips.ids.value.slice(Math.max(0, strips.first.value - 1), strips.end.value + 1).some(isGrouped),
)

function Volumes(): VNode {
  const [page, width] = useSize()
  const room = Math.floor(width / stripSizes().min)
  const keepsMain =
    keepMain.value && room >= LEAST_WITH_MAIN && (stripCount() > room || shownGroup.value !== 0)
  const main = (keepsMain && state('main')) || 0
  const kept = [...keptStrips().slice(0, Math.floor(room / 2)), ...(main ? [main] : [])]
  // Once it has its row, a scroll never takes that away.
  const banded = useRef(false)
  banded.current ||=
    shownGroup.value !== 0 || (state('trackCount') ?? 0) > (state('tracks')?.length ?? 0) || isBanded.value
  useJump('mixer', bringOnScreen)
  return (
    <div ref={page} class="tracks-page">
      <Listed key={main} main={main} />
      <Watcher main={main} />
      {strips.ids.value.length === 0 ? (
        <NoTracks />
      ) : (
        <div class={banded.current && innerHeight > 500 ? 'mixer-row banded' : 'mixer-row'}>
          <Scroller x={strips} id="strips" label="Channel strips">
            {banded.current && innerHeight > 500 && <Bands />}
            <Pane x={strips} width={strips.room} height={height}>
              <CanvasLayers>
                <Items axis={strips} along="x">
                  {(id, index) => <MixerStrip id={id} index={shownGroup.value ? undefined : index} />}
                </Items>
              </CanvasLayers>
            </Pane>
          </Scroller>
          {kept.length > 0 && (
            <div
              class="kept"
              style={{ width: `${kept.length * Math.min(width / room, stripSizes().max) - 3}px` }}
            >
              <CanvasLayers>
                {kept.map((id) => (
                  <div key={id} data-track={id}>
                    <MixerStrip id={id} />
                  </div>
                ))}
              </CanvasLayers>
            </div>
          )}
        </div>
      )}
      <div class="mixer-foot">
        {showCrossfader.value && <Crossfader />}
        <Tools />
      </div>
    </div>
  )
}

/** Keeps the scroller on the tracks that it should list. Main is left out while it stands beside them. */
function Listed({ main }: { main: number }): null {
  useIds(
    strips,
    () =>
      shownGroup.value ? state('groupStrips', shownGroup.value) : allTracks()?.filter((id) => id !== main),
    () => (shownGroup.value ? 0 : stripCount() - Number(main !== 0)),
  )
  return null
}

export const MixerPage = (): VNode => (sendsTo.value || !mayUse('mixer') ? <SendsOnFaders /> : <Volumes />)

export const firstTopics: FirstTopics = () => {
  const main = state('main')
  if (!mayUse('mixer')) return []
  const room = Math.min(LIMITS.strips, Math.floor(innerWidth / stripSizes().min))
  const sends = showSends.value && !narrow.value
  return [
    { topic: 'mixer', window: [0, room], sends },
    { topic: 'strips', ids: main ? [main] : [], sends },
    { topic: 'overview' },
  ]
}
