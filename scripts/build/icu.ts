// Max's V8 may be built without ICU. A `\p{…}` then fails the whole script as it loads, and the rest misbehaves.
import type { ESTree } from 'vite'

const NAMES = /^(Intl|Temporal|localeCompare|toLocale\w+|normalize)$/

function patternNeedsIcu(pattern: string, flags: string): boolean {
  const unescaped = pattern.replaceAll('\\\\', '')
  const beyondAscii = /[^\0-\x7f]|\\u(?!00[0-7])|\\x[89a-f]/i.test(unescaped)
  return /\\p\{/i.test(unescaped) || flags.includes('v') || (flags.includes('i') && beyondAscii)
}

/** Each piece of a script, its libraries included, that needs ICU. */
export async function usesOfIcu(script: string): Promise<string[]> {
  const { parseSync, Visitor } = await import('vite')
  const { program, errors } = parseSync('script.js', script)
  if (errors[0]) throw new Error(errors[0].message)
  const source = ({ start, end }: ESTree.Span): string => script.slice(start, end)
  const uses = new Set<string>()
  const name = (text: string): void => void (NAMES.test(text) && uses.add(text))
  const construct = (call: ESTree.CallExpression | ESTree.NewExpression): void => {
    const [pattern, flags] = call.arguments
    if (source(call.callee) !== 'RegExp' || !pattern || flags?.type !== 'Literal') return
    if (patternNeedsIcu(source(pattern).replaceAll('\\\\', '\\'), String(flags.value))) uses.add(source(call))
  }
  const text = (node: ESTree.Span, value: unknown): void => {
    if (typeof value === 'string' && patternNeedsIcu(value, '')) uses.add(source(node))
  }
  new Visitor({
    Identifier: (node) => name(node.name),
    CallExpression: construct,
    NewExpression: construct,
    TemplateElement: (node) => text(node, node.value.raw.replaceAll('\\\\', '\\')),
    Literal(node) {
      if (!('regex' in node)) text(node, node.value)
      else if (patternNeedsIcu(node.regex.pattern, node.regex.flags)) uses.add(source(node))
    },
  }).visit(program)
  return [...uses]
}
