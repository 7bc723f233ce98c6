// The page that the demo set opens with, written as Handspan stores it. Its controls are found by name.
import { device } from '../../m4l/sim/sets/builders.ts'
import { demoSet } from '../../m4l/sim/sets/demo.ts'
import type { SetData } from '../../m4l/sim/sets/format.ts'
import { LIMITS, type Rect, type Shape } from '../../protocol/table.ts'

type Step = [member: string, name?: string, className?: string]

const PAGE = 3

function storedPage(set: SetData): string {
  const records: Record<string, unknown> = {}
  const places: Record<number, Rect> = {}
  let slot = LIMITS.slots
  let keys = 0

  function refer(...path: Step[]): string {
    const steps = path.map(([member, name = '', className]) => ({
      member,
      index: 0,
      size: 1,
      name,
      class: className,
    }))
    const label = steps.findLast(({ name }) => name)?.name
    records[`ref:r${++keys}`] = { steps, label, color: 0 }
    return `r${keys}`
  }
  const track = (name: string): Step => ['tracks', name]
  function knob(owner: string, deviceName: string, name: string): string {
    const found = set.tracks
      ?.find((each) => each.name === owner)
      ?.devices?.find((each) => each.name === deviceName)
    const parameter = found?.parameters?.find((each) => each.name === name)
    return refer(
      track(owner),
      ['devices', deviceName, found?.class_name],
      ['parameters', String(parameter?.original_name ?? name)],
    )
  }
  const send = (owner: string, to: string): string => refer(track(owner), ['mixer_device'], ['sends', to])
  const volume = (owner: string): string => refer(track(owner), ['mixer_device'], ['volume'])

  function fader(place: Rect | null, target: string, own: object = {}): number {
    records[`slots:${++slot}`] = { target, name: null, color: null, range: [0, 1], momentary: false, ...own }
    if (place) places[slot] = place
    return slot
  }
  function key(place: Rect, kind: string, target?: string): void {
    records[`actions:${++slot}`] = { does: { kind, target }, name: null, color: null }
    places[slot] = place
  }
  const rising = (target: string, shape: Shape): object => ({ target, ...shape })

  const pad = fader([0, 0, 4, 5], knob('Bass', 'Auto Filter', 'Frequency'))
  fader(null, knob('Bass', 'Auto Filter', 'Resonance'))
  fader([4, 0, 2, 5], send('Keys', 'A-Reverb'), {
    name: 'Build-up',
    color: 0xf66c03,
    range: [0.55, 1],
    more: [
      rising(send('Hats', 'B-Delay'), { range: [0, 0.9], curve: 0.5 }),
      rising(volume('Kit'), { range: [0.82, 0.4], travel: [0.7, 1] }),
    ],
  })
  fader([6, 0, 2, 5], knob('Keys', 'Dusty Keys', 'Brightness'))
  fader([0, 5, 4, 1], send('Vocals', 'B-Delay'), { name: 'Vocal throw', momentary: true })
  fader([4, 5, 4, 1], knob('Lead', 'Tape Echo', 'Feedback'))
  ;['Intro', 'Verse', 'Build', 'Chorus', 'Breakdown', 'Drop'].forEach((name, i) =>
    key([2 * (i % 4), 6 + Math.floor(i / 4), 2, 1], 'scene', refer(['scenes', name])),
  )
  key([4, 7, 4, 1], 'stopAll')
  const parts = {
    Kit: ['Four Floor', 'Snare Roll'],
    Bass: ['Walking', 'Octaves'],
    Keys: ['Stabs', 'Wide Chords'],
    Vocals: ['Last Stop', 'Ooh'],
  }
  Object.entries(parts).forEach(([name, clips], i) => {
    const x = 8 + 2 * i
    clips.forEach((clip, y) => key([x, y, 2, 1], 'clip', refer(track(name), ['clip_slots', clip], ['clip'])))
    fader([x, 2, 2, 5], volume(name))
    key([x, 7, 2, 1], 'mute', refer(track(name)))
  })
  Object.assign(records, {
    pairs: [`${pad}`],
    [`pairs:${pad}`]: pad,
    pages: [`${PAGE}`],
    [`pages:${PAGE}`]: { id: PAGE, name: 'Night Bus', color: null, places },
  })
  return JSON.stringify({
    format: 'handspan-mappings',
    version: 2,
    changedAt: 1,
    bundles: [],
    newest: records,
  })
}

export function demoSetWithPage(): SetData {
  const set = demoSet()
  const stored = { parameters: { 'Handspan state': { state: storedPage(set) } }, objects: {}, ids: [1, 1] }
  const kind = { type: 'MaxDevice', class_name: 'MxDeviceAudioEffect', file_name: 'Handspan' }
  set.master_track?.devices?.push(device('Handspan', [], { ...kind, stored }))
  return set
}
