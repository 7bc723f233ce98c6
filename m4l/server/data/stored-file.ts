// A versioned JSON file in the data folder, which only the user can read.
import { mkdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import * as v from 'valibot'
import { clearDrafts, writeByDraft } from './drafts.ts'

export interface Format<Content> {
  version: number
  schema: v.GenericSchema<unknown, Content>
  /** What the user goes without while the file cannot be used. */
  consequence: string
}

const errorCode = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? 'unknown error'

export class StoredFile<Content extends object> {
  /** While there is a problem, the file is left as it is and changes live in memory. */
  private state: 'sound' | 'unusable' | 'unsaved' = 'sound'

  constructor(
    private readonly path: string,
    private readonly format: Format<Content>,
    private readonly report: (problem: string | null) => void,
  ) {
    clearDrafts(path)
  }

  /** Nothing if the file is absent, unusable, or behind what is in memory. */
  read(): Content | undefined {
    if (this.state !== 'sound') return undefined
    let json: unknown
    try {
      json = JSON.parse(readFileSync(this.path, 'utf8').replace(/^\uFEFF/, ''))
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) return undefined
      return this.leave(error instanceof SyntaxError ? 'is damaged' : `cannot be read (${errorCode(error)})`)
    }
    if (!v.is(v.object({ version: v.number() }), json)) return this.leave('is damaged')
    if (json.version > this.format.version) return this.leave('is from a newer Handspan')
    const content = v.safeParse(this.format.schema, json)
    return content.success ? content.output : this.leave('is damaged')
  }

  write(content: Content): void {
    if (this.state === 'unusable') return
    try {
      const text = JSON.stringify({ version: this.format.version, ...content }, null, 2)
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 })
      writeByDraft(this.path, `${text}\n`, 0o600)
      this.state = 'sound'
      this.report(null)
    } catch (error) {
      this.state = 'unsaved'
      this.report(`Cannot save ${this.path} (${errorCode(error)}). ${this.format.consequence}`)
    }
  }

  private leave(finding: string): undefined {
    this.state = 'unusable'
    this.report(`${this.path} ${finding} and was left as it is. ${this.format.consequence}`)
  }
}
