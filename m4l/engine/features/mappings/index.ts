// All that Handspan keeps in the set, as a whole.
import type { mappingsFeature, NamedChange } from '../../../../protocol/table.ts'
import { refuse } from '../../refusal.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { Session } from '../../runtime/session.ts'
import type { Action } from '../../runtime/writer.ts'
import type { Services } from '../../services/index.ts'
import type { Way } from '../../services/stored/history.ts'

const NO_CHANGE = { undo: 'there is no change to take back', redo: 'there is no change to make again' }

export function mappingsEngine({ store }: Pick<Services, 'store'>): Feature<typeof mappingsFeature> {
  const travelling =
    (way: Way, id?: number): Action =>
    (write) =>
      store.travel(write, store.history.find(write.session, way, id) ?? refuse(NO_CHANGE[way]))

  function next(session: Session, way: Way): NamedChange | null {
    const entry = store.history.find(session, way)
    return entry ? { id: entry.id, name: entry.name } : null
  }

  return {
    commands: {
      mappingsUndo: () => travelling('undo'),
      mappingsRedo: () => travelling('redo'),
      changeUndo: (_session, _value, id) => travelling('undo', id),
      changeRedo: (_session, _value, id) => travelling('redo', id),
      mappingsExport: () =>
        function* ({ reply }) {
          reply.emit('mappings', [], yield* store.export())
        },
      mappingsImport: (_, text) =>
        function* (write) {
          const { found, of } = yield* store.import(write, text)
          const missing = found < of ? `. ${of - found} ${of - found === 1 ? 'is' : 'are'} missing` : ''
          write.reply.emit('told', [], `Mappings imported: found ${found} of ${of}${missing}`)
        },
    },
    topics: {
      notice(view) {
        const notice = store.notice.get()
        if (notice) view.show('notice', [], notice)
      },
      changes(view) {
        view.show('changes', [], { undo: next(view.session, 'undo'), redo: next(view.session, 'redo') })
      },
    },
  }
}
