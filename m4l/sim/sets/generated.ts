// The set that the budgets are measured on. Tracks 4, 12, 20... are groups holding the next three.
// Every track has a 90-parameter plug-in, a 9-parameter effect and a two-chain rack, and 60% of the
// slots outside group tracks hold a clip.
import { PALETTE } from '../live/model/palette.ts'
import { chain, choice, clip, cue, inGroup, onOff, parameter, scene, times } from './builders.ts'
import type { DeviceData, MixerData, ParameterData, SetData, SlotData, TrackData } from './format.ts'

const RETURNS = ['A-Reverb', 'B-Delay', 'C-Chorus', 'D-Drive']
const color = (index: number): { color: number } => ({ color: PALETTE[index % 11] as number })

export function generatedSet(trackCount: number, sceneCount: number): SetData {
  let seed = 1
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647

  const knob = (name: string, min = 0): ParameterData =>
    parameter(name, Math.fround(min + random() * (1 - min)), { min })
  const parameters = (count: number, label: string): ParameterData[] =>
    times(count, (i) => {
      if (i === 0) return onOff('Device On')
      const stepped = label === 'Param' && i % 6 === 0
      return stepped ? choice(`Mode ${i}`, ['Sine', 'Saw', 'Square', 'Noise'], 1) : knob(`${label} ${i}`)
    })
  const plugin = (name: string, count: number): DeviceData => ({
    type: 'PluginDevice',
    name,
    class_name: 'PluginDevice',
    parameters: parameters(count, 'Param'),
  })
  const rack = (name: string): DeviceData => ({
    type: 'RackDevice',
    name,
    class_name: 'AudioEffectGroupDevice',
    parameters: parameters(17, 'Macro'),
    chains: times(2, (i) => chain(`Chain ${i + 1}`, [plugin(`Layer ${i + 1}`, 9)], color(i))),
  })
  const mixer = (sends: string[]): MixerData => ({
    type: 'MixerDevice',
    crossfade_assign: 1,
    volume: knob('Track Volume'),
    panning: knob('Track Panning', -1),
    sends: sends.map((name) => knob(name)),
  })

  const track = (t: number): TrackData => {
    const isGroup = t % 8 === 4 && t + 1 < trackCount
    const slot = (s: number): SlotData =>
      !isGroup && random() < 0.6
        ? { type: 'ClipSlot', clip: clip(`Clip ${t + 1}-${s + 1}`, 4, color(t + s)) }
        : { type: 'ClipSlot' }
    return {
      type: 'Track',
      name: `${isGroup ? 'Group' : 'Track'} ${t + 1}`,
      ...color(t),
      is_foldable: Number(isGroup),
      has_audio_output: 1,
      ...(t % 8 > 4 && inGroup(t - (t % 8) + 4)),
      mixer_device: mixer(RETURNS),
      devices: [plugin(`Synth ${t + 1}`, 90), plugin(`Filter ${t + 1}`, 9), rack(`Rack ${t + 1}`)],
      clip_slots: times(sceneCount, slot),
      view: { type: 'Track.View', selected_device: { ref: `live_set tracks ${t} devices 0` } },
    }
  }

  return {
    type: 'Song',
    tempo: 120,
    signature_numerator: 4,
    signature_denominator: 4,
    tracks: times(trackCount, track),
    return_tracks: RETURNS.map((name, i) => ({
      type: 'Track',
      name,
      ...color(i),
      has_audio_output: 1,
      mixer_device: mixer(RETURNS),
    })),
    master_track: {
      type: 'Track',
      name: 'Main',
      ...color(0),
      mixer_device: mixer([]),
      devices: [
        {
          type: 'MaxDevice',
          name: 'Controller',
          class_name: 'MxDeviceAudioEffect',
          parameters: [onOff('Device On')],
        },
      ],
    },
    scenes: times(sceneCount, (s) => scene(`Scene ${s + 1}`, color(s))),
    cue_points: times(4, (i) => cue(`Cue ${i + 1}`, i * 32)),
    view: {
      type: 'Song.View',
      selected_track: { ref: 'live_set tracks 0' },
      selected_scene: { ref: 'live_set scenes 0' },
    },
  }
}
