// All that Handspan keeps in the set, as a whole.
import type { mappingsFeature } from '../../../../protocol/table.ts'
import type { Feature } from '../../runtime/feature.ts'
import type { Services } from '../../services/index.ts'

export function mappingsEngine({ store }: Pick<Services, 'store'>): Feature<typeof mappingsFeature> {
  return {
    commands: {
      mappingsUndo: () => (write) => store.undo(write),
      mappingsExport: () =>
        function* ({ reply }) {
          reply.emit('mappings', [], yield* store.export())
        },
      mappingsImport: (_, text) =>
        function* (write) {
          yield* store.import(write, text)
          write.reply.emit('told', [], 'Mappings imported')
        },
    },
    topics: {
      notice(view) {
        const notice = store.notice.get()
        if (notice) view.show('notice', [], notice)
      },
    },
  }
}
