// The device's patcher. It only carries messages: all logic is in the three scripts.
import { ANCHOR_COUNT, ENGINE_INPUT, ENGINE_OUTLET, SERVER_INPUT, SERVER_OUTPUT } from '../link/patch.ts'
import { DEVICE_DATE } from './container.ts'
import { BUTTONS, HEIGHT, PANEL_INPUT, WIDTH } from './panel/layout.ts'
import { HIDDEN, Patch, STORED_ONLY, textfile } from './patch.ts'
import type { Box } from './patch.ts'

export interface ScriptNames {
  engine: string
  server: string
  panel: string
}

export const ENGINE_OUTLETS = Object.keys(ENGINE_OUTLET).length

const DESCRIPTION = 'Play this set from a tablet. Scan the code on the panel; audio passes through untouched.'
/** Max turns the three dashes into a number of this copy's own. */
const DICT_NAME = '---handspan'
const ROUTE_OUTLETS = 32
const AUDIO_EFFECT = 0x61616161

export function patcher(scripts: ScriptNames): object {
  const patch = new Patch()
  // Sets know these boxes by their ids, so nothing may be added before them.
  const state = addStoredState(patch)
  const engine = patch.object(`v8 ${scripts.engine}`, 1, ENGINE_OUTLETS, {
    filename: scripts.engine,
    saved_object_attributes: { parameter_enable: 0 },
    ...textfile(scripts.engine),
  })
  connectAnchors(patch, engine, state)
  addAudio(patch)
  const panel = addPanel(patch, scripts.panel)
  addServer(patch, scripts.server, engine, panel)
  addStart(patch, engine, panel.display)
  return { ...SETTINGS, boxes: patch.boxes, lines: patch.lines, parameters: patch.parameters }
}

/** The dict, which needs no cords, and the anchors, which it returns. */
function addStoredState(patch: Patch): Box[] {
  patch.parameter('Handspan state', { parameter_type: 3, parameter_invisible: STORED_ONLY }, (parameter) =>
    patch.object(`dict ${DICT_NAME} @parameter_enable 1`, 2, 5, {
      varname: 'state',
      outlettype: ['dictionary', '', '', '', ''],
      saved_object_attributes: { legacy: 0, parameter_enable: 1, parameter_mappable: 0 },
      ...parameter,
    }),
  )
  return Array.from({ length: ANCHOR_COUNT }, () =>
    patch.object('live.object', 2, 1, { saved_object_attributes: { _persistence: 1 } }),
  )
}

function connectAnchors(patch: Patch, engine: Box, anchors: Box[]): void {
  routeByIndex(patch, engine, ENGINE_OUTLET.pointAnchor, anchors, 1)
  routeByIndex(patch, engine, ENGINE_OUTLET.askAnchor, anchors, 0)
  anchors.forEach((anchor, index) => {
    const answer = patch.object(`prepend ${ENGINE_INPUT.anchor} ${index}`, 1, 1)
    patch.cord(anchor, 0, answer)
    patch.cord(answer, 0, engine)
  })
}

/** A chain of [route] boxes, since how many outlets one may have is not documented. */
function routeByIndex(
  patch: Patch,
  from: Box,
  outlet: number,
  targets: Box[],
  inlet: number,
  first = 0,
): void {
  const batch = targets.slice(first, first + ROUTE_OUTLETS)
  if (batch.length === 0) return
  const route = patch.router(
    'route',
    batch.map((_, index) => first + index),
  )
  patch.cord(from, outlet, route)
  batch.forEach((target, index) => patch.cord(route, index, target, inlet))
  routeByIndex(patch, route, batch.length, targets, inlet, first + batch.length)
}

function addAudio(patch: Patch): void {
  const signals = { outlettype: ['signal', 'signal'] }
  const input = patch.object('plugin~', 2, 2, signals)
  const output = patch.object('plugout~', 2, 2, signals)
  for (const channel of [0, 1]) patch.cord(input, channel, output, channel)
}

interface Panel {
  display: Box
  /** Outlet 0 has frames for the server, and outlet 1 commands for [node.script]. */
  output: Box
}

function addPanel(patch: Patch, script: string): Panel {
  const buttons = Object.entries(BUTTONS).map(([name, { label, help, rect, shownAtStart }]) => {
    const choices = { parameter_type: 2, parameter_enum: ['off', 'on'], parameter_mmax: 1 }
    const box = patch.parameter(label, { ...choices, parameter_invisible: HIDDEN }, (parameter) =>
      patch.box('live.text', 1, 2, {
        varname: name,
        mode: 0,
        // Acts on mouse-up.
        outputmode: 1,
        text: label,
        texton: label,
        annotation: help,
        annotation_name: label,
        hidden: Number(!shownAtStart),
        parameter_enable: 1,
        presentation: 1,
        presentation_rect: rect,
        ...parameter,
      }),
    )
    return { name, box }
  })
  const display = patch.box('v8ui', 1, 1, {
    filename: script,
    border: 0,
    parameter_enable: 0,
    ignoreclick: 1,
    annotation: DESCRIPTION,
    annotation_name: 'Handspan',
    presentation: 1,
    presentation_rect: [0, 0, WIDTH, HEIGHT],
    ...textfile(script),
  })
  const output = patch.router('routepass', [SERVER_INPUT.panel, 'script'])
  const toButtons = patch.router('route', Object.keys(BUTTONS))
  patch.cord(display, 0, output)
  patch.cord(output, 2, toButtons)
  buttons.forEach(({ name, box }, index) => {
    patch.cord(toButtons, index, box)
    patch.say(box, 0, `${PANEL_INPUT.press} ${name}`, display)
  })
  return { display, output }
}

function addServer(patch: Patch, script: string, engine: Box, { display, output }: Panel): void {
  // Not deferred, so that notes do not wait for Live's main thread.
  const server = patch.object(`node.script ${script} @autostart 1 @defer 0 @watch 0`, 1, 2, {
    saved_object_attributes: { autostart: 1, defer: 0, watch: 0 },
    ...textfile(script),
  })
  // What reaches the script before its handlers are in place is dropped with an error.
  const gate = patch.object('gate 1', 2, 1)
  patch.cord(engine, ENGINE_OUTLET.link, gate, 1)
  patch.cord(output, 0, gate, 1)
  patch.cord(output, 1, server)
  patch.cord(gate, 0, server)

  const fromServer = patch.router('routepass', [SERVER_OUTPUT.link, SERVER_OUTPUT.panel, SERVER_OUTPUT.up])
  const up = bangs(patch, 2)
  const notes = patch.router('route', [SERVER_OUTPUT.midi])
  patch.cord(server, 0, notes)
  deferred(patch, notes, 1, fromServer)
  patch.cord(fromServer, 0, engine)
  patch.cord(fromServer, 1, display)
  patch.cord(fromServer, 2, up)
  patch.say(up, 1, '1', gate)
  patch.say(up, 0, PANEL_INPUT.serverUp, display)

  const endings = ['stop', 'terminated', 'restarting']
  const events = patch.router('route', [...endings, 'start'])
  const started = patch.router('route', ['error'])
  const down = bangs(patch, 5)
  addMidiOut(patch, notes, down)
  const ended = bangs(patch, 2)
  patch.cord(server, 1, events)
  for (const outlet of endings.keys()) patch.cord(events, outlet, ended)
  patch.cord(events, endings.length, started)
  patch.cord(started, 0, ended)
  // The gate shuts at once, and again behind any `up` that was still deferred.
  patch.say(ended, 1, '0', gate)
  deferred(patch, ended, 0, down)
  patch.say(down, 2, '0', gate)
  patch.say(down, 1, ENGINE_INPUT.serverDown, engine)
  patch.say(down, 0, PANEL_INPUT.serverDown, display)
}

/** LiveAPI must not run on the scheduler thread, which is where [node.script] speaks. */
function deferred(patch: Patch, from: Box, outlet: number, to: Box): void {
  const wait = patch.object('deferlow', 1, 1)
  patch.cord(from, outlet, wait)
  patch.cord(wait, 0, to)
}

/** When the server dies, the patcher itself ends its notes and centres the pitch bend. */
function addMidiOut(patch: Patch, notes: Box, down: Box): void {
  const bytes = patch.object('iter', 1, 1)
  const flush = patch.object('midiflush', 1, 1)
  patch.cord(notes, 0, bytes)
  patch.cord(bytes, 0, flush)
  patch.cord(flush, 0, patch.object('midiout', 1, 0))
  patch.cord(down, 4, flush)
  patch.say(down, 3, '224 0 64', bytes)
}

function addStart(patch: Patch, engine: Box, display: Box): void {
  const ready = bangs(patch, 3)
  patch.cord(patch.object('live.thisdevice', 1, 3), 0, ready)
  const nameDict = patch.say(ready, 2, `${ENGINE_INPUT.dict} ${DICT_NAME}`, engine)
  patch.cord(patch.object('loadbang', 1, 1), 0, nameDict)
  patch.say(ready, 1, ENGINE_INPUT.ready, engine)
  patch.say(ready, 0, PANEL_INPUT.ready, display)
}

/** Fires from right to left. */
function bangs(patch: Patch, count: number): Box {
  return patch.object(`trigger${' b'.repeat(count)}`, 1, count)
}

const SETTINGS = {
  fileversion: 1,
  classnamespace: 'box',
  appversion: { major: 9, minor: 0, revision: 10, architecture: 'x64', modernui: 1 },
  rect: [100, 100, 1200, 800],
  openrect: [0, 0, WIDTH, HEIGHT],
  devicewidth: WIDTH,
  openinpresentation: 1,
  default_fontsize: 10,
  default_fontname: 'Arial Bold',
  gridsize: [8, 8],
  description: DESCRIPTION,
  latency: 0,
  is_mpe: 0,
  platform_compatibility: 0,
  minimum_live_version: '12.3.2',
  minimum_max_version: '9',
  autosave: 0,
  project: {
    version: 1,
    creationdate: DEVICE_DATE,
    modificationdate: DEVICE_DATE,
    viewrect: [0, 0, 300, 500],
    autoorganize: 0,
    hideprojectwindow: 1,
    showdependencies: 1,
    autolocalize: 0,
    contents: { patchers: {} },
    layout: {},
    searchpath: {},
    detailsvisible: 0,
    amxdtype: AUDIO_EFFECT,
    readonly: 0,
    devpathtype: 0,
    devpath: '.',
    sortmode: 0,
    viewmode: 0,
    includepackages: 0,
  },
}
