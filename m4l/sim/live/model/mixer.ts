import { onOff, parameter } from '../../sets/builders.ts'
import type { MixerData, ParameterData } from '../../sets/format.ts'
import type { World } from '../world.ts'
import { LiveObject, list, none, withMembers } from './object.ts'
import { Parameter } from './parameter.ts'

const fader = (name: string): ParameterData => parameter(name, 0.85, { default_value: 0.85, unit: 'dB' })
const pan = (name: string, value = 0): ParameterData =>
  parameter(name, value, { min: -1, default_value: value, unit: 'pan' })

const TRACK = {
  volume: fader('Track Volume'),
  panning: pan('Track Panning'),
  track_activator: onOff('Speaker On'),
  left_split_stereo: pan('Left Pan', -1),
  right_split_stereo: pan('Right Pan', 1),
}
const MIDI_CHAIN = { chain_activator: onOff('Speaker On') }

/** The parameters that each kind of mixer has in Live, whether or not the set file gives them. */
const PARTS = {
  track: TRACK,
  main: {
    ...TRACK,
    crossfader: pan('Crossfade'),
    cue_volume: fader('Cue Volume'),
    song_tempo: parameter('Song Tempo', 120, { min: 20, max: 999, default_value: 120, unit: 'bpm' }),
  },
  chain: { ...MIDI_CHAIN, volume: fader('Chain Volume'), panning: pan('Chain Pan') },
  midiChain: MIDI_CHAIN,
}

class Send extends Parameter {
  /** Between returns it is inactive, though it can be moved. */
  override get state(): number {
    return super.state || (this.parent?.isA('MixerDevice') && this.parent.is('return') ? 1 : 0)
  }
}

export const newSend = (world: World, name: string, data?: ParameterData): Parameter =>
  new Send(world, { unit: 'dB', ...(data ?? parameter(name)) })

export class Mixer extends withMembers(
  LiveObject,
  { sends: list<Parameter>(), crossfade_assign: 1, panning_mode: 0 },
  { volume: none<Parameter>(), panning: none<Parameter>() },
) {
  /** The track's or chain's switch, which is the opposite of its `mute`. */
  readonly activator: Parameter

  constructor(world: World, kind: keyof typeof PARTS, data: MixerData | undefined, sendNames: string[]) {
    const onTrack = kind === 'track' || kind === 'main'
    super(world, onTrack ? 'MixerDevice' : 'ChainMixerDevice', data)
    // A file leaves out a 0, so a mixer that is written without this member is assigned to A.
    if (kind === 'track') this.write('crossfade_assign', data ? (data.crossfade_assign ?? 0) : 1)
    for (const [member, standard] of Object.entries(PARTS[kind])) {
      const given = data?.[member] as ParameterData | undefined
      this.adopt(member, new Parameter(world, { unit: standard.unit, ...(given ?? standard) }))
    }
    this.activator = this.read(onTrack ? 'track_activator' : 'chain_activator') as Parameter
    this.adopt(
      'sends',
      sendNames.map((name, i) => newSend(world, name, data?.sends?.[i])),
    )
  }
}
