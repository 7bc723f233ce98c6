// The two reference pages: the prose of their .txt files, with tables and figures taken from the code.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { AREAS, ENGINE_FEATURES, KNOBBLER_PARTS, knobblerConnection } from '../../protocol/table.ts'
import { SERVER_FEATURES, topics, watching } from '../../protocol/table.ts'
import { FIGURES } from './figures.ts'
import { code, LEGENDS, section, sections, topicTable } from './tables.ts'

const here = (path: string): URL => new URL(path, import.meta.url)

async function page(name: string, own: Record<string, string>): Promise<[path: string, text: string]> {
  const parts: typeof FIGURES = { ...FIGURES, ...own }
  const text = readFileSync(here(`${name}.txt`), 'utf8').replace(/\{\{(\w+)\}\}/g, (_, key: string) => {
    const part = parts[key]
    if (part === undefined) throw new Error(`${name}.txt names ${key}, which is not known`)
    return part.toLocaleString('en-US')
  })
  const path = fileURLToPath(here(`../../docs/${name}.md`))
  return [path, await format(text, { ...(await resolveConfig(path)), parser: 'markdown' })]
}

export async function referencePages(): Promise<[path: string, text: string][]> {
  const ours = await sections(here('../../protocol/features/'), [...ENGINE_FEATURES, ...SERVER_FEATURES])
  const knobbler = await sections(here('../../protocol/knobbler/'), [knobblerConnection, ...KNOBBLER_PARTS])
  return Promise.all([
    page('osc-api', {
      ...LEGENDS,
      areas: AREAS.map(code).join(', '),
      topicTable: topicTable(topics),
      addresses: `${section('Watch', watching)}\n\n${ours}`,
    }),
    page('knobbler-api', { addresses: knobbler }),
  ])
}
