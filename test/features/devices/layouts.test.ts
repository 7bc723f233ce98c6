// Live's own devices, from the list of their real parameter names where that is at hand.
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { groupByName } from '../../../m4l/engine/set/grouping.ts'
import { arrange } from '../../../m4l/engine/set/layouts/arrange.ts'
import { layoutOf, matching } from '../../../m4l/engine/set/layouts/parse.ts'
import { FILTER_TYPES } from '../../../protocol/table.ts'
import { Dice } from '../../../scripts/soak/dice.ts'
import { openDevice } from '../../harness/index.ts'
import { sharedPath } from '../../harness/shared-files.ts'

const maker = sharedPath('devices/make-set.mjs')
const makeSet = maker && (await import(pathToFileURL(maker).href)).makeSet
const namesOf = (device) => device.parameters.slice(1).map(({ name }) => name.trim())
const devices = () => makeSet().tracks.map((track) => track.devices[0])

/** The names of its banks, and what each shows. */
function browse(engine, app, index) {
  const path = `live_set tracks ${index} devices 0`
  engine.select(path)
  const id = engine.id(path)
  const { banks, state } = app.get('panel', id)
  // Max can read nothing of CC Control.
  if (state === 'unreadable') return { banks, shown: [], missed: [], state }
  const shown = banks.flatMap((_, bank) => {
    app.do('panelBank', id, bank)
    const { parameters, titles } = app.get('panel', id)
    return parameters.map((parameter, i) => ({
      parameter,
      title: titles[i],
      name: app.get('control', parameter).name,
    }))
  })
  const all = engine
    .get(path, 'parameters')
    .slice(1)
    .map(({ ref }) => engine.id(ref))
  return {
    banks,
    shown,
    missed: all.filter((parameter) => !shown.some((each) => each.parameter === parameter)),
  }
}

describe.skipIf(!maker)('the 60 devices', () => {
  test('each parameter is in a bank that has a name of its own', async () => {
    const engine = await openDevice('engine', { set: makeSet() })
    const app = engine.app([{ topic: 'devices' }, { topic: 'pictures' }])
    expect(devices()).toHaveLength(60)
    devices().forEach(({ name }, index) => {
      const { banks, missed, state } = browse(engine, app, index)
      expect(state === 'unreadable', name).toBe(name === 'CC Control')
      expect([missed, banks.filter((bank) => /^(Page|Other)/.test(bank))], name).toEqual([[], []])
      expect(new Set(banks).size, name).toBe(banks.length)
    })
  })

  test('no layout names a parameter that its device lacks', () => {
    for (const device of devices()) {
      const { banks, alternatives, order } = layoutOf(device.class_name)
      const names = namesOf(device)
      const patterns = [
        ...banks.flatMap(({ entries }) => entries.map(({ pattern }) => pattern)),
        ...banks.flatMap(({ picture }) => (picture && picture.kind !== 'eq' ? picture.names : [])),
        ...banks.flatMap(
          ({ picture }) => picture?.types.filter((type) => !FILTER_TYPES.includes(type)) ?? [],
        ),
        ...alternatives.flatMap(({ switchName, pattern }) => [switchName, pattern]),
      ]
      const unknown = patterns.filter(
        (pattern) => pattern !== '*' && !names.some((name) => matching(pattern, name) !== undefined),
      )
      expect([unknown, order], device.name).toEqual([[], names])
    }
  })

  test('each filter with a resonance or width has a pad, and the list that sets its type is in that bank', () => {
    const FILTER = /^(.*(?:Filter|Flt \d|F\d|LP|HP|EQ)) (?:Res|Reso|Resonance|Q|Width)$/
    for (const device of devices()) {
      const names = namesOf(device)
      const banks = arrange(layoutOf(device.class_name), names).filter(({ picture }) => picture)
      const pictured = banks.flatMap(({ picture }) => picture.names)
      const filters = names.filter((name) => names.includes(`${FILTER.exec(name)?.[1]} Freq`))
      const astray = banks.flatMap(({ picture, members }) =>
        picture.types.filter(
          (type) => names.includes(type) && !members.some(({ index }) => names[index] === type),
        ),
      )
      expect([filters.filter((name) => !pictured.includes(name)), astray], device.name).toEqual([[], []])
    }
  })

  test.each([1, 2])(
    'with parameters renamed, removed and swapped, none is lost or takes the title of another, seed %i',
    async (seed) => {
      const dice = new Dice(seed)
      const set = makeSet()
      set.tracks = set.tracks.filter(
        ({ name, devices }) => name !== 'CC Control' && namesOf(devices[0]).length > 1 && dice.below(3) === 0,
      )
      for (const { parameters } of set.tracks.map((track) => track.devices[0])) {
        const any = () => 1 + dice.below(parameters.length - 1)
        Object.assign(parameters[any()], { name: 'Novel', original_name: 'Novel' })
        parameters.splice(any(), 0, ...parameters.splice(any(), 1))
        if (dice.below(2) && parameters.length > 2) parameters.splice(any(), 1)
      }
      const engine = await openDevice('engine', { set })
      const app = engine.app([{ topic: 'devices' }, { topic: 'pictures' }])
      set.tracks.forEach(({ name, devices: [device] }, index) => {
        // A surprise in a later bank has all names read, which can rearrange the earlier ones.
        browse(engine, app, index)
        const { shown, missed } = browse(engine, app, index)
        const names = namesOf(device)
        const titles = arrange(layoutOf(device.class_name), names).flatMap(({ members }) =>
          members.map(({ index, title }) => `${names[index]}: ${title}`),
        )
        expect([missed, shown.map(({ name, title }) => `${name.trim()}: ${title}`)], name).toEqual([
          [],
          titles,
        ])
        for (const { title } of shown.filter((each) => each.name === 'Novel')) expect(title).toBe('Novel')
      })
    },
  )

  test("a plug-in with such names has most of them in named sections, in the plug-in's order", () => {
    const large = devices()
      .map(namesOf)
      .filter((names) => names.length > 40)
    const sections = large.flatMap(
      (names) => groupByName(names) ?? [{ name: 'Other', members: [...names.keys()] }],
    )
    const others = sections.filter(({ name }) => name.startsWith('Other')).flatMap(({ members }) => members)
    expect(others.length / large.flat().length).toBeLessThan(0.25)
    for (const { members } of sections) expect(members).toEqual(members.toSorted((a, b) => a - b))
  })
})

test('a plug-in is grouped by how its names end, or by words that are run together', () => {
  const sectionsOf = (names) => groupByName(names).map(({ name }) => name)
  expect(
    sectionsOf([1, 2].flatMap((band) => ['Gain', 'Freq', 'Q'].map((name) => `${name} ${band}`))),
  ).toEqual(['Band 1', 'Band 2'])
  expect(
    sectionsOf(['Osc1', 'Amp'].flatMap((part) => ['Level', 'Pan', 'Shape'].map((name) => part + name))),
  ).toEqual(['Osc1', 'Amp'])
})
