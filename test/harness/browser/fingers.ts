// Real touches, several at once, through Chromium's DevTools protocol.
import type { CDPSession, Locator } from 'playwright-core'

export interface Point {
  x: number
  y: number
}

/** A place in an element, as fractions from its top left. */
export async function pointIn(target: Locator, across = 0.5, down = 0.5): Promise<Point> {
  // A finger that came this soon after a sheet would count as the second of a double tap.
  await target.page().locator('.tap-shield').waitFor({ state: 'detached' })
  await target.scrollIntoViewIfNeeded()
  const box = (await target.boundingBox())!
  return { x: box.x + box.width * across, y: box.y + box.height * down }
}

export type Finger = Point & { id: number }

export class Fingers {
  private down: Finger[] = []
  private nextId = 0
  /** Events carry times of our choosing, so that a tap is as brief on a busy machine as on an idle one. */
  private clock = 0

  constructor(private readonly cdp: CDPSession) {}

  private async dispatch(type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', fingers: Finger[]) {
    this.clock += 0.015
    const touchPoints = fingers.map(({ x, y, id }) => ({ x, y, id }))
    await this.cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: this.clock })
  }

  private async put(point: Point): Promise<Finger> {
    const finger = { ...point, id: this.nextId++ % 32 }
    this.down.push(finger)
    await this.dispatch('touchStart', this.down)
    return finger
  }

  async land(target: Locator | Point, across?: number, down?: number): Promise<Finger> {
    const point = 'x' in target ? target : await pointIn(target, across, down)
    // A gesture of its own: too long after the last to make a double tap with it.
    if (this.down.length === 0) this.clock = Math.max(this.clock + 0.4, Date.now() / 1000)
    return this.put(point)
  }

  /** Moves each finger by its own distance in pixels, all in the same events. */
  async move(moves: [finger: Finger, right: number, down: number][], steps = 4) {
    for (let step = 0; step < steps; step++) {
      for (const [finger, right, down] of moves) {
        finger.x += right / steps
        finger.y += down / steps
      }
      await this.dispatch('touchMove', this.down)
    }
  }

  /** With no finger named, all lift. */
  async lift(...fingers: Finger[]) {
    const lifted = fingers.length ? fingers : this.down
    this.down = this.down.filter((finger) => !lifted.includes(finger))
    await this.dispatch('touchEnd', lifted)
  }

  /** As a palm or a system gesture does. */
  async cancel() {
    this.down = []
    await this.dispatch('touchCancel', [])
  }

  async tap(target: Locator | Point, across?: number, down?: number) {
    await this.lift(await this.land(target, across, down))
  }

  async doubleTap(target: Locator) {
    const first = await this.land(target)
    await this.lift(first)
    await this.lift(await this.put(first))
  }

  async drag(target: Locator | Point, right: number, down: number, steps?: number) {
    const finger = await this.land(target)
    await this.move([[finger, right, down]], steps)
    await this.lift(finger)
  }

  /** A drag that comes to rest before it lifts. After a fling, Chromium gives the next tap no click. */
  async carry(from: Point, to: Point) {
    const finger = await this.land(from)
    await this.move([[finger, to.x - from.x, to.y - from.y]])
    this.clock += 0.2
    await this.lift(finger)
  }

  /** Rests on the target until something, such as a sheet, has appeared. */
  async hold(target: Locator | Point, until: Locator) {
    const finger = await this.land(target)
    await until.waitFor()
    await this.lift(finger)
  }
}
