// Who may connect, as kept in the data folder.
import { join } from 'node:path'
import * as v from 'valibot'
import { ALL_AREAS, NO_RULES } from '../../../protocol/table.ts'
import { StoredFile } from './stored-file.ts'

const whole = v.pipe(v.number(), v.integer(), v.minValue(0))
const rules = v.object({
  locked: v.boolean(),
  capVolume: v.boolean(),
  areas: v.nullable(v.array(v.picklist(ALL_AREAS))),
  tracks: v.nullable(v.array(v.string())),
})
/** `digest` is the SHA-256 of the tablet's key, which is itself kept only on the tablet. */
const tablet = v.object({ id: whole, name: v.string(), digest: v.string(), seen: whole, rules })
const schema = v.object({
  lastId: whole,
  tablets: v.array(tablet),
  computer: rules,
  udp: v.array(v.object({ address: v.string(), replyPort: v.nullable(whole) })),
  discovery: v.boolean(),
})

export type Tablet = v.InferOutput<typeof tablet>
type Content = v.InferOutput<typeof schema>

export class Records {
  now: Content = { lastId: 0, tablets: [], computer: NO_RULES, udp: [], discovery: false }
  private readonly file: StoredFile<Content>

  constructor(
    dataDir: string,
    report: (problem: string | null) => void,
    private readonly changed: () => void,
  ) {
    const consequence = 'Pairings and settings last only until the set is closed.'
    // Version 2 has the same form, and two more areas.
    this.file = new StoredFile(join(dataDir, 'access.json'), { version: 2, schema, consequence }, report)
    this.reload()
  }

  /** Another copy of the device may have written since. */
  reload(): void {
    this.now = this.file.read() ?? this.now
  }

  change(edit: (content: Content) => void): void {
    this.reload()
    edit(this.now)
    this.file.write(this.now)
    this.changed()
  }
}
