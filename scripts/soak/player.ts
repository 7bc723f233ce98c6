// Someone at a tablet. They act on what their screen shows, however late that is.
import { LIMITS, type Watch } from '../../protocol/index.ts'
import { clipsPage, devicePage, fullMixerPage, mixerPage, slotsPage } from '../bench/pages.ts'
import { SCREENFUL, SCROLL_MS, SLOTS_SHOWN } from '../bench/pages.ts'
import type { Tablet } from '../simulation/tablet.ts'
import type { Dice } from './dice.ts'
import type { Model } from './model.ts'
import type { Mappings } from './truth.ts'
import { Visits } from './visits.ts'

/** Each yield is a wait, in milliseconds. */
export type Gesture = Generator<number, void, void>

const MOVE_MS = 33
/** Long enough for a refusal to come back, however busy Live is. */
const ANSWER_MS = 1000

export class Player {
  readonly done = { scrolls: 0, drags: 0, launches: 0, mappings: 0, dropouts: 0 }
  readonly visits: Visits
  hangingNotes = 0

  /** `slots` are those that this player alone maps. */
  constructor(
    readonly tablet: Tablet,
    private readonly dice: Dice,
    private readonly own: { model: Model; mappings: Mappings; slots: number[] },
  ) {
    const listen = (id: number): void => {
      const notes = own.model.soundingOn(id)
      this.hangingNotes += notes.length
    }
    this.visits = new Visits(tablet, dice, () => this.dropOut(), listen)
  }

  /** Anything that suits the page. */
  play(): Gesture {
    const { slots, device, mixer, clips } = this.tablet.watch ?? {}
    return this.dice.weighted<() => Gesture>([
      [2, () => this.turnPage()],
      [mixer || clips ? 4 : 0, () => this.scroll()],
      [slots ? 5 : 0, () => this.dragSlot()],
      [mixer || device ? 3 : 0, () => this.drag()],
      [mixer || device ? 1 : 0, () => this.map()],
      [mixer || device || clips ? 4 : 0, () => this.tap()],
      [1, () => this.visits.any()],
      [0.5, () => this.dropOut()],
    ])()
  }

  /** A drag of a few items, or a fling across the set. */
  *scroll(): Gesture {
    const { tablet, dice } = this
    const { mixer, clips } = tablet.watch ?? {}
    const down = clips && dice.below(2) === 0
    const count = down ? this.scenes.length : mixer ? this.strips.length : this.tracks.length
    const stride = (dice.below(5) ? 1 : dice.between(2, 20)) * (dice.below(2) ? 1 : -1)
    let first = mixer?.[0] ?? clips?.[down ? 1 : 0] ?? 0
    const at = (shown: number): Watch => {
      if (!clips) return { ...tablet.watch, mixer: [first, shown] }
      return down ? clipsPage(clips[0], first) : clipsPage(first, clips[1], shown)
    }
    for (let steps = dice.between(1, 4); steps > 0; steps--) {
      first = Math.max(0, Math.min(count - SCREENFUL, first + stride))
      tablet.show(at(SCREENFUL + 1))
      yield SCROLL_MS
    }
    tablet.show(at(SCREENFUL))
    this.done.scrolls++
  }

  *turnPage(): Gesture {
    const { dice } = this
    const [left, top] = [this.tracks, this.scenes].map(({ length }) =>
      dice.below(Math.max(1, length - SCREENFUL)),
    )
    const page = dice.weighted([
      [4, slotsPage(1 + SLOTS_SHOWN * dice.below(LIMITS.slots / SLOTS_SHOWN))],
      [3, devicePage()],
      [1, dice.below(2) ? mixerPage(left) : fullMixerPage(left)],
      [2, clipsPage(left, top)],
    ])
    this.tablet.show(page)
    yield 0
  }

  private get tracks(): number[] {
    return this.tablet.get('tracks') ?? []
  }

  private get scenes(): number[] {
    return this.tablet.get('scenes') ?? []
  }

  private get strips(): number[] {
    return [...this.tracks, ...(this.tablet.get('returns') ?? []), this.tablet.get('main') ?? 0]
  }

  /** The numbers in one of the addresses on screen. */
  private onScreen(pattern: RegExp): number[] {
    const address = this.dice.pick([...this.tablet.picture.keys()].filter((key) => pattern.test(key)))
    return address?.match(/\d+/g)?.map(Number) ?? []
  }

  /** Sometimes the link goes with the finger still down. */
  private *sweep(touch: (down: boolean) => void, move: (position: number) => void): Gesture {
    const { dice } = this
    const [from, to, steps] = [dice.fraction(), dice.fraction(), dice.between(3, 20)]
    touch(true)
    for (let step = 0; step <= steps; step++) {
      move(from + ((to - from) * step) / steps)
      yield MOVE_MS
    }
    if (dice.below(30) === 0) yield* this.dropOut()
    else touch(false)
    this.done.drags++
  }

  private *drag(): Gesture {
    const { tablet } = this
    const [id] = this.onScreen(/^\/hs\/level\//)
    if (!id) return
    yield* this.sweep(
      (down) => tablet.send('touch', id, down),
      (position) => tablet.send('move', id, position),
    )
  }

  private *dragSlot(): Gesture {
    const { tablet } = this
    const [slot = 0] = this.onScreen(/^\/hs\/slot\/\d+\/level/)
    const id = tablet.get('slot', slot)?.id
    if (!id) return
    yield* this.sweep(
      (down) => tablet.send('slotTouch', slot, down),
      (position) => tablet.send('slotMove', slot, id, position),
    )
  }

  private *map(): Gesture {
    const { tablet, dice } = this
    const { model, mappings, slots } = this.own
    const [[id = 0], slot] = [this.onScreen(/^\/hs\/level\//), dice.pick(slots)]
    const parameter = model.object(id)
    if (!parameter || !slot) return
    const unmaps = mappings.has(slot) && dice.below(8) === 0
    tablet.errors.length = 0
    if (unmaps) tablet.send('slotUnmap', slot)
    else tablet.send('slotMap', slot, id)
    yield ANSWER_MS
    if (tablet.errors.some((error) => /^\/(hs\/slot\/\d+\/map|unmap)/.test(error))) return
    if (unmaps) mappings.delete(slot)
    else mappings.set(slot, parameter)
    this.done.mappings++
  }

  private *tap(): Gesture {
    const { tablet, dice } = this
    const [track, scene] = this.onScreen(/^\/hs\/(cell\/|strip\/\d+$)/)
    const device = tablet.get('selectedDevice') ?? 0
    if (track && scene) {
      if (dice.below(6)) tablet.send('cellLaunch', track, scene)
      else if (dice.below(2)) tablet.send('sceneFire', scene)
      else tablet.send('trackStop', track)
      this.done.launches++
    } else if (track) {
      const { mute, solo } = tablet.get('strip', track) ?? {}
      if (solo || dice.below(8) === 0) tablet.send('trackSolo', track, !solo)
      else tablet.send('trackMute', track, !mute && dice.below(3) === 0)
    } else if (device > 0 && dice.below(2)) {
      tablet.send('panelBank', device, dice.below(tablet.get('panel', device)?.banks.length ?? 1))
    } else {
      tablet.send(
        dice.pick(['nextDevice', 'previousDevice', 'nextTrack', 'previousTrack'] as const) ?? 'nextTrack',
      )
    }
    yield 0
  }

  /** It closes its socket, or walks out of range and leaves the server to notice. */
  private *dropOut(): Gesture {
    const { tablet, dice } = this
    if (dice.below(2)) tablet.leave()
    else tablet.inReach = false
    yield dice.between(100, 15_000)
    tablet.connect()
    this.done.dropouts++
  }
}
