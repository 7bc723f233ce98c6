// The parts of a channel strip, for the mixer and for the selected track's drawer.
import type { VNode } from 'preact'
import { UNITY, type Strip } from '../../../protocol/table.ts'
import { preferences, send, state } from '../../state/index.ts'
import { SILENT } from '../../ui/index.ts'
import { CommandButton, named, ParameterFader, useKept, type TrackProps } from '../../widgets/index.ts'
import { Meter, PeakFigure, type MeterSource } from './meter.tsx'

export interface ChannelProps extends TrackProps {
  strip: Strip
}

export const CENTRED = { origin: 0.5 }
const NEITHER_SIDE = 1

export const sendLetter = (index: number): string => String.fromCharCode(65 + index)

const colorOf = ({ header, strip }: ChannelProps): number =>
  strip.mute || strip.mutedBySolo ? SILENT : header.color

export function Volume(props: ChannelProps & { meter: MeterSource; name?: string }): VNode {
  const { id, strip, header, meter, name } = props
  if (!strip.volume) return <small class="volume no-audio">No audio</small>
  return (
    <ParameterFader
      id={strip.volume}
      class="volume"
      painted="all"
      label={`${named(header.name)} volume`}
      name={name}
      look={{ unity: UNITY }}
      color={colorOf(props)}
      beside={preferences.meters.value && <Meter id={id} source={meter} />}
    >
      {preferences.meters.value && <PeakFigure id={id} name={named(header.name)} />}
    </ParameterFader>
  )
}

export function Pan(props: ChannelProps): VNode | null {
  if (!props.strip.pan) return null
  return (
    <ParameterFader
      id={props.strip.pan}
      label={`${named(props.header.name)} pan`}
      name="Pan"
      look={CENTRED}
      color={colorOf(props)}
      horizontal
      compact
    />
  )
}

export function Cue({ strip: { cue } }: ChannelProps): VNode {
  return (
    <div class="keys strip-pan">
      {cue && <ParameterFader id={cue} label="Cue volume" name="Cue" look={{}} horizontal compact />}
    </div>
  )
}

/** The sends from `first` up to, but not including, `end`. */
export function Sends({ id, header, first = 0, end }: TrackProps & { first?: number; end?: number }): VNode {
  const returns = state('returns') ?? []
  const sends = useKept(state('sends', id)) ?? []
  return (
    <>
      {sends.slice(first, end).map((parameter, offset) => {
        const letter = sendLetter(first + offset)
        const target = state('track', returns[first + offset] ?? 0)
        return (
          <ParameterFader
            key={parameter}
            id={parameter}
            label={`${named(header.name)} send ${letter}`}
            name={target?.name || letter}
            look={{}}
            color={target?.color}
            horizontal
            compact
          />
        )
      })}
    </>
  )
}

export function MuteAndSolo({ id, header, strip: { mute, mutedBySolo, solo } }: ChannelProps): VNode {
  const name = named(header.name)
  return (
    <div class="keys mute-solo">
      {mute !== undefined && (
        <CommandButton
          class={mutedBySolo && !mute ? 'mute hushed' : 'mute'}
          label={`${name} mute`}
          on={mute}
          needs="trackMute"
          onPress={() => send('trackMute', id, !mute)}
        >
          M
        </CommandButton>
      )}
      {solo !== undefined && (
        <CommandButton
          class="solo"
          label={`${name} solo`}
          on={solo}
          needs="trackSolo"
          onPress={() => send('trackSolo', id, !solo)}
        >
          S
        </CommandButton>
      )}
    </div>
  )
}

export function Sides({ id, header, strip: { crossfade } }: ChannelProps): VNode {
  const key = (letter: string, side: number): VNode => (
    <CommandButton
      label={`${named(header.name)} crossfade ${letter}`}
      on={crossfade === side}
      needs="trackCrossfade"
      onPress={() => send('trackCrossfade', id, crossfade === side ? NEITHER_SIDE : side)}
    >
      {letter}
    </CommandButton>
  )
  return <div class="keys sides">{crossfade !== undefined && [key('A', 0), key('B', 2)]}</div>
}
