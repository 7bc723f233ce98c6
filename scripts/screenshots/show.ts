// A set made to look like a show in progress: slots mapped, snapshots stored, clips and a loop playing.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Live } from '../../m4l/sim/live/index.ts'
import type { SlotSettings } from '../../protocol/table.ts'
import type { LocalSimulation } from '../simulation/local.ts'
import { reach, type Device } from '../tools/device.ts'

/** A parameter's path in Live, where to put its fader, and the slot's own settings. */
export type Mapping = [path: string, position: number, own?: Partial<SlotSettings>]

const SNAPSHOTS = ['Verse', 'Build', 'Drop', 'Breakdown']
const PAD = 1
const LOOPED = 3
const LOOP_STEP_MS = 25

const listed = (live: Live, path: string, member: string): string[] =>
  (live.get(path, member) as unknown[]).map((_, index) => `${path} ${member} ${index}`)

const parametersOf = (live: Live, device: string): string[] =>
  listed(live, device, 'parameters').filter((path) => live.get(path, 'is_enabled'))

export function demoMappings(live: Live): Mapping[] {
  const mixer = (track: number, control: string): string => `live_set tracks ${track} mixer_device ${control}`
  const named = (track: number, device: number, name: string): string => {
    const found = parametersOf(live, `live_set tracks ${track} devices ${device}`).find(
      (path) => live.get(path, 'name') === name,
    )
    if (!found) throw new Error(`The demo set has no parameter "${name}" on track ${track + 1}.`)
    return found
  }
  return [
    [named(4, 1, 'Frequency'), 0.62],
    [named(4, 1, 'Resonance'), 0.44],
    [named(5, 0, 'Brightness'), 0.5],
    [named(6, 1, 'Feedback'), 0.68],
    [named(6, 1, 'Hold'), 0, { momentary: true }],
    [named(1, 0, 'Decay'), 0.3],
    [named(8, 0, 'LP Freq'), 0.55],
    [mixer(9, 'sends 1'), 0.45, { name: 'Vocal throw' }],
    [mixer(0, 'volume'), 0.85, { name: 'Drums' }],
    [mixer(4, 'volume'), 0.8, { name: 'Bass' }],
    [mixer(5, 'volume'), 0.74, { name: 'Keys' }],
    [mixer(9, 'volume'), 0.78, { name: 'Vocals' }],
    [mixer(7, 'panning'), 0.75, { name: 'Arp pan' }],
    [named(10, 0, 'Dry/Wet'), 0.6],
  ]
}

/** For any set: two parameters from each of its first devices, then volumes. */
export function someMappings(live: Live): Mapping[] {
  const tracks = [...listed(live, 'live_set', 'tracks'), 'live_set master_track']
  const devices = tracks.flatMap((track) => listed(live, track, 'devices').slice(0, 1))
  const paths = devices.flatMap((device) => parametersOf(live, device).slice(1, 3)).slice(0, 11)
  const volumes = tracks.slice(-3).map((track) => `${track} mixer_device volume`)
  return [...paths, ...volumes].map((path, index) => [path, 0.3 + ((index * 0.37) % 0.5)])
}

async function mapSlots(live: Live, { client, settle }: Device, mappings: Mapping[]): Promise<void> {
  const selected = ['selected_track', 'selected_parameter'].map(
    (member) => [member, live.get('live_set view', member)] as const,
  )
  for (const [index, [ref, position, own]] of mappings.entries()) {
    live.set('live_set view', 'selected_parameter', { ref })
    await settle()
    client.send('slotMap', index + 1, 0)
    await settle()
    if (own) client.send('slotEdit', index + 1, own)
    const id = client.get('slot', index + 1)?.id
    if (id && !live.get(ref, 'automation_state')) client.send('slotMove', index + 1, id, position)
  }
  for (const [member, value] of selected) if (value) live.set('live_set view', member, value)
  client.send('xyJoin', PAD)
}

/** Plays a bar of a wave on the slot. */
async function recordLoop(live: Live, { client, settle }: Device): Promise<void> {
  const id = client.get('slot', LOOPED)?.id
  if (!id) return
  client.send('loopRecord', LOOPED, 1)
  client.send('slotTouch', LOOPED, true)
  await settle()
  while (['waiting', 'recording'].includes(client.get('gestureLoop', LOOPED)?.status ?? '')) {
    const beat = live.get('live_set', 'current_song_time') as number
    client.send('slotMove', LOOPED, id, 0.5 + 0.3 * Math.sin((beat * Math.PI) / 2))
    await sleep(LOOP_STEP_MS)
  }
  client.send('slotTouch', LOOPED, false)
}

function playFullestScene(live: Live): void {
  const clips = (scene: string): number =>
    listed(live, scene, 'clip_slots').filter((slot) => live.get(slot, 'has_clip')).length
  const [scene] = listed(live, 'live_set', 'scenes')
    .slice(0, 6)
    .sort((a, b) => clips(b) - clips(a))
  if (scene) live.call(scene, 'fire')
  if (!live.get('live_set', 'is_playing')) live.call('live_set', 'start_playing')
}

/** Returns the client that did it, still connected. */
export async function stageShow({ live, port }: LocalSimulation, mappings: Mapping[]): Promise<Device> {
  const device = await reach({ port: String(port) }, ['batch', 'chunkAny', 'hs'])
  const { client } = device
  client.hello({ slots: [1, 16] })
  await device.settle()
  await mapSlots(live, device, mappings)
  for (const name of SNAPSHOTS)
    client.send('snapshotStore', { name, scope: name === 'Build' ? 'slots' : 'both' })
  client.send('shortcutPress', 1)
  playFullestScene(live)
  await recordLoop(live, device)
  await device.settle()
  return device
}
