// Reading a command's options, and telling the user what is wrong with them.
import { parseArgs } from 'node:util'

/** The command was typed wrongly, as opposed to having failed. */
export class UsageError extends Error {}

/** By name: what the value is called, and what the option does. */
export type OptionTable<Name extends string> = Record<Name, [value: string, help: string]>

/** Undefined if help was asked for, and has been printed. */
export function readOptions<Name extends string>(
  args: string[],
  usage: string,
  table: OptionTable<Name>,
): Partial<Record<Name, string>> | undefined {
  const options = Object.fromEntries(Object.keys(table).map((name) => [name, { type: 'string' as const }]))
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const values: Partial<Record<string, string>> = {}
  for (const token of tokens) {
    if (token.kind === 'positional') throw new UsageError(`Unexpected "${token.value}". Try --help.`)
    if (token.kind !== 'option') continue
    if (token.name === 'help' || token.name === 'h') return void console.log(helpFor(usage, table))
    if (!Object.hasOwn(table, token.name))
      throw new UsageError(`Unknown option ${token.rawName}. Try --help.`)
    if (!token.value || token.value.startsWith('--')) {
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${table[token.name as Name][0]}`)
    }
    values[token.name] = token.value
  }
  return values
}

export function numberOption(name: string, text: string, max: number, whole = true): number {
  if ((whole ? /^\d+$/ : /^\d*\.?\d+$/).test(text) && Number(text) <= max) return Number(text)
  throw new UsageError(`--${name} must be a ${whole ? 'whole ' : ''}number from 0 to ${max}, not "${text}".`)
}

/** Sets the exit code, and turns a failure into a message. */
export async function runCommand(run: () => Promise<number>): Promise<void> {
  try {
    process.exitCode = await run()
  } catch (fault) {
    console.error(`handspan: ${(fault as Error).message}`)
    process.exitCode = fault instanceof UsageError ? 2 : 1
  }
}

function helpFor(usage: string, table: OptionTable<string>): string {
  const rows = Object.entries(table).map(
    ([name, [value, help]]) => `  ${`--${name} ${value}`.padEnd(19)}  ${help}`,
  )
  return [usage, '', ...rows].join('\n')
}
