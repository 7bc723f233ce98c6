// Checks set data against Live's object model, and names the place of the first fault.
import { classNamed, isObjectType, rangeFault, type Member } from '../live/lom.ts'
import { isNote } from '../live/model/notes.ts'
import { refuse } from '../live/refusal.ts'
import { SET_VERSION, type ObjectData, type ParameterData, type SetData } from './format.ts'

type Test = [wanted: string, holds: (value: unknown) => boolean]

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isText = (value: unknown): boolean => typeof value === 'string'
const listOf = (holds: Test[1]) => (value: unknown) => Array.isArray(value) && value.every(holds)
const isBank = (bank: unknown): boolean =>
  isRecord(bank) && isText(bank.name) && listOf(Number.isInteger)(bank.parameters)
const isLink = (link: unknown): boolean => isRecord(link) && isText(link.ref)
const isStored = (stored: unknown): boolean =>
  isRecord(stored) &&
  isRecord(stored.parameters) &&
  isRecord(stored.objects) &&
  Object.values(stored.objects).every(isLink) &&
  listOf(Number.isInteger)(stored.ids)

const TYPES: Record<string, Test> = {
  float: ['a number', Number.isFinite],
  int: ['a whole number', Number.isInteger],
  bool: ['0 or 1', (value) => value === 0 || value === 1],
  symbol: ['text', isText],
  'symbol[]': ['a list of texts', listOf(isText)],
  'int[]': ['a list of whole numbers', listOf(Number.isInteger)],
  dict: ['an object', isRecord],
}

/** Members of the file format that Live's object model lacks, by the class that has them. */
const EXTRAS: Record<string, Record<string, Test | undefined>> = {
  Song: { version: TYPES.int },
  DeviceParameter: {
    unit: TYPES.symbol,
    macro: TYPES.int,
    display_range: [
      'two numbers',
      (ends) => listOf(Number.isFinite)(ends) && (ends as number[]).length === 2,
    ],
    curve: ['"linear" or "log"', (curve) => curve === 'linear' || curve === 'log'],
    labels: TYPES['symbol[]'],
    min_text: TYPES.symbol,
    max_text: TYPES.symbol,
  },
  Device: { device_type: ['1, 2 or 4', (value) => value === 1 || value === 2 || value === 4] },
  RackDevice: {
    variations: ['lists of macro values', listOf(listOf(Number.isFinite))],
    last_variation: TYPES.int,
  },
  MaxDevice: {
    banks: ['a list of {name, parameters}', listOf(isBank)],
    stored: ['{parameters, objects, ids}', isStored],
    file_name: TYPES.symbol,
  },
  Chain: { in_note: TYPES.int },
  Clip: { notes: ['a list of {pitch, start_time, duration}', listOf(isNote)] },
}

const LINKS =
  /^(group_track|selected_\w+|detail_clip|highlighted_clip_slot|appointed_device|mod_mapping_\w+)$/

function fault(place: string, wanted: string, found: unknown): never {
  const shown = Array.isArray(found)
    ? 'a list'
    : isRecord(found)
      ? 'an object'
      : (JSON.stringify(found) ?? 'nothing')
  return refuse(`${place}: expected ${wanted}, found ${shown}`)
}

class Checker {
  readonly links: { place: string; ref: string; type: string }[] = []

  object(data: unknown, expected: string, place: string): void {
    if (!isRecord(data)) fault(place, `a ${expected}`, data)
    const { lineage, members } = classNamed(String(data.type))
    if (!lineage.includes(expected)) fault(`${place} type`, `"${expected}"`, data.type)
    const needed = expected === 'DeviceParameter' ? ['name', 'value', 'min', 'max'] : []
    for (const name of needed) if (data[name] === undefined) refuse(`${place}: ${name} is missing`)

    for (const [name, value] of Object.entries(data)) {
      if (name === 'type' || value === undefined) continue
      const at = `${place} ${name}`
      const extra = lineage
        .map((owner) => Object.hasOwn(EXTRAS[owner] ?? {}, name) && EXTRAS[owner]?.[name])
        .find(Boolean)
      const member = members.get(name)
      if (!extra && !member) refuse(`${at}: a ${data.type} has no such member`)
      if (!extra && member && isObjectType(member.type)) this.child(value, name, member, at)
      else checkValue(value, extra || TYPES[member?.type ?? ''], expected, name, at)
    }
    if (expected === 'DeviceParameter') checkParameter(data as ParameterData, place)
    if (expected === 'Clip' && (data.length as number) < 0)
      fault(`${place} length`, 'a length above 0', data.length)
  }

  private child(value: unknown, name: string, { type, list }: Member, place: string): void {
    if (list) {
      if (!Array.isArray(value)) fault(place, 'a list', value)
      value.forEach((item, index) => this.object(item, type, `${place} ${index}`))
    } else if (value === null && (name === 'clip' || LINKS.test(name))) return
    else if (!LINKS.test(name)) this.object(value, type, place)
    else if (isLink(value)) this.links.push({ place, type, ref: (value as { ref: string }).ref })
    else fault(place, '{"ref": path}', value)
  }
}

function checkValue(
  value: unknown,
  test: Test | undefined,
  lomClass: string,
  name: string,
  place: string,
): void {
  if (!test) refuse(`${place}: this cannot be given in a file`)
  if (!test[1](value)) fault(place, test[0], value)
  const outside = typeof value === 'number' && rangeFault(lomClass, name, value)
  if (outside) refuse(`${place}: ${outside}`)
}

function checkParameter({ min, max, value, curve, display_range }: ParameterData, place: string): void {
  if (curve === 'log' && !display_range?.every((end) => end > 0))
    refuse(`${place}: a log curve needs a display_range above 0`)
  if (min > max) refuse(`${place}: min ${min} is above max ${max}`)
  if (value < min || value > max) refuse(`${place} value: ${value} is outside ${min}..${max}`)
}

/** One object of a class, such as a device that a person adds. */
export function checkObject(data: unknown, lomClass: string, place: string): ObjectData {
  new Checker().object(data, lomClass, place)
  return data as ObjectData
}

export function checkSet(data: unknown): SetData {
  if (isRecord(data) && Number(data.version) > SET_VERSION)
    refuse(
      `it is in version ${data.version} of the set format, and this simulator reads up to ${SET_VERSION}`,
    )
  const checker = new Checker()
  checker.object(data, 'Song', 'live_set')
  const set = data as SetData
  for (const { place, ref, type } of checker.links) {
    const [root, ...words] = ref.split(' ')
    const step = (from: unknown, word: string): unknown =>
      (from as Record<string, unknown> | undefined)?.[word]
    const target = root === 'live_set' ? words.reduce(step, set) : undefined
    if (!isRecord(target) || !classNamed(String(target.type)).lineage.includes(type))
      refuse(`${place}: there is no ${type} at "${ref}"`)
  }
  checkTracks(set)
  return set
}

function checkTracks({ tracks = [], scenes = [] }: SetData): void {
  /** The groups that the next track could be in, outermost first. */
  let open: string[] = []
  tracks.forEach(({ group_track, is_foldable, clip_slots = [] }, index) => {
    const place = `live_set tracks ${index}`
    const depth = group_track ? open.indexOf(group_track.ref) + 1 : 0
    if (group_track && depth === 0)
      refuse(`${place} group_track: "${group_track.ref}" is not a group that it follows`)
    open = [...open.slice(0, depth), ...(is_foldable ? [place] : [])]
    if (clip_slots.length > Math.max(1, scenes.length))
      refuse(`${place} clip_slots: ${clip_slots.length} slots for ${scenes.length} scenes`)
  })
}
