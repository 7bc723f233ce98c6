// The selected track's whole channel strip.
import './strip-drawer.css'
import type { VNode } from 'preact'
import { gate, rules, send, state, useWatch } from '../../state/index.ts'
import { CanvasLayers, Placeholder, Switch } from '../../ui/index.ts'
import { ArmOrFold, CommandButton, TrackName } from '../../widgets/index.ts'
import { Cue, MuteAndSolo, Pan, Sends, Sides, Volume } from './channel.tsx'
import { Routings } from './routings.tsx'

function Channel({ id }: { id: number }): VNode {
  const header = state('track', id)
  const strip = state('strip', id)
  const input = state('trackInput', id)
  if (!header || !strip) {
    return (
      <Placeholder title={rules.value.tracks ? "Select one of this tablet's tracks" : 'Waiting for Live'} />
    )
  }
  const channel = { id, header, strip }
  return (
    <div class="channel">
      <CanvasLayers>
        <Volume {...channel} name="Volume" meter="selected" />
      </CanvasLayers>
      <div class="channel-rest scrolls">
        {state('trackFrozen', id) && <span class="frozen">Frozen</span>}
        <Pan {...channel} />
        {strip.cue ? <Cue {...channel} /> : <MuteAndSolo {...channel} />}
        <div class="keys">
          <ArmOrFold id={id} header={header} arm={strip.arm} />
        </div>
        {input !== undefined && (
          <Switch
            label="Input"
            on={input}
            {...gate('trackInput')}
            onChange={(on) => send('trackInput', id, on)}
          />
        )}
        {strip.crossfade !== undefined && <h3>Crossfader</h3>}
        <Sides {...channel} />
        {!!state('sends', id)?.length && <h3>Sends</h3>}
        <Sends id={id} header={header} />
        <Routings id={id} />
      </div>
    </div>
  )
}

export function StripDrawer(): VNode {
  useWatch({ topic: 'strip' }, { topic: 'crossfader' })
  const id = state('selectedTrack') ?? 0
  const header = state('track', id)
  return (
    <div class="drawer-body">
      <div class="row channel-head">
        <CommandButton
          icon="left"
          label="Previous track"
          needs="previousTrack"
          onPress={() => send('previousTrack', null)}
        />
        {header ? <TrackName id={id} header={header} /> : <div class="grow" />}
        <CommandButton
          icon="right"
          label="Next track"
          needs="nextTrack"
          onPress={() => send('nextTrack', null)}
        />
      </div>
      <Channel key={id} id={id} />
    </div>
  )
}
