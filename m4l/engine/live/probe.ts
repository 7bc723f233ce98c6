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

export class Probe {
  private heard = 0
  private readonly api = new LiveAPI((args) => {
    if (atomsOf(args)[0] === 'value') this.heard++
  }, '')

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
