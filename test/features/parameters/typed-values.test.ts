import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openDevice } from '../../harness/index.ts'
import { SHAPES, shapesSet } from './shapes.ts'

async function openShapes() {
  const engine = await openDevice('engine', { set: shapesSet() })
  const { live } = engine
  const app = engine.app({ slots: [1, 1] })
  const text = (name) => live.call(SHAPES[name], '__str__').trim()
  /** What the parameter shows afterwards, or why it was refused. */
  function type(name, typed) {
    const before = text(name)
    live.set('live_set view', 'selected_parameter', { ref: SHAPES[name] })
    app.do('slotMap', 1, 0)
    app.do('type', app.get('slot', 1).id, typed)
    if (app.errors.length === 0) return text(name)
    expect(text(name), 'a refusal moves nothing').toBe(before)
    return `refused: ${app.errors.pop()}`
  }
  return { live, text, type }
}

/** Each row is a parameter, then what is typed and what it gives, in turn. */
async function expectTyped(rows) {
  const { type } = await openShapes()
  for (const [name, ...pairs] of rows) {
    for (const [typed, gives] of pairs) expect.soft(type(name, typed), `${typed} into ${name}`).toEqual(gives)
  }
}
const refused = (why) => expect.stringMatching(new RegExp(`^refused: .*${why}`))

test('a typed value lands on the nearest that Live shows', () =>
  expectTyped([
    ['Amount', ['33.3', '33 %'], ['33.7', '34 %'], ['99.8', '100 %'], ['0.02', '0.0 %']],
    ['Transpose', ['-2.8', '-3 st'], ['-2.2', '-2 st'], ['2.2', '+2 st'], ['0.4', '0 st']],
    ['Depth', ['33.3', '33 %'], ['-33.3', '-33 %'], ['-33.7', '-34 %']],
    ['Frequency', ['1234', '1.23 kHz'], ['1236 Hz', '1.24 kHz'], ['999.4', '999 Hz']],
    ['Falling', ['123.4 ms', '123 ms'], ['1.238 s', '1.24 s']],
    ['Ladder', ['1/5', '3/16'], ['7.5', '8'], ['0.26', '1/4']],
    ['Volume', ['-6.04', '-6.0 dB'], ['-100', '-inf dB']],
    ['Ratio', ['500', '100 : 1']],
  ]))

test('a round figure gives the round value', async () => {
  const { live, type } = await openShapes()
  const landings = [
    ['Volume', '0', 0.85],
    ['Panning', 'C', 0],
    ['Panning', '25L', -0.5],
    ['Amount', '10', 0.1],
    ['Amount', '100', 1],
    ['Transpose', '-2.8', -3],
    ['Note', 'C3', 60],
    ['Ladder', '1/8', 15],
  ]
  for (const [name, typed, value] of landings) {
    type(name, typed)
    expect.soft(live.get(SHAPES[name], 'value'), `${typed} into ${name}`).toBeCloseTo(value, 6)
  }
})

test('every shape is taken as people type it', () =>
  expectTyped([
    ['Frequency', ['5k', '5.00 kHz'], ['1,5 khz', '1.50 kHz'], ['2,000', '2.00 kHz'], ['3 000', '3.00 kHz']],
    ['Frequency', ['800', '800 Hz'], ['5', '5.00 kHz'], ['.5kHz', '500 Hz']],
    ['Cutoff', ['5 kHz', '5.00k'], ['440hz', '440'], ['2k', '2.00k']],
    ['Decay', ['2 sec', '2.00 s'], ['3', '3.00 s'], ['250', '250 ms'], ['50', '50.0 ms']],
    ['Sustain', ['∞', 'inf s'], ['2s', '2.00 s'], ['inf', 'inf s']],
    ['Level', ['–6', '-6.0 dB'], ['+3db', '3.0 dB'], ['-∞', '-inf dB'], ['− 12 dB', '-12.0 dB']],
    ['Send', ['-12', '-12.0 dB'], ['-inf', '-inf dB'], ['0', '0.0 dB']],
    ['Panning', ['l20', '20L'], ['c', 'C'], ['-30', '30L'], ['+5', '5R'], ['20', '20R'], ['0', 'C']],
    ['Pan', ['10 left', '10L'], ['R 50', '50R'], ['centre', 'C']],
    ['Ratio', ['4:1', '4.00 : 1'], ['2.5', '2.50 : 1'], ['inf', 'inf : 1'], ['1:1', '1.00 : 1']],
    ['Expansion', ['1:1.5', '1 : 1.50'], ['2', '1 : 2.00'], ['1.2', '1 : 1.20']],
    ['Above', ['1:2', '1 : 2.00'], ['2:1', '2.00 : 1'], ['6', '6.00 : 1']],
    ['Note', ['c#4', 'C♯4'], ['Eb2', 'D♯2'], ['bb-1', 'A♯-1'], ['b3', 'B3'], ['C-2', 'C-2']],
    ['Phase', ['90', '90.0°'], ['4 deg', '4.0°'], ['180º', '180°']],
    ['Detune', ['-7 cents', '-7 ct']],
    ['Sixteenths', ['3', '3  / 16'], ['6/16', '6  / 16'], ['1/2', '8  / 16'], ['2 bars', '32  / 16']],
    ['Ladder', ['1 / 16', '1/16'], ['2 bars', '2'], ['1/8t', '1/12'], ['1/8.', '3/16'], ['8', '8']],
    ['Spaced', ['1/16', '1 / 16'], ['1', '1']],
    ['Interval', ['2', '2 Bars'], ['1/4', '1/4'], ['1 bar', '1 Bar']],
    ['Dotted', ['1/4 d', '1/4D'], ['1/4', '1/4'], ['1/2t', '1/2T']],
    ['Hold', ['off', 'Off'], ['1.1', '1.10 ms']],
    ['Limit', ['OFF', 'Off'], ['51', '51.0 Hz'], ['8k', '8.00 kHz']],
    ['Release', ['0.6', '.6'], ['a', 'A']],
    ['Vintage', ['old', 'Old']],
    ['Key', ['f#', 'F♯'], ['Db', 'C♯'], ['c', 'C']],
    ['Slope', ['24', '24dB'], ['12 db', '12dB']],
    ['Type', ['high pass', 'High-pass'], ['low', 'Low-pass'], ['comb-', 'Comb -'], ['s&h', 'S & H']],
    ['Root', ['c#', 'C♯'], ['Bb', 'A♯']],
    ['Grid', ['2', '2 Bars'], ['1 / 2', '1/2']],
  ]))

test('what is ambiguous, out of range or of another kind is refused', () =>
  expectTyped([
    ['Decay', ['800 ms', '800 ms'], ['2', refused('2.00 ms or 2.00 s')], ['1,500 ms', refused('1.50 s')]],
    ['Decay', ['1/16', refused('1.00 ms to 60.0 s')], ['5 Hz', refused('expected')]],
    ['Panning', ['30L', '30L'], ['20', refused('20L or 20R')], ['-20L', refused('50L to 50R')]],
    ['Above', ['1:1', expect.stringMatching(/^(1.00 : 1|1 : 1.00)$/)], ['2', refused('could be')]],
    ['Ratio', ['1:4', refused('1.00 : 1 to inf : 1')]],
    ['Amount', ['5 kHz', refused('0.0 % to 100 %')], ['101', refused('')], ['', refused('')]],
    ['Plain', ['50 %', refused('')], ['1 2', refused('')], ['1e1', refused('')], ['1.2.3', refused('')]],
    ['Note', ['4', refused('C-2 to G8')], ['H3', refused('')]],
    ['Hold', ['-5', refused('Off to 500 ms')]],
    ['Ladder', ['1 1/2', refused('')], ['1/0', refused('')], ['16', refused('8 to 1/64')]],
    ['Spaced', ['1/8T', refused('the nearest is 1 / 16')]],
    ['Width', ['20', refused('more than once')]],
    ['Type', ['saw', refused('Saw Up, Saw Down')]],
    ['Voices', ['1', refused('Mono, 2')]],
  ]))

test('whatever a parameter shows can be typed back, from wherever it stands', async () => {
  const { live, text, type } = await openShapes()
  const share = fc.oneof(
    { weight: 6, arbitrary: fc.integer({ min: 0, max: 9973 }).map((n) => n / 9973) },
    fc.constantFrom(0, 1),
  )
  const styles = fc.constantFrom(
    (shown) => shown,
    (shown) => shown.replaceAll(' ', '').toLowerCase().replace('♯', '#'),
    (shown) => ` ${shown.toUpperCase().replace('-', '−')} `,
  )
  for (const name of Object.keys(SHAPES).filter((name) => name !== 'Width')) {
    const [min, max] = ['min', 'max'].map((end) => live.get(SHAPES[name], end))
    const turn = (to) => live.set(SHAPES[name], 'value', min + to * (max - min))
    const roundTrip = fc.property(share, share, styles, (there, here, style) => {
      turn(there)
      const shown = text(name)
      turn(here)
      expect(type(name, style(shown)), name).toBe(shown)
    })
    fc.assert(roundTrip, { seed: 15, numRuns: 12 })
  }
})

test('the simulated Live reads and writes the figure in base units, on falling scales too', async () => {
  const { live, text } = await openShapes()
  const figures = [
    ['Frequency', 2000, '2.00 kHz'],
    ['Falling', 1500, '1.50 s'],
    ['Panning', -50, '50L'],
    ['Slope', 2, '24dB'],
    ['Volume', -70, '-inf dB'],
  ]
  for (const [name, figure, shown] of figures) {
    live.set(SHAPES[name], 'display_value', figure)
    expect([text(name), live.get(SHAPES[name], 'display_value')]).toEqual([shown, expect.closeTo(figure, 3)])
  }
})
