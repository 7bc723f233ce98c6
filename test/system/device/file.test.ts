// Reads the built file by the layout that Max writes, with no code from the writer or the simulator.
import { readdirSync, readFileSync } from 'node:fs'
import { Script } from 'node:vm'
import { describe, expect, test } from 'vitest'

const dist = new URL('../../../dist/', import.meta.url)
const file = readFileSync(new URL('Handspan.amxd', dist))
const { version } = JSON.parse(readFileSync(new URL('../package.json', dist), 'utf8'))

function unpack(archive: Buffer) {
  let at = archive.readUInt32BE(12)
  const open = (tag: string) => {
    expect(archive.toString('ascii', at, at + 4)).toBe(tag)
    at += 8
    return at - 8 + archive.readUInt32BE(at - 4)
  }
  const field = (tag: string) => {
    const end = open(tag)
    return archive.subarray(at, (at = end))
  }
  expect(open('dlst')).toBe(archive.length)
  const entries = []
  while (at < archive.length) {
    const end = open('dire')
    const [type, name] = ['type', 'fnam'].map((tag) => field(tag).toString())
    const [size, offset, vers, flag, date] = ['sz32', 'of32', 'vers', 'flag', 'mdat'].map((tag) =>
      field(tag).readUInt32BE(),
    )
    expect([at, name.length % 4, name.at(-1), vers, date > 2082844800]).toEqual([end, 0, '\0', 0, true])
    entries.push({
      type,
      name: name.split('\0')[0],
      flag,
      offset,
      data: archive.subarray(offset, offset + size),
    })
  }
  return entries
}

const entries = unpack(file.subarray(32))
const [main, ...scripts] = entries
const { patcher } = JSON.parse(main.data.toString().replace(/\0$/, ''))
const boxes = patcher.boxes.map(({ box }) => box)
const cords = patcher.lines.map(({ patchline }) => patchline)
const kindOf = (box) => (box.maxclass === 'newobj' ? box.text.split(' ')[0] : box.maxclass)
const all = (kind: string) => boxes.filter((box) => kindOf(box) === kind)
const byId = (id: string) => boxes.find((box) => box.id === id)
const into = (box, inlet = 0) => cords.filter(({ destination }) => `${destination}` === `${box.id},${inlet}`)
const scriptOf = (kind: string) => scripts.find(({ name }) => name === all(kind)[0].textfile.filename)!

describe('the device file', () => {
  test('is a frozen audio effect within its budget of size', () => {
    expect(file.toString('latin1', 0, 28)).toBe('ampf\x04\0\0\0aaaameta\x04\0\0\0\x07\0\0\0ptch')
    expect(file.readUInt32LE(28)).toBe(file.length - 32)
    expect(file.toString('latin1', 32, 44)).toBe('mx@c\0\0\0\x10\0\0\0\0')
    expect(patcher.project.amxdtype).toBe(file.readUInt32BE(8))
    expect(file.length).toBeLessThan(1_600_000)
  })

  test('holds its files back to back, the patcher first', () => {
    const ends = entries.map(({ offset, data }) => offset + data.length)
    expect([...entries.map(({ offset }) => offset), file.readUInt32BE(44)]).toEqual([16, ...ends])
    expect(main).toMatchObject({ type: 'JSON', name: 'Handspan.amxd', flag: 17 })
    expect(main.data.indexOf(0)).toBe(main.data.length - 1)
  })

  test('has three plain scripts under names that no other device or version has', () => {
    expect(scripts).toHaveLength(3)
    expect(['v8', 'v8ui', 'node.script'].map((kind) => scriptOf(kind).flag)).toEqual([0, 0, 8])
    for (const { type, name, data } of scripts) {
      expect(`${type} ${name}`).toMatch(new RegExp(`^TEXT handspan-[a-z]+-${version}-[0-9a-f]{8}\\.js$`))
      expect(() => new Script(data.toString())).not.toThrow()
    }
    for (const kind of ['v8', 'node.script'])
      expect(all(kind)[0].text.split(' ')[1]).toBe(scriptOf(kind).name)
  })

  test('has an unfrozen twin, with the scripts beside it', () => {
    const folder = new URL('Handspan unfrozen/', dist)
    const twin = readFileSync(new URL('Handspan.amxd', folder))
    expect([twin.readUInt32LE(20), twin.readUInt32LE(28)]).toEqual([1, main.data.length])
    expect(twin.subarray(32).equals(main.data)).toBe(true)
    for (const { name, data } of scripts) expect(readFileSync(new URL(name, folder)).equals(data)).toBe(true)
    expect(readdirSync(folder)).toHaveLength(5)
  })
})

describe('the patcher', () => {
  test('has only known boxes, with the inlets and outlets that Max gives them', () => {
    const outlets = Number(/^outlets = (\d+);$/m.exec(scriptOf('v8').data.toString())![1])
    for (const box of boxes) {
      const count = (box.text ?? '').split(' ').length - 1
      const shapes = {
        ...{
          'plugin~': [2, 2],
          'plugout~': [2, 2],
          'live.thisdevice': [1, 3],
          loadbang: [1, 1],
          dict: [2, 5],
        },
        ...{ 'live.object': [2, 1], 'live.text': [1, 2], message: [2, 1], prepend: [1, 1], gate: [2, 1] },
        ...{ deferlow: [1, 1], iter: [1, 1], midiflush: [1, 1], midiout: [1, 0] },
        ...{ v8: [1, outlets], v8ui: [1, 1], 'node.script': [1, 2], trigger: [1, count] },
        ...{ route: [count + 1, count + 1], routepass: [count + 1, count + 1] },
      }
      expect([box.numinlets, box.numoutlets], box.text).toEqual(shapes[kindOf(box)])
      expect(box.outlettype).toHaveLength(box.numoutlets)
    }
    expect(new Set(boxes.map((box) => box.id)).size).toBe(boxes.length)
  })

  test('has every cord between real ends, once, and no order that depends on where boxes lie', () => {
    for (const { source, destination } of cords) {
      expect(source[1]).toBeLessThan(byId(source[0]).numoutlets)
      expect(destination[1]).toBeLessThan(byId(destination[0]).numinlets)
    }
    expect(new Set(cords.map(({ source }) => `${source}`)).size).toBe(cords.length)
    const wired = new Set(cords.flatMap(({ source, destination }) => [source[0], destination[0]]))
    expect(boxes.filter((box) => !wired.has(box.id)).map(kindOf)).toEqual(['dict'])
  })

  test('passes audio through untouched', () => {
    const [[input], [output]] = [all('plugin~'), all('plugout~')]
    for (const channel of [0, 1])
      expect(into(output, channel).map(({ source }) => source)).toEqual([[input.id, channel]])
  })

  test('lists every parameter, and stores only the dict, under the name that saved sets know', () => {
    const parameters = boxes
      .filter((box) => box.parameter_enable || box.saved_object_attributes?.parameter_enable)
      .map((box) => ({ id: box.id, ...box.saved_attribute_attributes.valueof }))
    const listed = parameters.map((one) => [one.id, [one.parameter_longname, one.parameter_shortname, 0]])
    expect(patcher.parameters).toEqual({ ...Object.fromEntries(listed), inherited_shortname: 1 })
    expect(new Set(parameters.map((one) => one.parameter_longname)).size).toBe(parameters.length)
    expect(parameters.filter((one) => one.parameter_invisible !== 2)).toMatchObject([
      { parameter_longname: 'Handspan state', parameter_type: 3, parameter_invisible: 1 },
    ])
    expect(all('dict')[0].text).toMatch(/^dict ---/)
  })

  test('keeps each anchor in the box in which saved sets expect it', () => {
    const anchors = all('live.object')
    expect(anchors.length).toBeGreaterThanOrEqual(160)
    anchors.forEach((box, index) => {
      expect(box).toMatchObject({ id: `obj-${index + 2}`, saved_object_attributes: { _persistence: 1 } })
      for (const inlet of [0, 1]) {
        const [route, outlet] = into(box, inlet)[0].source
        expect(byId(route).text.split(' ')[outlet + 1]).toBe(`${index}`)
      }
      const answer = cords.find(({ source }) => source[0] === box.id)
      expect(byId(answer.destination[0]).text).toBe(`prepend hs_anchor ${index}`)
    })
  })

  test('shows its widgets on whole pixels inside the panel, each with help for the Info View', () => {
    expect(patcher).toMatchObject({ openinpresentation: 1, openrect: [0, 0, patcher.devicewidth, 169] })
    expect(patcher.minimum_live_version).toBe('12.3.2')
    for (const box of [...all('live.text'), ...all('v8ui')]) {
      const [x, y, width, height] = box.presentation_rect
      expect(box.presentation_rect.every((number) => Number.isInteger(number) && number >= 0)).toBe(true)
      expect([box.presentation, x + width <= patcher.devicewidth, y + height <= 169]).toEqual([1, true, true])
      expect(box.annotation && box.annotation_name).toBeTruthy()
    }
  })
})
