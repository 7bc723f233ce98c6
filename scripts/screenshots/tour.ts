// A walk through every page, drawer and sheet of the app, for any set that `stageShow` has prepared.
import type { Locator, Page } from 'playwright-core'

/** Called with each view on screen. It may resize the page, if it leaves it at the size it had. */
export type Stop = (view: string) => Promise<void>

type Name = string | RegExp

class Visitor {
  constructor(
    readonly page: Page,
    readonly stop: Stop,
  ) {}

  /** In the top sheet if one is open. */
  button(name: Name): Locator {
    const scope = this.page.locator('dialog[open]:last-of-type, #app:not(:has(dialog[open]))')
    return scope.getByRole('button', { name, exact: true }).first()
  }

  async press(...names: Name[]): Promise<void> {
    for (const name of names) await this.button(name).tap()
  }

  async pressIfThere(name: Name): Promise<void> {
    if (await this.button(name).isVisible()) await this.press(name)
  }

  async open(name: string): Promise<void> {
    await this.page.getByRole('tab', { name }).tap()
  }

  /** False if the set has no such track on the first screen of its mixer. */
  async select(track: string): Promise<boolean> {
    await this.open('Mixer')
    await this.page.locator('.strip:not(.waiting)').nth(2).waitFor()
    await this.page.locator('.strip.waiting').first().waitFor({ state: 'detached' })
    const name = this.page.locator('.track-name').getByText(track, { exact: true })
    if ((await name.count()) === 0) return false
    await name.tap()
    return true
  }

  /** Stops at the sheet that a button opens, and closes it. */
  async sheet(view: string, ...names: Name[]): Promise<void> {
    await this.press(...names)
    await this.stop(view)
    await this.press('Close')
  }

  /** The same for holding the first of these that is in full view. A set may have none. */
  async held(view: string, selector: string, ...names: Name[]): Promise<void> {
    await this.page.locator('.track-name').first().waitFor()
    await this.page.locator('.scroller .waiting, div.cell').first().waitFor({ state: 'detached' })
    const index = await this.page.locator(selector).evaluateAll((all) =>
      all.findIndex((element) => {
        const { x, y, width, height } = element.getBoundingClientRect()
        return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
      }),
    )
    if (index < 0) return
    await this.page.locator(selector).nth(index).press('Shift+Enter')
    await this.sheet(view, ...names)
  }
}

/** Each begins and ends with no drawer or sheet open. */
const LEGS = {
  async pages(app) {
    await app.open('Slots')
    const own = app.page.locator('.page-tabs > .button').nth(2)
    if (!(await own.isVisible())) await app.press('New page')
    await own.tap()
    await app.stop('page')
    await app.press('Edit')
    await app.stop('page-edit')
    await app.sheet('page-add', 'Add a control')
    await app.sheet('page-menu', 'Edit this page')
    if (await app.button('Edit slot 35').isVisible()) await app.sheet('page-targets', 'Edit slot 35')
    await app.press('Edit')
    await app.sheet('split-sheet', 'Split', 'Clips')
    await app.stop('split')
    await app.sheet('help', 'Help')
    await app.press('Split', 'Nothing', 'Close', '1–16')
  },

  async slots(app) {
    await app.open('Slots')
    await app.stop('slots-hint')
    await app.pressIfThere('Got it')
    await app.stop('slots')
    await app.press('Snapshots')
    await app.stop('snapshots')
    await app.sheet('snapshot-store', 'Store a snapshot')
    await app.sheet('snapshot-edit', 'Edit Verse')
    await app.sheet('snapshot-fade', /^Recall: /, 'Bars')
    await app.press('Morph', /^Morph with Verse/, /^Morph with Build/)
    await app.stop('morph-fader')
    await app.press(/^Morph with Drop/, /^Morph with Breakdown/)
    await app.stop('morph')
    await app.press('Snapshots')
  },

  async tools(app) {
    await app.open('Slots')
    await app.press('Loops')
    await app.stop('loops')
    await app.sheet('loop-length', /^Length of new loops/)
    await app.press('Tilt')
    await app.stop('tilt-withheld')
    await app.page.evaluate(
      'dispatchEvent(new DeviceOrientationEvent("deviceorientation", { beta: 9, gamma: 0 }))',
    )
    await app.button('Hold to tilt').waitFor()
    await app.stop('tilt')
    await app.sheet('tilt-settings', 'Tilt settings')
    await app.sheet('tilt-slot', /^Left and right/)
    await app.press('Edit')
    await app.stop('edit')
    await app.press('Edit slot 3')
    await app.stop('edit-slot')
    await app.sheet('colour', 'Colour')
    await app.sheet('slot-picker', 'Swap or move')
    await app.press('Edit')
    await app.sheet('type-value', /^Set Slot 3/)
    await app.sheet('transport', /^Transport/)
  },

  async device(app) {
    await app.open('Device')
    await app.page.locator('.panel-head, .panels > .placeholder').first().waitFor()
    await app.stop('device-alone')
    await app.pressIfThere(/^Pin /)
    await app.press('Next track')
    await app.stop('device')
    await app.press('Current parameter', 'Tracks and devices')
    await app.stop('tree')
    await app.page.getByRole('searchbox').fill('bass p')
    await app.page.getByText(/^\d+ found$|^Nothing has that name$/).waitFor({ timeout: 120_000 })
    await app.stop('search')
    await app.press('Close drawer', 'Current parameter')
  },

  async designs(app) {
    const devices = {
      Arp: 'Glass Pluck',
      Lead: 'Wavetable',
      Bass: 'Round Bass',
      Vocals: 'EQ Eight',
      Perc: 'Echo',
      Kit: 'Night Kit',
      Keys: 'Dusty Keys',
      FX: 'Looper',
    }
    for (const [track, device] of [...Object.entries(devices), ['Bass', 'Compressor']]) {
      if (!(await app.select(track!))) continue
      await app.open('Device')
      await app.press(`Show ${device}`)
      await app.stop(`device-${device!.toLowerCase().replace(' ', '-')}`)
    }
    await app.open('Device')
    await app.sheet('device-picker', 'Add a device')
  },

  async notes(app) {
    for (const [track, view] of [
      ['Kit', 'steps'],
      ['Bass', 'roll'],
    ] as const) {
      if (!(await app.select(track))) continue
      await app.open('Notes')
      if (view === 'steps') await app.press('Next scene', 'Next scene', 'Next scene')
      await app.stop(view)
      await app.press('Pads')
      await app.stop(`${view}-pads`)
      await app.press('Pads')
    }
  },

  async songs(app) {
    await app.open('Songs')
    await app.press('Follow the order')
    await app.stop('songs')
    await app.press('Edit')
    await app.stop('songs-edit')
    await app.press('Edit', 'Follow the order')
  },

  async large(app) {
    const narrow = async (): Promise<void> => {
      await app.press('View of the mixer')
      await app.page.getByRole('switch', { name: /^Narrow/ }).tap()
      await app.press('Close')
    }
    await app.open('Mixer')
    await narrow()
    await app.stop('mixer-narrow')
    await narrow()
    await app.press('View of the mixer')
    await app.stop('mixer-view')
    await app.page.locator('dialog .tiles > .button').first().tap()
    await app.stop('sends')
    await app.press('Volumes')
  },

  async mixer(app) {
    await app.open('Mixer')
    await app.stop('mixer-plain')
    await app.held('track-menu', '.track-name')
    await app.pressIfThere('Sends')
    await app.stop('mixer')
    await app.press('Crossfader', 'Channel strip')
    await app.stop('strip')
    await app.press('Close drawer')
    await app.stop('crossfader')
  },

  async clips(app) {
    await app.open('Clips')
    await app.stop('clips')
    await app.held('clip-menu', '.cell.clip:not(.grouped)')
    await app.held('confirm', '.cell.clip:not(.grouped)', 'Delete')
    await app.held('slot-menu', 'button.cell:not(.clip, .scene, .grouped)')
    await app.held('scene-menu', '.cell.scene')
    await app.press('4')
    await app.stop('looper')
    await app.press('Off')
  },

  async setup(app) {
    await app.open('Setup')
    await app.stop('setup')
    await app.sheet('invitation', 'Pair a tablet')
    await app.sheet('self-test', 'Run the self-test')
    await app.page.getByRole('switch', { name: /^Stage lock/ }).tap()
    await app.button('Hold to unlock').waitFor()
    await app.stop('setup-locked')
  },
} satisfies Record<string, (app: Visitor) => Promise<void>>

export type Leg = keyof typeof LEGS

export const ALL_LEGS = Object.keys(LEGS) as Leg[]

export async function tour(page: Page, legs: Leg[], stop: Stop): Promise<void> {
  const visitor = new Visitor(page, stop)
  for (const leg of legs) await LEGS[leg](visitor)
}
