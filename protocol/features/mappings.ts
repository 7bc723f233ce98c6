// All that Handspan keeps in the set, as a whole.
import * as v from 'valibot'
import { arg } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

export const mappingsFeature = {
  commands: {
    mappingsUndo: command(
      '/hs/mappings/undo',
      arg.trigger,
      ['slots', 'edit', 'set', 'ordered'],
      'Takes back the last change to what Handspan keeps in the set.',
    ),
    mappingsExport: command(
      '/hs/mappings/export',
      arg.trigger,
      ['slots', 'look', 'set', 'ordered'],
      'Answered by `/hs/mappings`.',
    ),
    mappingsImport: command(
      '/hs/mappings/import',
      arg.text('the text of an exported file', v.string('expected text')),
      ['slots', 'erase', 'set', 'ordered'],
      'Replaces all that Handspan keeps in the set. `/hs/mappings/undo` takes it back.',
    ),
  },
  states: {
    mappings: state('/hs/mappings', out.text, 'The text of a file for `/hs/mappings/import`.', {
      event: true,
    }),
  },
  topics: {
    notice: topic('any', {}, 'A problem with what the set has stored.', { standing: true }),
  },
}
