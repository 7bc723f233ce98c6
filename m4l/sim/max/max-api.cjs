// Stands in for the module that Node for Max lends to a script. Its other end is process.ts.
const { rmSync } = require('node:fs')
const { basename, dirname } = require('node:path')

const KINDS = { ALL: 'all', BANG: 'bang', DICT: 'dict', NUMBER: 'number', LIST: 'list' }

const handlers = new Map()
const waiting = new Map()
let requests = 0

function tell(message) {
  return new Promise((resolve, reject) =>
    process.send(message, (fault) => (fault ? reject(fault) : resolve())),
  )
}

function ask(message) {
  const request = ++requests
  return new Promise((resolve, reject) => {
    waiting.set(request, ({ value, error }) => (error ? reject(new Error(error)) : resolve(value)))
    tell({ ...message, request }).catch(reject)
  })
}

function deliver(atoms) {
  const [first, ...rest] = atoms
  const named = typeof first === 'string'
  const selector = named ? first : rest.length > 0 ? KINDS.LIST : KINDS.NUMBER
  const own = handlers.get(selector) ?? []
  const general = handlers.get(KINDS.ALL) ?? []
  if (own.length + general.length === 0) process.send({ type: 'unhandled', selector })
  for (const handler of own) handler(...(named ? rest : atoms))
  for (const handler of general) handler(own.length > 0, ...atoms)
}

process.on('message', (message) => {
  if (message.type === 'input') return deliver(message.atoms)
  waiting.get(message.request)(message)
  waiting.delete(message.request)
})
// No script outlives its Max, nor does the folder that process.ts laid out for it.
process.on('disconnect', () => {
  try {
    const root = dirname(__dirname)
    if (basename(root).startsWith('handspan-max-')) rmSync(root, { recursive: true, force: true })
  } finally {
    process.kill(process.pid, 'SIGKILL')
  }
})

function addHandler(selector, handler) {
  if (handlers.size === 0) process.send({ type: 'listening' })
  handlers.set(selector, [...(handlers.get(selector) ?? []), handler])
}

function post(...parts) {
  const level = ['error', 'warn', 'info'].includes(parts.at(-1)) ? parts.pop() : 'info'
  return tell({ type: 'post', text: parts.join(' '), error: level !== 'info' })
}

module.exports = {
  MESSAGE_TYPES: KINDS,
  POST_LEVELS: { ERROR: 'error', INFO: 'info', WARN: 'warn' },
  addHandler,
  addHandlers: (all) => Object.entries(all).forEach(([selector, handler]) => addHandler(selector, handler)),
  removeHandler(selector, handler) {
    handlers.set(selector, handlers.get(selector)?.filter((other) => other !== handler) ?? [])
  },
  removeHandlers: (selector) => void handlers.set(selector, []),
  outlet: (...atoms) => tell({ type: 'outlet', atoms: atoms.flat() }),
  outletBang: () => tell({ type: 'outlet', atoms: ['bang'] }),
  post,
  getDict: (name) => ask({ type: 'dict', name }),
  setDict: (name, contents) => ask({ type: 'dict', name, contents }),
}
