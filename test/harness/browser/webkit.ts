// WebKitGTK on a display of its own, worked through the few WebDriver commands that we need.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { freePort } from '../../../scripts/simulation/ports.ts'
import { temporaryFolder } from '../folders.ts'
import { start } from '../processes.ts'

const onPath = (command: string) =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, command)))

export const missingTools = ['WebKitWebDriver', 'Xvfb'].filter((command) => !onPath(command))

/** Runs in the page: the middle of an element, once it is enabled and nothing covers it. */
const REACHABLE = `
  const [selector, text] = arguments
  const found = [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(text))
  if (!found || found.matches(':disabled, [aria-disabled=true]')) return null
  const { left, top, width, height } = found.getBoundingClientRect()
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)]
  return found.contains(document.elementFromPoint(x, y)) ? { x, y, height } : null`

async function startDriver() {
  const screen = start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'])
  const [, display] = await screen.prints(/^(\d+)\n/)
  const port = await freePort()
  const home = temporaryFolder()
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    DISPLAY: `:${display}`,
    // There is no graphics card, and no desktop to talk to.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  }
  start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env })
  const url = `http://127.0.0.1:${port}`
  await expect.poll(async () => (await fetch(`${url}/status`)).ok).toBe(true)
  return url
}

async function request<Value>(url: string, method: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`WebKit: ${value.error} ${value.message}`)
  return value
}

/** It closes when the test ends. */
export async function openInWebKit(url: string) {
  const driver = await startDriver()
  const { sessionId } = await request<{ sessionId: string }>(`${driver}/session`, 'POST', {
    capabilities: {},
  })
  const session = `${driver}/session/${sessionId}`
  onTestFinished(async () => void (await request(session, 'DELETE')))
  const post = <Value>(path: string, body: object) => request<Value>(`${session}/${path}`, 'POST', body)
  const run = <Value>(script: string, ...args: unknown[]) => post<Value>('execute/sync', { script, args })

  async function find(selector: string, text = '') {
    let place!: { x: number; y: number; height: number }
    const look = async () => (place = await run(REACHABLE, selector, text))
    await expect.poll(look, { message: `${selector} ${text}` }).not.toBeNull()
    return place
  }

  /** Presses at the first point, and lets go at the last. */
  function stroke(first: object, ...rest: object[]) {
    const move = (point: object) => ({ type: 'pointerMove', duration: 0, ...point })
    const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))
    const actions = [move(first), down, ...rest.map(move), up]
    return post('actions', {
      actions: [{ type: 'pointer', id: 'hand', parameters: { pointerType: 'mouse' }, actions }],
    })
  }

  await post('window/rect', { x: 0, y: 0, width: 1180, height: 860 })
  await post('url', { url })
  await run(`
    window.faults = []
    addEventListener('error', ({ message }) => faults.push(message))
    addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)))
    document.addEventListener('securitypolicyviolation', (event) => faults.push(event.violatedDirective))
    console.error = (cause) => faults.push(String(cause))`)

  return {
    find,
    /** Errors on the page since it loaded. */
    faults: () => run<string[]>('return faults'),
    evaluate: <Value>(selector: string, read: (element: Element) => Value) =>
      run<Value>(`return (${read})(document.querySelector(arguments[0]))`, selector),
    attribute: (selector: string, name: string) =>
      run<string | null>(
        'return document.querySelector(arguments[0])?.getAttribute(arguments[1])',
        selector,
        name,
      ),
    async tap(selector: string, text?: string) {
      const { x, y } = await find(selector, text)
      await stroke({ x, y })
    },
    /** From the middle, by a fraction of the element's height. */
    async dragUp(selector: string, fraction: number) {
      const { x, y, height } = await find(selector)
      const at = (part: number) => ({ x, y: Math.round(y - height * fraction * part) })
      await stroke(at(0), at(0.25), at(0.5), at(1))
    },
  }
}
