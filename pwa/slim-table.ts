// The app sends and receives by the message table, but never shows its prose or runs its checks.
import type { Plugin } from 'vite'

interface Node {
  type: string
  start: number
  end: number
  callee: Node
  arguments: Node[]
}

/** For each of the table's builders, the arguments that only the device and the reference page use. */
const UNUSED: Record<string, number[]> = {
  command: [2],
  state: [2],
  'arg.json': [0, 1],
  'arg.text': [0, 1],
  'arg.int': [0],
  'out.json': [0],
}

function unusedIn(node: unknown, code: string): Node[] {
  if (typeof node !== 'object' || !node) return []
  const { type, callee, arguments: args } = node as Node
  const indices = type === 'CallExpression' ? UNUSED[code.slice(callee.start, callee.end)] : undefined
  const own = (Array.isArray(indices) ? indices : []).flatMap((index) => args[index] ?? [])
  return [...own, ...Object.values(node).flatMap((child) => unusedIn(child, code))]
}

export const slimTable = (): Plugin => ({
  name: 'slim-table',
  enforce: 'post',
  transform(code, id) {
    if (!/\/protocol\/table\/\w+\.ts$/.test(id)) return
    const unused = unusedIn(this.parse(code), code).sort((a, b) => b.start - a.start)
    return {
      code: unused.reduce((text, { start, end }) => `${text.slice(0, start)}0${text.slice(end)}`, code),
      map: null,
    }
  },
})
