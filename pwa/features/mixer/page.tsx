import './mixer.css'
import { computed, signal } from '@preact/signals'
import type { VNode } from 'preact'
import { LIMITS } from '../../../protocol/table.ts'
import { jump, preference, preferences, state, useWatch } from '../../state/index.ts'
import { Button, CanvasLayers, clamp, useDrawing } from '../../ui/index.ts'
import { Axis, Items, Overview, Pane, Scroller, useIds, useWindow } from '../../ui/scroll/index.ts'
import {
  allTracks,
  ArmOrFold,
  named,
  NoTracks,
  ParameterFader,
  TrackName,
  useKept,
} from '../../widgets/index.ts'
import { CENTRED, MuteAndSolo, Pan, sendLetter, Sends, Sides, Volume } from './channel.tsx'

/** In pixels: a row of keys or a small fader, and what a strip needs before it has room for sends. */
const ROW = 47
const STRIP_WITHOUT_SENDS = 430

const strips = new Axis({ min: 94, max: 150, most: LIMITS.strips })
const height = signal(0)
const showSends = preference('mixerSends', false)
const showCrossfader = preference('mixerCrossfader', false)
const sendPage = signal(0)

/** Sends take turns when showing them all would leave the volume too little travel. */
const sends = computed(() => {
  const count = state('returns')?.length ?? 0
  const room = height.value - STRIP_WITHOUT_SENDS - (showCrossfader.value ? ROW : 0)
  const pages = Math.ceil(count / clamp(Math.floor(room / ROW), 1, 6)) || 1
  const rows = Math.ceil(count / pages)
  const first = (sendPage.value % pages) * rows
  return { count, rows: showSends.value ? rows : 0, first, end: Math.min(count, first + rows) }
})

function Watcher(): null {
  const [first, end] = useWindow(strips)
  useWatch(
    {
      topic: 'mixer',
      window: [first, end - first],
      sends: showSends.value,
      meters: preferences.meters.value,
    },
    showCrossfader.value && { topic: 'crossfader' },
  )
  return null
}

function MixerStrip({ id, index }: { id: number; index: number }): VNode {
  const header = useKept(state('track', id))
  const strip = useKept(state('strip', id))
  if (!header || !strip) return <div class="strip waiting" />
  const channel = { id, header, strip }
  const { rows, first, end } = sends.value
  return (
    <div class="strip" role="group" aria-label={named(header.name)}>
      <TrackName id={id} header={header} />
      {rows > 0 && (
        <div class="strip-sends" style={{ height: `${rows * ROW - 3}px` }}>
          <Sends {...{ id, header, first, end }} />
        </div>
      )}
      <div class="keys strip-pan">
        <Pan {...channel} />
      </div>
      <Volume {...channel} index={index} />
      <MuteAndSolo {...channel} />
      <div class="keys strip-arm">
        <ArmOrFold id={id} header={header} arm={strip.arm} />
      </div>
      {showCrossfader.value && <Sides {...channel} />}
    </div>
  )
}

function Crossfader(): VNode {
  const id = state('crossfaderId')
  return (
    <div class="row crossfader">
      <b>A</b>
      {id && (
        <ParameterFader id={id} label="Crossfader" name="Crossfader" look={CENTRED} horizontal compact />
      )}
      <b>B</b>
    </div>
  )
}

function Tools(): VNode {
  const { count, rows, first, end } = sends.value
  const letters = end - first > 1 ? `${sendLetter(first)}–${sendLetter(end - 1)}` : sendLetter(first)
  const toggles = {
    Meters: preferences.meters,
    Crossfader: showCrossfader,
    ...(count && { Sends: showSends }),
  }
  return (
    <div class="toolbar wrap mixer-tools">
      {Object.entries(toggles).map(([name, shown]) => (
        <Button key={name} on={shown.value} onPress={() => (shown.value = !shown.value)}>
          {name}
        </Button>
      ))}
      {rows > 0 && rows < count && (
        <Button icon="right" label={`Sends ${letters}: show the next`} onPress={() => sendPage.value++}>
          {letters}
        </Button>
      )}
      <Overview axis={strips} along="x" label="Tracks" controls="strips" marked={state('selectedTrack')} />
    </div>
  )
}

export function MixerPage(): VNode {
  useIds(strips, allTracks)
  useDrawing(() => {
    const track = jump.value?.track
    // A track in a folded group is listed only once Live has unfolded it.
    if (track && strips.reveal(track)) jump.value = null
  }, [])
  return (
    <div class="tracks-page">
      <Watcher />
      {strips.ids.value.length === 0 ? (
        <NoTracks />
      ) : (
        <Scroller x={strips} id="strips" label="Channel strips">
          <Pane x={strips} width={strips.room} height={height} class="strips">
            <CanvasLayers>
              <Items axis={strips} along="x">
                {(id, index) => <MixerStrip id={id} index={index} />}
              </Items>
            </CanvasLayers>
          </Pane>
        </Scroller>
      )}
      {showCrossfader.value && <Crossfader />}
      <Tools />
    </div>
  )
}
