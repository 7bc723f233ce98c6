// Harmless experiments on what is written down about LiveAPI but not verified.
import { atomsOf } from './atoms.ts'
import type { Id } from './lom.ts'

export interface Findings {
  idType: string
  firstValue: boolean
  valueOnRepoint: boolean
  text: unknown[]
  emptyList: unknown[]
  path: string
}

export const CONSTRUCTIONS = 4

export class Probe {
  private heard = 0
  private readonly api: LiveAPI
  /** Never thrown away, so there are only a few. */
  private readonly made: LiveAPI[]
  /** What making one took. */
  readonly constructionMs: number

  constructor() {
    const began = Date.now()
    const hear = (args: unknown): void => void (atomsOf(args)[0] === 'value' && this.heard++)
    this.made = Array.from({ length: CONSTRUCTIONS }, () => new LiveAPI(hear, ''))
    this.api = this.made[0] as LiveAPI
    this.constructionMs = (Date.now() - began) / this.made.length
  }

  /** Writes a parameter's own value back to it, which changes nothing. Returns the milliseconds for one write. */
  timeWrites(parameter: Id<'DeviceParameter'>, count: number): number {
    const { api } = this
    api.id = parameter
    const [value] = atomsOf(api.get('value'))
    const began = Date.now()
    for (let i = 0; i < count; i++) api.set('value', value)
    const ms = (Date.now() - began) / count
    api.path = ''
    return ms
  }

  /** Takes two parameters, and a track that has no clip slots. */
  run(first: Id<'DeviceParameter'>, second: Id<'DeviceParameter'>, track: Id<'Track'>): Findings {
    const { api } = this
    api.id = first
    const start = this.heard
    api.property = 'value'
    const armed = this.heard
    api.id = second
    const findings = {
      idType: typeof api.id,
      firstValue: armed > start,
      valueOnRepoint: this.heard > armed,
      text: atomsOf(api.get('name')),
      path: api.unquotedpath,
    }
    api.property = ''
    api.id = track
    const emptyList = atomsOf(api.get('clip_slots'))
    api.path = ''
    return { ...findings, emptyList }
  }
}
