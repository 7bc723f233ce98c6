// The [dict] box, and the Dict class of scripts. They meet by name, and names are global.
import { notUnderstood } from './box.ts'
import type { Box, MaxObject } from './box.ts'
import type { Max } from './max.ts'

type Contents = Record<string, unknown>

export interface SharedDict {
  contents: Contents
  /** Set by a box that Live saves. */
  changed?: () => void
}

function dictNamed(max: Max, name: string): SharedDict {
  const dict = max.dicts.get(name) ?? { contents: {} }
  max.dicts.set(name, dict)
  return dict
}

export function dictBox(box: Box): MaxObject {
  const { max, bridge, storedAs } = box
  const name = String(box.args[0] ?? box.data.id)
  const dict = dictNamed(max, name)
  const take = (value: unknown): void => void (dict.contents = structuredClone((value ?? {}) as Contents))
  const object: MaxObject = {
    inlets: 2,
    outlets: 5,
    receive: (message) => notUnderstood(box, message),
    free: () => void max.dicts.delete(name),
  }
  if (storedAs === undefined || box.attributes.parameter_enable !== 1) return object
  dict.changed = () => bridge.store(storedAs, structuredClone(dict.contents), take)
  return { ...object, restore: () => take(bridge.storedValue(storedAs)) }
}

/** `toScript` copies data into the script's realm. */
export function dictClass(max: Max, toScript: (data: unknown) => unknown): unknown {
  const opened = new Set<string>()
  return class Dict {
    readonly #shared: SharedDict

    constructor(readonly name: string) {
      this.#shared = dictNamed(max, name)
      // A script's second Dict of one name can wipe the contents.
      if (opened.has(name)) this.parse('{}')
      opened.add(name)
    }

    get(key: string): unknown {
      const value = key
        .split('::')
        .reduce<unknown>((parent, part) => (parent as Contents | undefined)?.[part], this.#shared.contents)
      return toScript(Array.isArray(value) && value.length === 1 ? value[0] : (value ?? null))
    }

    set(key: string, value: unknown): void {
      const parts = key.split('::')
      const last = parts.pop() ?? key
      const parent = parts.reduce((above, part) => (above[part] ??= {}) as Contents, this.#shared.contents)
      for (const text of [key, value]) if (typeof text === 'string') max.intern(text)
      parent[last] = structuredClone(value)
      this.#shared.changed?.()
    }

    getkeys(): unknown {
      const keys = Object.keys(this.#shared.contents)
      return keys.length > 1 ? toScript(keys) : (keys[0] ?? null)
    }

    parse(json: string): void {
      this.#shared.contents = JSON.parse(json) as Contents
      this.#shared.changed?.()
    }

    stringify(): string {
      return JSON.stringify(this.#shared.contents)
    }
  }
}
