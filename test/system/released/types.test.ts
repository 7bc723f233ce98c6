// Compiles a program that holds today's `handspan/protocol` to the declarations that were released.
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT } from '../../../scripts/build/paths.ts'
import { released, RELEASED } from './fixture.ts'

const [THEN, NOW] = [join(RELEASED, 'types/index.d.ts'), join(ROOT, 'protocol/index.ts')]
const PROGRAM = join(RELEASED, 'program.ts')

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  module: ts.ModuleKind.Preserve,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts', 'lib.webworker.d.ts'],
  types: [],
}

// What a program reads may gain members, cases, and entries at the end of a tuple.
const PREAMBLE = `
import type * as Then from ${JSON.stringify(THEN.replace('.d.ts', '.ts'))}
import type * as Now from ${JSON.stringify(NOW)}
type Fits<Given extends Wanted, Wanted> = Given
type Read<T> = T extends Function ? T : T extends number ? number : T extends string ? string
  : T extends readonly unknown[]
    ? number extends T['length'] ? readonly Read<T[number]>[] : readonly [...Members<T>, ...unknown[]]
    : T extends object ? Members<T> : T
type Members<T> = { [Key in keyof T]: Read<T[Key]> }
type Methods<T> = { [Key in keyof T]: unknown }`

/** Types that a program makes, so that all it could make then must still fit. Any other it reads. */
const MADE = [
  'Watch',
  'Rules',
  'SlotSettings',
  'CommandOptions',
  'StateOptions',
  'CommandEntry',
  'StateEntry',
]
/** Unions of all commands or states, which are compared name by name. */
const BY_NAME = ['Command', 'Update']

/** An argument for a type that needs one. */
function argumentFor({ constraint }: ts.TypeParameterDeclaration) {
  return { CommandName: "'tempo'", StateName: "'tempo'" }[constraint?.getText() ?? ''] ?? "'/val{slot}'"
}

function checksOf(symbol: ts.Symbol): string[] {
  const { name, flags, declarations } = symbol
  if (flags & ts.SymbolFlags.Class) return [`Fits<Now.${name}, Methods<Then.${name}>>`]
  if (flags & ts.SymbolFlags.Function) {
    const [then, now] = [`typeof Then.${name}`, `typeof Now.${name}`]
    return [
      `Fits<Parameters<${then}>, Parameters<${now}>>`,
      `Fits<ReturnType<${now}>, Read<ReturnType<${then}>>>`,
    ]
  }
  if (flags & ts.SymbolFlags.Variable) return [`typeof Now.${name}`]
  const parameters = (declarations![0] as ts.InterfaceDeclaration).typeParameters ?? []
  const given = parameters.filter((one) => !one.default || BY_NAME.includes(name)).map(argumentFor)
  const type = given.length > 0 ? `${name}<${given.join()}>` : name
  const made = MADE.includes(name) || name.endsWith('Name')
  return [made ? `Fits<Then.${type}, Now.${type}>` : `Fits<Now.${type}, Read<Then.${type}>>`]
}

test('every exported type is there, what a program sends still fits, and what it reads is all still given', () => {
  const host = ts.createCompilerHost(OPTIONS)
  const declared = ts.createProgram([THEN], { ...OPTIONS, noLib: true }, host)
  const checker = declared.getTypeChecker()
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(declared.getSourceFile(THEN)!)!)
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
  expect(exported.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(released('exports'))))

  const checks = [
    ...exported.flatMap(checksOf),
    ...released('commands')
      .flatMap(({ commands }) => Object.keys(commands))
      .map((name) => `Fits<Then.SendArguments<'${name}'>, Now.SendArguments<'${name}'>>`),
    ...Object.keys(released('states')).map(
      (name) => `Fits<Now.Update<'${name}'>, Read<Then.Update<'${name}'>>>`,
    ),
  ]
  const lines = [...PREAMBLE.split('\n'), ...checks.map((check, i) => `type Check${i} = ${check}`)]
  const { readFile } = host
  host.readFile = (path) => (path === PROGRAM ? lines.join('\n') : readFile(path))
  const program = ts.createProgram([PROGRAM], OPTIONS, host)
  const source = program.getSourceFile(PROGRAM)!
  const faults = ts.getPreEmitDiagnostics(program, source).map(({ start = 0, messageText }) => {
    const { line } = source.getLineAndCharacterOfPosition(start)
    return `${lines[line]}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  })
  expect(faults).toEqual([])
})
