// Every bundle works by the message table, but none shows its prose, and the app runs none of its checks.
import { readFileSync } from 'node:fs'
import { transformSync, type Plugin as DevicePlugin } from 'esbuild'
import type { Plugin as AppPlugin } from 'vite'

interface Node {
  type: string
  start: number
  end: number
  callee: Node
  arguments: Node[]
}

/** For some of the table's builders, the arguments to leave out. */
type Unused = Record<string, number[]>

const TABLE_FILE = /[\\/]protocol[\\/]table[\\/]\w+\.ts$/
const PROSE: Unused = { command: [2], state: [2], 'out.json': [0] }
const CHECKS: Unused = { 'arg.json': [0, 1], 'arg.text': [0, 1], 'arg.int': [0] }

function unusedIn(node: unknown, code: string, unused: Unused): Node[] {
  if (typeof node !== 'object' || !node) return []
  const { type, callee, arguments: args } = node as Node
  const indices = type === 'CallExpression' ? unused[code.slice(callee.start, callee.end)] : undefined
  const own = (Array.isArray(indices) ? indices : []).flatMap((index) => args[index] ?? [])
  return [...own, ...Object.values(node).flatMap((child) => unusedIn(child, code, unused))]
}

function without(unused: Unused, code: string, tree: unknown): string {
  const lastFirst = unusedIn(tree, code, unused).sort((a, b) => b.start - a.start)
  return lastFirst.reduce((text, { start, end }) => `${text.slice(0, start)}0${text.slice(end)}`, code)
}

export const tableForApp: AppPlugin = {
  name: 'slim-table',
  enforce: 'post',
  transform(code, id) {
    if (TABLE_FILE.test(id))
      return { code: without({ ...PROSE, ...CHECKS }, code, this.parse(code)), map: null }
  },
}

export const tableForDevice: DevicePlugin = {
  name: 'slim-table',
  setup(build) {
    build.onLoad({ filter: TABLE_FILE }, async ({ path }) => {
      const { parseAst } = await import('vite')
      const { code } = transformSync(readFileSync(path), { loader: 'ts' })
      return { contents: without(PROSE, code, parseAst(code)) }
    })
  },
}
