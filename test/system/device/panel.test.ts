// The built panel, with the test in the server's place.
import { encode } from 'uqr'
import { describe, expect, test } from 'vitest'
import { DISPLAY } from '../../../m4l/device/panel/layout.ts'
import { FrameReader, FrameWriter } from '../../../m4l/link/framing.ts'
import type { PanelAction, PanelStatus } from '../../../m4l/link/panel.ts'
import { ManualClock } from '../../../m4l/sim/clock.ts'
import { readDeviceFile } from '../../../m4l/sim/max/file.ts'
import type { StandIn } from '../../../m4l/sim/max/process.ts'
import { generatedSet } from '../../../m4l/sim/sets/generated.ts'
import { startSimulator } from '../../../m4l/sim/simulator.ts'
import { DEVICE_FILE } from '../../../scripts/build/paths.ts'
import { strict } from '../../harness/index.ts'

const PAGES = ['Slots 1', 'Slots 2', 'Device', 'Mixer', 'Clips', 'Session']
const qrOf = (minVersion: number) =>
  encode('http://studio.local:7346/', { border: 0, minVersion }).data.map((row) => row.map(Number).join(''))
const READY: PanelStatus = {
  serving: true,
  addresses: ['studio.local:7346', '192.168.1.20:7346'],
  localUrl: 'http://localhost:7346/',
  qr: qrOf(4),
  code: '482 913',
  clients: 2,
  notice: '',
  asking: '',
}

async function openPanel() {
  const clock = new ManualClock()
  const actions: PanelAction[] = []
  const starts: { outlet: Parameters<StandIn>[0]; writer: FrameWriter<PanelStatus> }[] = []
  const standIn: StandIn = (outlet) => {
    const reader = new FrameReader<PanelAction>({ message: (action) => actions.push(action), damaged() {} })
    starts.push({ outlet, writer: new FrameWriter((frame) => outlet(['hs_panel', ...frame])) })
    return ([selector, ...frame]) => selector === 'hs_panel' && reader.read(frame)
  }
  const file = readDeviceFile(DEVICE_FILE)
  const rig = strict(
    await startSimulator({ file, name: 'Handspan', set: generatedSet(1, 1), clock, standIn }),
  )
  const show = (status: Partial<PanelStatus> = {}) => {
    starts.at(-1)!.outlet(['hs_up'])
    starts.at(-1)!.writer.write({ ...READY, ...status })
    clock.advance(0)
    actions.length = 0
  }
  const click = (label: string) => {
    rig.panel.click(label)
    clock.advance(0)
  }
  return { rig, panel: rig.panel, clock, actions, starts, show, click }
}

describe('the panel', () => {
  test('says that it is starting, and its buttons then do no harm', async () => {
    const { panel, click, actions } = await openPanel()
    expect(panel.text()).toContain('Starting')
    expect(panel.buttons()).toEqual(PAGES)
    click('Mixer')
    expect(actions).toEqual([])
  })

  test('says when the server did not start, and starts it again', async () => {
    const { panel, clock, click, starts, show } = await openPanel()
    clock.advance(10_000)
    expect(panel.text()).toContain('Server did not start')
    click('Restart the server')
    expect(panel.text()).toContain('Starting')
    await expect.poll(() => starts.length).toBe(2)
    show()
    clock.advance(60_000)
    expect(panel.text()).toContain('Ready')
    expect(panel.buttons()).toEqual(['Open the app', 'Other address', ...PAGES])
  })

  test('offers a restart at once when the server stops, even with the audio engine off', async () => {
    const { rig, panel, click, starts, show } = await openPanel()
    show({ asking: '10.0.0.9' })
    rig.stall('timers')
    await rig.killServer({ restart: false })
    await expect.poll(() => panel.text()).toContain('Server stopped')
    expect(panel.text()).not.toContain('studio.local')
    expect(panel.buttons()).toEqual(['Restart the server', ...PAGES])
    click('Clips')
    click('Restart the server')
    expect(starts).toHaveLength(2)
  })

  test('shows the addresses, the code and the number of clients, and opens the app', async () => {
    const { rig, panel, show, click } = await openPanel()
    show()
    for (const text of ['Ready', '2 connected', ...READY.addresses, 'Code 482 913'])
      expect(panel.text()).toContain(text)
    click('Open the app')
    expect(rig.max.openedUrls).toEqual([READY.localUrl])
  })

  test.each([2, 3, 4])(
    'draws a QR code of version %i exactly, on whole pixels, with its quiet zone',
    async (version) => {
      const { panel, show } = await openPanel()
      const qr = qrOf(version)
      show({ qr })
      const rectangles = panel.marks().filter((mark) => mark.kind === 'rectangle')
      const paper = rectangles.find(({ colour }) => colour === 'rgba(255,255,255,1)')!
      const ink = rectangles.filter(({ colour }) => colour === 'rgba(0,0,0,1)')
      const { x: left, y: top, height: pitch } = ink[0]
      const dark = (x: number, y: number) =>
        ink.some((run) => run.y === y && run.x <= x && x < run.x + run.width)
      expect(
        qr.map((_, y) => qr.map((_, x) => Number(dark(left + x * pitch, top + y * pitch))).join('')),
      ).toEqual(qr)
      expect([left, top, pitch].every(Number.isInteger) && pitch).toBeGreaterThanOrEqual(4)
      expect(
        Math.min(left - paper.x, paper.x + paper.width - left - qr.length * pitch),
      ).toBeGreaterThanOrEqual(4 * pitch)
    },
  )

  test('asks about a new OSC controller, and passes on every button', async () => {
    const { panel, show, click, actions } = await openPanel()
    show({ asking: '10.0.0.9', notice: 'Something else.' })
    expect(panel.text()).toContain('10.0.0.9 wants to control Live')
    for (const label of ['Allow', 'Deny', 'Other address', ...PAGES]) click(label)
    expect(actions).toEqual([
      { type: 'allow', address: '10.0.0.9' },
      { type: 'deny', address: '10.0.0.9' },
      { type: 'nextAddress' },
      ...['knobbler1', 'knobbler2', 'bluhand', 'mixer', 'clips', 'session'].map((page) => ({
        type: 'page',
        page,
      })),
    ])
    show({ addresses: ['10.0.0.2:7346'] })
    expect(panel.buttons()).toEqual(['Open the app', ...PAGES])
  })

  test('keeps a long name and a notice with a long path whole and inside its display', async () => {
    const { panel, show } = await openPanel()
    const path =
      'C:\\Users\\Zoë.Featherstonehaugh-Cholmondeley\\AppData\\Roaming\\Handspan\\certificates\\authority.json'
    const notice = `${path} is damaged, so it is kept untouched. Tablets that are paired now will be forgotten when Live quits.`
    const addresses = [
      'Zoes-MacBook-Pro-16-inch-Studio-Upstairs.local:7346',
      '[fd12:3456:789a:1:aaaa:bbbb:cccc:dddd]:7346',
    ]
    show({ notice, addresses })
    expect(panel.text().replaceAll(' ', '')).toContain(notice.replaceAll(' ', ''))
    const [x, y, width, height] = DISPLAY
    for (const mark of panel.marks().filter(({ kind }) => kind === 'text')) {
      expect([mark.x >= x, mark.x + mark.width <= x + width, mark.y < y + height]).toEqual([true, true, true])
    }
  })

  test('asks for the status again when a frame is damaged', async () => {
    const { clock, show, starts, actions } = await openPanel()
    show()
    starts[0].outlet(['hs_panel', 1, 900, 0, 5])
    clock.advance(0)
    expect(actions).toEqual([{ type: 'hello' }])
  })
})
