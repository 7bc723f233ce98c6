// Each real set is explored by the ids that the device hands out, and compared with its file.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import type { ChainData, DeviceData, TrackData } from '../../m4l/sim/sets/format.ts'
import { readSetFile } from '../../m4l/sim/sets/read.ts'
import type { Watch } from '../../protocol/index.ts'
import { connect, expectShortTurns, openDevice, type Rig, type TestClient } from '../harness/index.ts'
import { sharedPath } from '../harness/shared-files.ts'

const folder = sharedPath('sets')
const files = folder ? readdirSync(folder).filter((name) => name.endsWith('.json')) : ['a real set']
const WATCH: Watch = { device: true, strip: true }

/** A Knobbler4 client leads from track to track and device to device, which the app's tree finds. */
class Tour {
  constructor(
    private readonly rig: Rig,
    private readonly knobbler: TestClient,
    private readonly app: TestClient,
  ) {}

  async track(id: number, path: string, track: TrackData, place: number) {
    const { knobbler, app } = this
    knobbler.send('gotoTrack', id)
    knobbler.send('mixerView', [place, 1])
    knobbler.send('clipView', [place, 0, place + 1, 12])
    await knobbler.settle()
    expect(this.rig.live.get('live_set view', 'selected_track')).toEqual({ ref: path })
    expect(knobbler.get('volume'), path).toBeCloseTo(track.mixer_device?.volume?.value ?? 0.85)
    expect(knobbler.get('stripVolume', place), path).toBe(knobbler.get('volume'))
    app.send('watch', { ...WATCH, open: [id], mixer: [place, 1], clips: [place, 0, place + 1, 12] })
    await app.settle()
    expect(app.get('track', id)?.name).toBe(track.name)
    await this.devicesIn(id, path, track)
  }

  private async childrenOf(id: number, expected: { name: string }[]) {
    const { app } = this
    if (!app.get('children', id)) {
      app.send('watch', { ...WATCH, open: [id] })
      await app.settle()
    }
    const children = app.get('children', id) ?? []
    expect(children.map(({ name }) => name)).toEqual(expected.map(({ name }) => name))
    return children.map((child) => child.id)
  }

  private async devicesIn(id: number, path: string, { devices = [] }: ChainData) {
    for (const [i, device] of (await this.childrenOf(id, devices)).entries()) {
      await this.device(device, `${path} devices ${i}`, devices[i]!)
    }
  }

  private async device(id: number, path: string, device: DeviceData) {
    const { knobbler, app } = this
    const { chains = [], return_chains = [], parameters = [] } = device
    const inner = [...chains, ...return_chains]
    knobbler.send('gotoDevice', id)
    app.send('watch', { ...WATCH, open: [id] })
    await Promise.all([knobbler.settle(), app.settle()])
    // The app's answer may have overtaken the other client's command.
    if (app.get('selectedDevice') !== id) await app.settle()
    expect(this.rig.live.get('live_set', 'appointed_device')).toEqual({ ref: path })
    expect(knobbler.get('deviceName'), path).toContain(` > ${device.name}`)
    expect(
      knobbler.get('navDevices')?.map((row) => row[1]),
      path,
    ).toContain(id)
    const panel = app.get('panel', id)
    expect(panel?.name, path).toBe(device.name)
    const first = parameters[1]
    if (first && device.type !== 'MaxDevice') {
      const position = first.max > first.min ? (first.value - first.min) / (first.max - first.min) : 0
      expect([knobbler.get('bankName', 1), knobbler.get('bankValue', 1)], path).toEqual([
        first.name,
        expect.closeTo(position),
      ])
    }
    for (const parameter of panel?.parameters.filter(Boolean) ?? []) {
      expect(
        parameters.map(({ name }) => name),
        path,
      ).toContain(app.get('control', parameter)?.name)
      expect(app.get('level', parameter), path).toBeDefined()
    }
    const ids = await this.childrenOf(id, inner)
    for (const [i, chain] of ids.entries()) {
      const step = i < chains.length ? `chains ${i}` : `return_chains ${i - chains.length}`
      await this.devicesIn(chain, `${path} ${step}`, inner[i]!)
    }
  }
}

test.skipIf(!folder).each(files)(
  'every track and device of %s can be visited',
  { timeout: 240_000 },
  async (file) => {
    const rig = await openDevice('server', { set: readSetFile(join(folder!, file)) })
    const [knobbler, app] = [await connect(rig, { flags: ['batch'] }), await connect(rig, { watch: WATCH })]
    // With the device itself on Main.
    const { tracks = [], return_tracks = [], master_track } = rig.live.save()
    const all = [
      ...tracks.map((track, i) => [`live_set tracks ${i}`, track] as const),
      ...return_tracks.map((track, i) => [`live_set return_tracks ${i}`, track] as const),
      ['live_set master_track', master_track!] as const,
    ]
    const tour = new Tour(rig, knobbler, app)
    for (const [place, [path, track]] of all.entries()) {
      const id = knobbler.get('visibleTracks')?.[place]?.[1] ?? 0
      if (track.is_foldable && track.fold_state) knobbler.send('toggleGroup', id)
      await tour.track(id, path, track, place)
    }
    expect(knobbler.get('visibleTracks')).toHaveLength(all.length)
    expect([...knobbler.errors, ...app.errors]).toEqual([])
    expectShortTurns(rig)
  },
)
