// A Max device's MIDI output, and the notes that it holds on tracks.
import { refuse } from '../refusal.ts'
import { LiveObject } from './object.ts'
import { IGNORED_ROUTING, type Routing } from './routing.ts'
import type { Track } from './track.ts'

const NONE = { display_name: 'No Output', identifier: 0 }
const [NOTE_OFF, NOTE_ON, BEND] = [0x80, 0x90, 0xe0]
const [MONITOR_IN, MONITOR_AUTO] = [0, 1]

export class MidiOutput extends LiveObject {
  /** The last pitch bend, from 0 to 16,383. */
  bend = 8192
  private readonly held = new Map<Track, Set<number>>()
  /** Tracks that a script routed away from. Their notes hang, since no note-off can reach them. */
  private readonly left = new Set<Track>()
  private bytes: number[] = []

  get available_routing_types(): Routing[] {
    return [NONE, ...this.reachable.map(routingTo)]
  }

  get routing_type(): Routing {
    return this.target ? routingTo(this.target) : NONE
  }

  get available_routing_channels(): Routing[] {
    return [{ display_name: this.target ? 'Track In' : '', identifier: 0 }]
  }

  get routing_channel(): Routing | undefined {
    return this.available_routing_channels[0]
  }

  get target(): Track | undefined {
    const chosen = this.read('target') as Track | undefined
    return chosen && this.reachable.includes(chosen) ? chosen : undefined
  }

  attached(device: LiveObject, member: string): this {
    this.attachTo(device, member)
    this.world.midiOutputs.add(this)
    return this
  }

  soundingOn(track: Track): number[] {
    return track === this.target || this.left.has(track) ? [...(this.held.get(track) ?? [])] : []
  }

  override assign(name: string, wanted: unknown): void {
    if (wanted === IGNORED_ROUTING || name !== 'routing_type') return
    const { identifier } = wanted as Routing
    const track = this.reachable.find(({ serial }) => serial === identifier)
    if (!track && identifier !== NONE.identifier)
      refuse('routing_type needs the identifier of one of available_routing_types')
    if (this.target && !this.world.byPerson) this.left.add(this.target)
    if (track && !this.left.delete(track)) this.held.delete(track)
    this.edit('target', track)
  }

  /** One byte from [midiout]. */
  take(byte: number): void {
    this.bytes = byte & 0x80 ? [byte] : [...this.bytes, byte]
    if (this.bytes.length < 3) return
    const [status = 0, first = 0, second = 0] = this.bytes.splice(0)
    const kind = status & 0xf0
    if (kind === BEND) this.bend = first + (second << 7)
    else if (kind === NOTE_ON || kind === NOTE_OFF) this.play(first, kind === NOTE_ON ? second : 0)
  }

  private play(pitch: number, velocity: number): void {
    const track = this.target
    if (!track) return
    const monitoring = track.current_monitoring_state
    const hears =
      monitoring === MONITOR_IN ||
      (monitoring === MONITOR_AUTO && track.arm) ||
      !this.world.quirks.midiNeedsMonitoring
    const held = this.held.get(track) ?? new Set()
    this.held.set(track, held)
    if (velocity === 0) held.delete(pitch)
    else if (hears) held.add(pitch)
    track.lane.hear(pitch, velocity)
  }

  private get reachable(): Track[] {
    const { song, quirks } = this.world
    if (this.owner?.kind === 'main' && !quirks.midiRouteFromMain) return []
    return song.tracks.filter(
      (track) => track.has_midi_input && track.hasRoutings.value && track !== this.owner,
    )
  }
}

const routingTo = ({ name, serial }: Track): Routing => ({ display_name: name, identifier: serial })
