// What one track is playing in the Session View, and what it waits to do next.
import { clip as clipData } from '../../sets/builders.ts'
import type { Clip } from '../model/clip.ts'
import { looseNotes } from '../model/notes.ts'
import type { ClipSlot } from '../model/slot.ts'
import type { Track } from '../model/track.ts'
import { Cell } from '../tracking.ts'
import type { Transport } from './transport.ts'

/** The loop end that a clip has while nobody knows how long its recording will be. */
const OPEN_END = 63_072_000
/** An overdub shorter than this, in beats, catches no note. */
const SHORTEST_OVERDUB = 0.25

interface Playing {
  clip: Clip
  /** The transport's `elapsed` and `seconds` when it began. */
  beat: number
  second: number
  recordsUntil?: number
}

interface Fired {
  /** Null for the track's own stop button. */
  slot: ClipSlot | null
  due: number
  /** Present if it is to record; Infinity for as long as it is left to. */
  recordLength?: number
}

export class Lane {
  readonly playing = new Cell<Playing | undefined>(undefined)
  readonly fired = new Cell<Fired | undefined>(undefined)
  /** The clip whose launch button is down. */
  private held: Clip | undefined
  private overdub: { clip: Clip; since: number } | undefined

  private readonly heard = new Map<
    number,
    { clip: Clip; at: number; note: { start_time: number; velocity: number } }
  >()

  constructor(private readonly track: Track) {}

  get playingSlot(): ClipSlot | undefined {
    return this.playing.value?.clip.slot
  }

  get recordsUntil(): number | undefined {
    return this.playing.value?.recordsUntil
  }

  /** Of the clip that plays. */
  get progress(): { position: number; laps: number } {
    const { transport } = this
    const { clip, beat, second } = this.playing.value as Playing
    if (transport.playing.value) this.track.world.positions.follow()
    const position =
      clip.start_marker + (clip.countsSeconds ? transport.seconds - second : transport.elapsed - beat)
    if (!clip.looping || position < clip.loop_end)
      return { position: Math.min(position, clip.loop_end), laps: 0 }
    const beyond = position - clip.loop_start
    return { position: clip.loop_start + (beyond % clip.length), laps: Math.floor(beyond / clip.length) }
  }

  get due(): number {
    return Math.min(this.fired.value?.due ?? Infinity, this.end)
  }

  /** A note from a device, which a recording keeps. Velocity 0 ends it. */
  hear(pitch: number, velocity: number): void {
    const { transport } = this
    const begun = this.heard.get(pitch)
    this.heard.delete(pitch)
    if (begun?.clip.alive) {
      const duration = Math.max(1 / 64, transport.elapsed - begun.at)
      this.track.world.change(() => begun.clip.addNotes([{ ...begun.note, pitch, duration }]))
    }
    const clip = this.playing.value?.clip
    if (velocity > 0 && clip?.is_recording)
      this.heard.set(pitch, {
        clip,
        at: transport.elapsed,
        note: { start_time: this.progress.position, velocity },
      })
  }

  press(clip: Clip): void {
    this.held = clip
  }

  /** A Gate or Repeat clip stops, or never starts. Whatever has been launched since is left alone. */
  release(clip: Clip): void {
    if (this.held === clip) this.held = undefined
    if (!clip.stopsOnRelease || clip.isBeingRecorded) return
    if (this.fired.value?.slot === clip.slot) this.fired.value = undefined
    if (clip.is_playing && !this.fired.value) this.fire(null, this.transport.nextLaunch(clip.quantization))
    this.report()
  }

  fire(slot: ClipSlot | null, due: number, recordLength?: number): void {
    const starts = slot?.clip || recordLength !== undefined
    // Stopping a silent track only calls off what it was waiting for.
    this.fired.value = starts || this.playing.value ? { slot, due, recordLength } : undefined
    if (due === -Infinity) this.advance(-Infinity)
    else this.report()
  }

  /** Carries out what is due by that beat. */
  advance(beat: number): void {
    if (this.end <= beat) {
      if (this.recordsUntil === undefined) this.playing.value = undefined
      else this.finishRecording()
    }
    const fired = this.fired.value
    if (fired && fired.due <= beat) {
      this.fired.value = undefined
      this.launch(fired)
    }
    this.report()
  }

  restart(): void {
    const playing = this.playing.value
    this.finishRecording()
    if (playing) this.play(playing.clip)
  }

  /** The transport stops: a clip keeps its place, and a launch is forgotten. */
  pause(): void {
    const fired = this.fired.value
    this.finishRecording()
    if (fired && !fired.slot?.clip && fired.recordLength === undefined) this.playing.value = undefined
    this.fired.value = undefined
    this.report()
  }

  endSessionRecord(due: number): void {
    const clip = this.playing.value?.clip
    if (this.fired.value?.recordLength !== undefined) this.fired.value = undefined
    if (clip?.isBeingRecorded) this.fire(clip.slot, due)
  }

  /** Disarming ends a take, and an overdub leaves its notes however it ends. */
  followRecording(): void {
    if (!this.track.arm) this.finishRecording()
    const clip = this.playing.value?.clip
    const target = clip?.alive && clip.is_overdubbing ? clip : undefined
    const { overdub } = this
    if (overdub?.clip === target) return
    const now = this.transport.elapsed
    if (overdub?.clip.alive && now - overdub.since >= SHORTEST_OVERDUB && !this.track.isPlayedByDevice)
      overdub.clip.playOver()
    this.overdub = target && { clip: target, since: now }
  }

  /** Goes on in a copy of the clip, without a break. */
  handOver(slot: ClipSlot): void {
    this.playing.value = { ...(this.playing.value as Playing), clip: slot.clip as Clip }
  }

  backToArrangement(): void {
    this.fire(null, -Infinity)
    this.track.back_to_arranger = 0
  }

  dropDeleted(): void {
    if (!this.playing.value?.clip.alive) {
      // Undo can bring it back, and it must then have an end.
      this.finishRecording()
      this.playing.value = undefined
    }
    if (!(this.fired.value?.slot ?? this.track).alive) this.fired.value = undefined
    this.report()
  }

  private get transport(): Transport {
    return this.track.world.transport
  }

  /** When the recording or the one-shot clip is over. */
  private get end(): number {
    const playing = this.playing.value
    if (!playing) return Infinity
    const { clip, beat, second, recordsUntil } = playing
    if (recordsUntil !== undefined || clip.looping) return recordsUntil ?? Infinity
    const length = clip.loop_end - clip.start_marker
    return clip.countsSeconds ? this.transport.beatAt(second + length) : beat + length
  }

  private launch({ slot, recordLength }: Fired): void {
    const { track } = this
    this.finishRecording()
    track.back_to_arranger = 1
    if (slot?.clip) {
      this.play(slot.clip)
      if (slot.clip === this.held && slot.clip.repeats) this.repeat(slot.clip)
    } else if (slot && recordLength !== undefined && track.arm && !track.is_frozen) {
      const { signature_numerator, signature_denominator } = track.world.song
      const metre = { signature_numerator, signature_denominator }
      const clip = slot.add_clip(clipData(track.name, Math.min(recordLength, OPEN_END), metre))
      this.play(clip, this.transport.elapsed + recordLength)
    } else this.playing.value = undefined
  }

  private repeat(clip: Clip): void {
    const due = this.transport.nextLaunch(clip.quantization)
    if (due > -Infinity) this.fired.value = { slot: clip.slot, due }
  }

  private play(clip: Clip, recordsUntil?: number): void {
    const { elapsed, seconds } = this.transport
    this.playing.value = { clip, beat: elapsed, second: seconds, recordsUntil }
  }

  /** It belongs to the undo step that made the clip. */
  private finishRecording(): void {
    const playing = this.playing.value
    if (playing?.recordsUntil === undefined) return
    const { clip, beat } = playing
    const length = Math.max(0.25, Number((this.transport.elapsed - beat).toFixed(6)))
    this.track.world.unrecorded(() => {
      clip.loop_end = clip.end_marker = length
      if (clip.is_midi_clip && !this.track.isPlayedByDevice) clip.addNotes(looseNotes(length))
    })
    this.play(clip)
  }

  private report(): void {
    if (!this.playing.value) this.followRecording()
    this.transport.enlist(this, Boolean(this.playing.value ?? this.fired.value))
  }
}
