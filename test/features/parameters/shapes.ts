// A parameter for each shape of text that Live is known to show.
import { choice, device, parameter, song, track } from '../../../m4l/sim/sets/builders.ts'

const curve = (unit, from, to, more = {}) => ({ unit, display_range: [from, to], ...more })
const log = (unit, from, to, more = {}) => curve(unit, from, to, { curve: 'log', ...more })
const steps = (labels, min = 0) => ({ labels, min, max: min + labels.length - 1, value: min })
const LADDER = '8 6 4 3 2 1.5 1 3/4 1/2 3/8 1/3 5/16 1/4 3/16 1/6 1/8 1/12 1/16 1/24 1/32 1/48 1/64'

const FADERS = {
  Frequency: log('Hz', 20, 20000),
  Rate: log('Hz', 0.01, 30),
  Cutoff: log('k', 30, 22000),
  Decay: log('ms', 1, 60000),
  Sustain: log('ms', 10, 10000, { max_text: 'inf s' }),
  Falling: log('ms', 5000, 1),
  Amount: { unit: '%' },
  Depth: curve('%', 1, -1),
  Gain: curve('dB', -15, 15, { min: -15, max: 15 }),
  Level: curve('dB', -70, 6, { min_text: '-inf dB' }),
  Transpose: { unit: 'st', min: -48, max: 48 },
  Detune: curve('ct', -50, 50),
  Phase: curve('°', 0, 360),
  Plain: curve('', 0, 10),
  Octave: { unit: 'whole', min: -3, max: 2 },
  Pan: { unit: 'pan', min: -1 },
  Ratio: log('ratio', 1, 100, { max_text: 'inf : 1' }),
  Expansion: { unit: 'expansion', min: 1, max: 2, value: 1 },
  Above: log('ratio', 0.25, 8),
  Note: { unit: 'note', max: 127 },
  Sixteenths: { unit: '16ths', min: 1, max: 64, value: 4 },
  Hold: log('ms', 1, 500, { min_text: 'Off' }),
  Limit: log('Hz', 9000, 50, { max_text: 'Off' }),
  Ladder: steps(LADDER.split(' ')),
  Spaced: steps(['1 / 64', '1 / 32', '1 / 16', '1 / 8', '1 / 4', '1 / 2', '1'], -6),
  Interval: steps(['1/32', '1/16', '1/8', '1/4', '1/2', '1 Bar', '2 Bars', '4 Bars']),
  Dotted: steps(['1/2D', '1/2', '1/2T', '1/4D', '1/4', '1/4T', '1/8D', '1/8', '1/8T']),
  Release: steps(['.1', '.2', '.4', '.6', '.8', '1.2', 'A']),
  Vintage: steps(['Off', 'Subtle', 'Old', 'Older', 'Extreme']),
  Key: steps('C C♯ D D♯ E F F♯ G G♯ A A♯ B'.split(' ')),
  Width: { labels: ['40 %', '20 %', '0 %', '20 %', '40 %'] },
}
const LISTS = {
  Slope: ['6dB', '12dB', '24dB', '48dB'],
  Type: ['Low-pass', 'High-pass', 'Saw Up', 'Saw Down', 'Comb +', 'Comb -', 'S & H'],
  Root: ['C', 'C♯', 'D', 'D♯', 'A♯', 'B'],
  Grid: ['None', '2 Bars', '1 Bar', '1/2', '1/2T', '1/4'],
  Voices: ['Mono', '2', '4', '12', '24'],
}

const parameters = [
  ...Object.entries(FADERS).map(([name, more]) => parameter(name, 0.5, more)),
  ...Object.entries(LISTS).map(([name, items]) => choice(name, items)),
]
const MIXER = 'live_set tracks 0 mixer_device'

/** Each parameter's path, by name. */
export const SHAPES = {
  ...Object.fromEntries(
    parameters.map(({ name }, i) => [name, `live_set tracks 0 devices 0 parameters ${i + 1}`]),
  ),
  Volume: `${MIXER} volume`,
  Panning: `${MIXER} panning`,
  Send: `${MIXER} sends 0`,
}

export const shapesSet = () =>
  song([track('Bass', { devices: [device('Shapes', parameters)] })], { return_tracks: [track('Hall')] })
