// ESLint rules that keep imports running one way. The layers themselves are listed in eslint.config.js.
import { readFileSync, statSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import ts from 'typescript'

const fromRoot = ({ cwd }, file) => relative(cwd, file).replaceAll(sep, '/')

/** Each relative import in a text: its file, where it is written, and whether only types come of it. */
function importsIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest)
  const found = []
  const add = (name, typeOnly) => {
    if (!name || !ts.isStringLiteralLike(name) || !name.text.startsWith('.')) return
    found.push({ target: resolve(dirname(file), name.text), at: name.getStart(source), typeOnly })
  }
  const visit = (node) => {
    if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, node.importClause?.isTypeOnly)
    else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly)
    else if (ts.isImportTypeNode(node)) add(node.argument.literal, true)
    else if (node.expression?.kind === ts.SyntaxKind.ImportKeyword) add(node.arguments?.[0], false)
    ts.forEachChild(node, visit)
  }
  visit(source)
  return found
}

const onDisk = new Map()

function importsOf(file) {
  const changed = /\.[jt]sx?$/.test(file) && statSync(file, { throwIfNoEntry: false })?.mtimeMs
  if (!changed) return []
  if (onDisk.get(file)?.changed !== changed)
    onDisk.set(file, { changed, imports: importsIn(file, readFileSync(file, 'utf8')) })
  return onDisk.get(file).imports
}

/** `whyWrong(context, anImport)` gives the message for an import, or nothing. */
const importRule = (whyWrong) => ({
  meta: { type: 'problem', schema: false },
  create: (context) => ({
    Program() {
      for (const anImport of importsIn(context.filename, context.sourceCode.text)) {
        const message = whyWrong(context, anImport)
        if (message) context.report({ loc: context.sourceCode.getLocFromIndex(anImport.at), message })
      }
    },
  }),
})

/** The longest name that fits. Under `features`, each folder or file that is not itself listed is one feature. */
function placeOf(path, order) {
  const bare = path.replace(/\.[jt]sx?$/, '')
  const [layer] = order
    .filter((name) => `${bare}/`.startsWith(`${name}/`))
    .sort((a, b) => b.length - a.length)
  return { layer, rank: order.indexOf(layer), feature: layer === 'features' && bare.split('/')[1] }
}

/** Options: the folder, and its layers from the lowest up. A file may import its own layer and those before it. */
const layers = importRule((context, { target }) => {
  const [root, order] = context.options
  const paths = [context.filename, target].map((file) => fromRoot(context, file))
  if (!paths[1].startsWith(`${root}/`)) return undefined
  const [from, to] = paths.map((path) => placeOf(path.slice(root.length + 1), order))
  const unplaced = paths.find((_, i) => ![from, to][i].layer)
  if (unplaced) return `${unplaced} is in no layer. Give it its place in eslint.config.js.`
  if (from.rank < to.rank) return `Imports run one way: ${from.layer} may not import ${to.layer}.`
  if (from.feature && to.feature && from.feature !== to.feature)
    return `No feature imports another: put what ${from.feature} needs of ${to.feature} in a lower layer.`
  return undefined
})

/** Option: `{ types: true }` counts imports of types too. */
const noCircles = importRule((context, first) => {
  const counts = ({ typeOnly }) => !typeOnly || context.options[0]?.types
  const ways = new Map(counts(first) ? [[first.target, [first.target]]] : [])
  for (const [file, way] of ways) {
    if (file === context.filename)
      return `These imports run in a circle: ${[file, ...way].map((step) => fromRoot(context, step)).join(' → ')}`
    for (const { target } of importsOf(file).filter(counts))
      if (!ways.has(target)) ways.set(target, [...way, target])
  }
  return undefined
})

export default { rules: { layers, 'no-circles': noCircles } }
