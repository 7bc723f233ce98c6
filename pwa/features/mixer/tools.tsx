// The row under the strips.
import type { VNode } from 'preact'
import { preferences, state, useWatch } from '../../state/index.ts'
import { Button, openSheet, Switch, tint } from '../../ui/index.ts'
import { Overview } from '../../ui/scroll/index.ts'
import { named, ParameterFader } from '../../widgets/index.ts'
import { CENTRED, sendLetter } from './channel.tsx'
import { clearPeaks } from './meter.tsx'
import { layout, narrow, sendsTo, showCrossfader, shownGroup, shownSend, showSends, strips } from './view.ts'

export function Crossfader(): VNode {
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

function Returns({ close }: { close(): void }): VNode {
  useWatch({ topic: 'sendMix', to: 0, window: [0, 0] })
  return (
    <div class="tiles">
      {state('sendMix')?.returns.map((id) => (
        <Button key={id} onPress={() => void (close(), (sendsTo.value = id))}>
          {named(state('track', id)?.name)}
        </Button>
      ))}
    </div>
  )
}

function ViewSheet({ close }: { close(): void }): VNode {
  return (
    <div class="stack">
      <Switch
        label="Narrow strips"
        hint="Volume, mute and solo alone."
        on={narrow.value}
        onChange={(on) => (narrow.value = on)}
      />
      <Button icon="reset" onPress={() => void (close(), clearPeaks())}>
        Clear the peaks and clip lights
      </Button>
      {!!state('returns')?.length && <h3>Sends on faders</h3>}
      <Returns close={close} />
    </div>
  )
}

/** The tracks' colours from left to right, with each solo in its own. */
function picture(): string | undefined {
  const colors = shownGroup.value ? undefined : state('mixOverview')
  if (!colors?.length) return undefined
  const stops = (css: string, from: number, to: number): string => `${css} ${from * 100}% ${to * 100}%`
  const ids = strips.ids.value
  const solos = (state('solos') ?? []).flatMap(({ id }) => {
    const at = ((ids.indexOf(id) + 0.5) / ids.length) * 100
    return at > 0
      ? [`radial-gradient(circle at ${at}% 50%, var(--solo) 4px, var(--back) 5px 7px, #0000 8px)`]
      : []
  })
  const tracks = colors.map((rgb, i) =>
    stops(String(tint(rgb)?.['--color']), i / colors.length, (i + 1) / colors.length),
  )
  return [...solos, `linear-gradient(90deg, ${tracks.join()})`].join()
}

export function Tools(): VNode {
  const { sends, first, end } = layout.value
  const count = state('returns')?.length ?? 0
  const letters = end - first > 1 ? `${sendLetter(first)}–${sendLetter(end - 1)}` : sendLetter(first)
  const toggles = {
    Meters: preferences.meters,
    Crossfader: showCrossfader,
    ...(count && !narrow.value && { Sends: showSends }),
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
      <Button
        icon="more"
        label="View of the mixer"
        onPress={() => openSheet('View', (close) => <ViewSheet close={close} />)}
      >
        View
      </Button>
      {shownGroup.value !== 0 && (
        <Button icon="close" label="Show all tracks" on onPress={() => (shownGroup.value = 0)}>
          {named(state('track', shownGroup.value)?.name)}
        </Button>
      )}
      <Overview
        axis={strips}
        along="x"
        label="Tracks"
        controls="strips"
        marked={state('selectedTrack')}
        picture={picture()}
      />
    </div>
  )
}
