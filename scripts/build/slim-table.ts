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

/** The parts of a call to leave out, by the name of what is called. */
type Unused = (callee: string, call: Node) => Node[]

const TABLE_FILE = /[\\/]protocol[\\/]table[\\/]\w+\.ts$/

const prose: Unused = (callee, call) => {
  if (callee === 'command' || callee === 'state') return call.arguments.slice(2, 3)
  return callee === 'out.json' ? call.arguments : []
}

const proseAndChecks: Unused = (callee, call) => {
  if (/^(v|field)\.\w+$/.test(callee)) return [call]
  return /^arg\.(json|text|int)$/.test(callee) ? call.arguments : prose(callee, call)
}

function unusedIn(tree: unknown, code: string, unused: Unused): Node[] {
  if (typeof tree !== 'object' || !tree) return []
  const node = tree as Node
  const own =
    node.type === 'CallExpression' ? unused(code.slice(node.callee.start, node.callee.end), node) : []
  const inner = Object.values(node).flatMap((child) => unusedIn(child, code, unused))
  return [...own, ...inner.filter(({ start }) => !own.some((cut) => start >= cut.start && start < cut.end))]
}

function without(unused: Unused, code: string, tree: unknown): string {
  const lastFirst = unusedIn(tree, code, unused).sort((a, b) => b.start - a.start)
  return lastFirst.reduce((text, { start, end }) => `${text.slice(0, start)}0${text.slice(end)}`, code)
}

export const tableForApp: AppPlugin = {
  name: 'slim-table',
  enforce: 'post',
  transform(code, id) {
    if (TABLE_FILE.test(id)) return { code: without(proseAndChecks, code, this.parse(code)), map: null }
  },
}

export const tableForDevice: DevicePlugin = {
  name: 'slim-table',
  setup(build) {
    build.onLoad({ filter: TABLE_FILE }, async ({ path }) => {
      const { parseAst } = await import('vite')
      const { code } = transformSync(readFileSync(path), { loader: 'ts' })
      return { contents: without(prose, code, parseAst(code)) }
    })
  },
}
