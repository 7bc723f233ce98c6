// Live's own devices, by their names in its browser. Nothing in the API lists them, and editions lack some.

export type DeviceKind = 'instrument' | 'audio' | 'midi'

const listed = (text: string): string[] => text.split(/,\s+/)

export const CATALOGUE: Record<DeviceKind, string[]> = {
  instrument: listed(
    `Analog, Collision, Drift, Drum Rack, Drum Sampler, Electric, External Instrument, Impulse,
    Instrument Rack, Meld, Operator, Sampler, Simpler, Tension, Wavetable`,
  ),
  audio: listed(
    `Amp, Audio Effect Rack, Auto Filter, Auto Pan-Tremolo, Auto Shift, Beat Repeat, Cabinet, Channel EQ,
    Chorus-Ensemble, Compressor, Corpus, Delay, Drum Buss, Dynamic Tube, Echo, EQ Eight, EQ Three,
    Erosion, External Audio Effect, Filter Delay, Gate, Glue Compressor, Grain Delay, Hybrid Reverb,
    Limiter, Looper, Multiband Dynamics, Overdrive, Pedal, Phaser-Flanger, Redux, Resonators, Reverb,
    Roar, Saturator, Shifter, Spectral Resonator, Spectral Time, Spectrum, Tuner, Utility,
    Vinyl Distortion, Vocoder`,
  ),
  midi: listed(
    `Arpeggiator, CC Control, Chord, MIDI Effect Rack, Note Length, Pitch, Random, Scale, Velocity`,
  ),
}

export const kindOfDevice = (name: string): DeviceKind | undefined =>
  (Object.keys(CATALOGUE) as DeviceKind[]).find((kind) => CATALOGUE[kind].includes(name))
