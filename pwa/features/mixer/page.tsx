import './mixer.css'
import { computed, signal } from '@preact/signals'
import type { VNode } from 'preact'
import { LIMITS } from '../../../protocol/table.ts'
import {
  drawer,
  preference,
  preferences,
  state,
  useJump,
  useWatch,
  type Destination,
} from '../../state/index.ts'
import { Button, CanvasLayers } from '../../ui/index.ts'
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
import { layOutStrip, ROW } from './strip-layout.ts'

const strips = new Axis({ min: 94, max: 150, most: LIMITS.strips })
const height = signal(0)
const showSends = preference('mixerSends', false)
const showCrossfader = preference('mixerCrossfader', false)
/** The sends on show are those whose turn includes this one. */
const shownSend = signal(0)

const layout = computed(() => {
  const count = showSends.value ? (state('returns')?.length ?? 0) : 0
  const parts = layOutStrip(height.value, count, showCrossfader.value)
  const first = shownSend.value < count ? shownSend.value - (shownSend.value % parts.sends || 0) : 0
  return { ...parts, first, end: Math.min(count, first + parts.sends) }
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
  const { sends, sides, panAndArm, value, first, end } = layout.value
  const classes = ['strip', !panAndArm && 'short', !value && 'cramped']
  return (
    <div class={classes.filter(Boolean).join(' ')} role="group" aria-label={named(header.name)}>
      <TrackName id={id} header={header} />
      {sends > 0 && (
        <div class="strip-sends" style={{ height: `${sends * ROW - 3}px` }}>
          <Sends {...{ id, header, first, end }} />
        </div>
      )}
      {panAndArm && (
        <div class="keys strip-pan">
          <Pan {...channel} />
        </div>
      )}
      <Volume {...channel} index={index} />
      <MuteAndSolo {...channel} />
      {panAndArm && (
        <div class="keys">
          <ArmOrFold id={id} header={header} arm={strip.arm} />
        </div>
      )}
      {sides && <Sides {...channel} />}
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
  const { sends, first, end } = layout.value
  const count = state('returns')?.length ?? 0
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
      {sends > 0 && sends < count && (
        <Button
          icon="right"
          label={`Sends ${letters}: show the next`}
          onPress={() => (shownSend.value = end % count)}
        >
          {letters}
        </Button>
      )}
      <Overview axis={strips} along="x" label="Tracks" controls="strips" marked={state('selectedTrack')} />
    </div>
  )
}

function bringOnScreen({ track = 0, role, send = 0 }: Destination): boolean {
  // A track in a folded group is listed only once Live has unfolded it.
  if (!strips.reveal(track)) return false
  if (role === 'crossfader') showCrossfader.value = true
  if (role === 'send') showSends.value = true
  const { sends, panAndArm } = layout.peek()
  if (role === 'send' && sends > 0) shownSend.value = send
  else if (role === 'send' || (role === 'pan' && !panAndArm)) drawer.value = 'strip'
  return true
}

export function MixerPage(): VNode {
  useIds(strips, allTracks, () => (state('trackCount') ?? 0) + (state('returns')?.length ?? 0) + 1)
  useJump('mixer', bringOnScreen)
  return (
    <div class="tracks-page">
      <Watcher />
      {strips.ids.value.length === 0 ? (
        <NoTracks />
      ) : (
        <Scroller x={strips} id="strips" label="Channel strips">
          <Pane x={strips} width={strips.room} height={height}>
            <CanvasLayers>
              <Items axis={strips} along="x">
                {(id, index) => <MixerStrip id={id} index={index} />}
              </Items>
            </CanvasLayers>
          </Pane>
        </Scroller>
      )}
      <div class="mixer-foot">
        {showCrossfader.value && <Crossfader />}
        <Tools />
      </div>
    </div>
  )
}
