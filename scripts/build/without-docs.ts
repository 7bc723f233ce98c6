// The table of messages describes each of them for the reference pages. The app has no use for that text.
import { Visitor, type Plugin } from 'vite'

/** Which argument of each declaring function is its description. */
const DOC_PLACES = new Map([
  ['command', 3],
  ['state', 2],
  ['topic', 2],
])

export const withoutDocs: Plugin = {
  name: 'without-docs',
  enforce: 'post',
  transform: {
    filter: { id: /\/protocol\/(features|knobbler)\/[\w-]+\.ts$/ },
    handler(code) {
      const docs: { start: number; end: number }[] = []
      new Visitor({
        CallExpression({ callee, arguments: given }) {
          const doc = callee.type === 'Identifier' && given[DOC_PLACES.get(callee.name) ?? -1]
          if (doc) docs.push(doc)
        },
      }).visit(this.parse(code))
      return docs
        .sort((a, b) => b.start - a.start)
        .reduce((rest, { start, end }) => `${rest.slice(0, start)}''${rest.slice(end)}`, code)
    },
  },
}
