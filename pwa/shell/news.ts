// What the device tells this tablet in passing.
import { link } from '../connection/link.ts'
import { complain, onEvent, onNewIds, toast } from '../state/index.ts'
import { closeSheets } from '../ui/index.ts'

/** `/hs/type/12: not a number` is just its cause: the address means nothing to a musician. */
const causeOf = (error: string): string => error.replace(/^\/\S*: /, '')

export function followNews(): void {
  onEvent('error', (error) => complain(causeOf(error)))
  onEvent('told', (text) => toast(text))
  // A sheet may hold the id of something in a set that is now closed.
  onNewIds(closeSheets)
  link.subscribe(({ status }) => void (status === 'unpaired' && closeSheets()))
}
