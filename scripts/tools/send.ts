// `handspan send`: one message, and what the device says to it.
import { addressBook } from '../../protocol/wire/addresses.ts'
import { commandEntry, commands, states, type Atom } from '../../protocol/index.ts'
import { UsageError } from '../cli/options.ts'
import { describe, printable, reach, readArguments } from './device.ts'

const USAGE = `Usage: handspan send ADDRESS [VALUE] [options]

Sends one OSC message to a running device, and prints the answer or the error.

  handspan send /tempo 124
  handspan send /clipLaunch '[0,2]'`

/** Our own wait, and a playhead that moves by itself, answer nothing. */
const answersNothing = (sent: string, came: string): boolean =>
  came === states.synced.address || (came === states.songPosition.address && sent !== commands.scrub.address)

/** A name that looks like a number stays a name. */
function toAtom(address: string, text: string | undefined): Atom {
  if (text === undefined) return null
  const name = addressBook(commands)(address)?.name
  const takesText = name && ['text', 'json'].includes(commandEntry(name).argument.wire)
  return takesText || !/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? text : Number(text)
}

export async function run(args: string[]): Promise<number> {
  const given = readArguments(args, USAGE)
  if (!given) return 0
  const [address, text, extra] = given.words
  if (!address?.startsWith('/')) throw new UsageError('Name an address, such as /bCtlPlay. Try --help.')
  if (extra !== undefined) throw new UsageError("A message takes one value. Write a list as JSON: '[0,2]'.")

  const device = await reach(given.options, ['batch', 'chunkAny'])
  const answers: string[] = []
  const errors: string[] = []
  try {
    await device.settle()
    device.client.onMessage((from, value) => {
      if (from === states.error.address) errors.push(printable(String(value)))
      else if (!answersNothing(address, from)) answers.push(describe(from, value))
    })
    device.send(address, toAtom(address, text))
    await device.settle()
  } finally {
    await device.close()
  }
  for (const error of errors) console.error(error)
  if (errors.length > 0) return 1
  console.log(answers.join('\n') || 'Done.')
  return 0
}
