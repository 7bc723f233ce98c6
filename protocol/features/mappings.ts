// All that Handspan keeps in the set, as a whole.
import * as v from 'valibot'
import { arg } from '../arguments.ts'
import { command, out, state, topic } from '../declare.ts'

export interface NamedChange {
  id: number
  /** Such as "Rename slot 3". */
  name: string
}

export const mappingsFeature = {
  commands: {
    mappingsUndo: command(
      '/hs/mappings/undo',
      arg.trigger,
      ['slots', 'edit', 'set', 'ordered'],
      "Takes back the sender's last change to what Handspan keeps in the set, and no other.",
    ),
    mappingsRedo: command(
      '/hs/mappings/redo',
      arg.trigger,
      ['slots', 'edit', 'set', 'ordered'],
      'Makes again what the sender last took back.',
    ),
    changeUndo: command(
      '/hs/mappings/undo/{id}',
      arg.trigger,
      [['slots', 'device'], 'edit', 'set', 'ordered'],
      'Takes back the change that `/hs/mappings/changes` gave this id. It is refused if the same thing has been changed since.',
    ),
    changeRedo: command(
      '/hs/mappings/redo/{id}',
      arg.trigger,
      [['slots', 'device'], 'edit', 'set', 'ordered'],
      'Makes that change again.',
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
      'Replaces all that Handspan keeps in the set, and says how many of its targets it found. `/hs/mappings/undo` takes it back.',
    ),
  },
  states: {
    changes: state(
      '/hs/mappings/changes',
      out.json<Record<'undo' | 'redo', NamedChange | null>>('{undo, redo}'),
      'What this client would take back or make again next: each `{id, name}` or null.',
    ),
    mappings: state('/hs/mappings', out.text, 'The text of a file for `/hs/mappings/import`.', {
      event: true,
    }),
  },
  topics: {
    changes: topic('any', {}, "This client's own last changes to the mappings."),
    notice: topic('any', {}, 'A problem with what the set has stored.', { standing: true }),
  },
}
