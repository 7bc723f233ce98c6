// Sends on faders: every track's send to one return, with that return's own level beside them.
import type { VNode } from 'preact'
import { UNITY } from '../../../protocol/table.ts'
import { mayUse, state, useJump, useWatch } from '../../state/index.ts'
import { Button, Placeholder, tint } from '../../ui/index.ts'
import { Axis, Items, Overview, Pane, Scroller, useIds, useWindow } from '../../ui/scroll/index.ts'
import { named, NarrowName, ParameterFader, useKept } from '../../widgets/index.ts'
import { sendsTo, stripSizes } from './view.ts'

const faders = new Axis(() => ({ ...stripSizes(), min: Math.min(72, stripSizes().min) }))

function Column({
  track,
  parameter,
  to,
}: {
  track: number
  parameter: number | undefined
  to: number
}): VNode {
  const header = useKept(state('track', track))
  const id = useKept(parameter)
  const mix = state('track', to)
  if (!header || id === undefined) return <div class="strip waiting" />
  const name = named(header.name)
  const label = track === to ? `${name} volume` : `${name} send to ${named(mix?.name)}`
  return (
    <div class="strip" role="group" aria-label={name}>
      <div class={`track-name kind-${header.kind}`} style={{ ...tint(header.color), '--depth': 0 }}>
        <NarrowName name={name} />
      </div>
      {id ? (
        <ParameterFader
          id={id}
          class="send-fader"
          label={label}
          look={track === to ? { unity: UNITY } : {}}
          color={mix?.color}
        />
      ) : (
        <small class="volume no-audio">No audio</small>
      )}
    </div>
  )
}

function Watcher(): null {
  const [first, end] = useWindow(faders)
  useIds(faders, () => state('sendMix')?.tracks)
  useWatch({ topic: 'sendMix', to: sendsTo.value, window: [first, end - first] })
  return null
}

export function SendsOnFaders(): VNode {
  const { returns = [], to = 0, volume = 0 } = state('sendMix') ?? {}
  // What is looked for is among the volumes, which take the jump up.
  useJump('mixer', () => Boolean((sendsTo.value = 0)))
  // Until the chosen return has come, the faders would still be those of the one before.
  const isChosen = to !== 0 && (to === sendsTo.value || !returns.includes(sendsTo.value))
  return (
    <div class="tracks-page send-mix" style={tint(state('track', to)?.color)}>
      <Watcher />
      {state('sendMix') && !to ? (
        <Placeholder title="No return for this mix">
          The return that it belongs to is not in this set.
        </Placeholder>
      ) : (
        <div class="mixer-row">
          <Scroller x={faders} id="sends" label="Sends">
            <Pane x={faders} width={faders.room}>
              <Items key={to} axis={faders} along="x">
                {(id) => (
                  <Column
                    key={isChosen}
                    track={id}
                    parameter={isChosen ? state('mixSend', id) : undefined}
                    to={to}
                  />
                )}
              </Items>
            </Pane>
          </Scroller>
          {isChosen && volume !== 0 && (
            <div class="mix-level">
              <Column key={to} track={to} parameter={volume} to={to} />
            </div>
          )}
        </div>
      )}
      <div class="toolbar wrap">
        {mayUse('mixer') && (
          <Button icon="left" onPress={() => (sendsTo.value = 0)}>
            Volumes
          </Button>
        )}
        {returns.length > 1 && (
          <div class="row scrolls mix-returns" role="group" aria-label="Returns">
            {returns.map((id) => (
              <Button
                key={id}
                on={id === to}
                color={state('track', id)?.color}
                onPress={() => (sendsTo.value = id)}
              >
                {named(state('track', id)?.name)}
              </Button>
            ))}
          </div>
        )}
        <Overview axis={faders} along="x" label="Tracks" controls="sends" />
      </div>
    </div>
  )
}
