// Results as text for the terminal, and as the table of docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os'
import { format, resolveConfig } from 'prettier'
import type { Figures, Row } from './rows.ts'

export interface Result extends Omit<Row, 'measure' | 'sizes'> {
  /** By the size of the set, such as `40x16`. */
  figures: Record<string, Figures>
  /** Why a size has no figures. */
  faults: string[]
  holds: boolean
}

export function spell(value: number): string {
  const maximumFractionDigits = Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 10 ? 1 : 2
  return value.toLocaleString('en', { maximumFractionDigits })
}

/** Each unit once, with its figure at each size unless they are all alike. */
function figuresOf(all: Figures[]): string[] {
  return [...new Set(all.flatMap(Object.keys))].map((unit) => {
    const values = all.map((figures) => spell(figures[unit] ?? NaN))
    return `${new Set(values).size === 1 ? values[0] : values.join(' / ')} ${unit}`
  })
}

const verdictOf = ({ holds, budget }: Result): string =>
  !holds ? 'NO' : Object.keys(budget).length > 0 ? 'yes' : '-'

export function lineOf(result: Result): string {
  const { id, title, budget, figures, faults } = result
  const rows = [
    [Object.keys(figures).join(' / '), figuresOf(Object.values(figures)).join(', ')],
    ['budget', figuresOf([budget]).join(', ')],
    ...faults.map((fault) => ['failed', fault]),
  ]
  const lines = rows.flatMap(([name = '', text]) => (text ? `      ${name.padEnd(15)}  ${text}` : []))
  return [`  ${verdictOf(result).padEnd(4)}${title} (${id})`, ...lines].join('\n')
}

function markdownTable(rows: string[][]): string {
  const [head = [], ...body] = rows
  return [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

const budgeted = (figures: Figures, budget: Figures): Figures =>
  Object.fromEntries(Object.entries(figures).filter(([unit]) => unit in budget))

export function tableOf(results: Result[]): string {
  const sizes = Object.keys(results[0]?.figures ?? {}).join(' / ')
  const columns: [string, (result: Result) => string][] = [
    ['Scenario', ({ title }) => title],
    ['Knobbler4 v68', ({ knobbler }) => knobbler ?? ''],
    [
      `Handspan, ${sizes}`,
      ({ figures, budget }) =>
        figuresOf(Object.values(figures).map((all) => budgeted(all, budget))).join('<br>'),
    ],
    ['Budget', ({ budget }) => figuresOf([budget]).join('<br>')],
    ['Holds', verdictOf],
  ]
  const used = columns.filter(([, cell]) => results.some((result) => cell(result) !== ''))
  return markdownTable([
    used.map(([head]) => head),
    ...results.map((row) => used.map(([, cell]) => cell(row))),
  ])
}

/** The load tells a reader how far to trust the times. */
export function describeMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30)
  const load = spell(loadavg()[1] ?? 0)
  const cores = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`
  return `${cores}, ${memory} GB, ${type()}, Node ${process.versions.node}, load average ${load}`
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export async function rewriteSection(file: string, name: string, text: string): Promise<void> {
  const page = readFileSync(file, 'utf8')
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`]
  const [from, to] = [page.indexOf(open), page.indexOf(close)]
  if (from < 0 || to < from) throw new Error(`${file} has no ${open} followed by ${close}.`)
  const next = `${page.slice(0, from)}${open}\n\n${text}\n\n${page.slice(to)}`
  writeFileSync(file, await format(next, { ...(await resolveConfig(file)), filepath: file }))
}
