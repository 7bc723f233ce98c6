import { expect, test } from 'vitest'
import { device, parameter, rack, song, times, track } from '../../../m4l/sim/sets/builders.ts'
import { knob, openPlayed } from '../../harness/browser/slots-page.ts'

const knobs = (count: number, name = 'Knob') => times(count, (i) => parameter(`${name} ${i + 1}`, 0.5))

test('browsing 20 devices adds no undo step, and one undo takes back a whole drag', async () => {
  const devices = times(21, (i) => device(`Effect ${i + 1}`, knobs(2, `E${i + 1}`)))
  const app = await openPlayed([], { set: song([track('Chain', { devices })]) })
  await app.tab('Device').tap()
  await app.slider('E1 1').waitFor()
  const steps = app.rig.live.undoSteps
  for (let number = 2; number <= 21; number++) {
    await app.button(`Show Effect ${number}`).press('Enter')
    await app.slider(`E${number} 1`).waitFor()
  }
  expect(app.rig.live.undoSteps).toBe(steps)

  const path = 'live_set tracks 0 devices 20 parameters 1'
  await app.fingers.drag(app.slider('E21 1'), 0, 330, 12)
  await expect.poll(() => app.value(path)).toBeLessThan(0.05)
  await app.press('Undo in Live')
  await app.reaches(path, 0.5, 5)
  await app.shows(app.slider('E21 1'), 0.5)
})

test('the last parameter stays reachable as a device changes, and an empty device says so', async () => {
  const plugIn = (count: number, name?: string) =>
    device('Plug', knobs(count, name), { type: 'PluginDevice' })
  const devices = [plugIn(16), device('', [], { parameters: [] }), rack('Rack')]
  const app = await openPlayed([], { set: song([track('Chain', { devices })]) })
  await app.tab('Device').tap()
  await app.slider('Knob 16').waitFor()
  const PLUG = 'live_set tracks 0 devices 0'
  for (let preset = 1; preset <= 10; preset++) {
    app.rig.live.call(PLUG, 'load_preset', plugIn(16, `P${preset}`))
    await app.slider(`P${preset} 16`).waitFor()
  }
  app.rig.live.call(PLUG, 'add_parameter', parameter('Last'))
  await app.page.getByRole('group', { name: 'Banks' }).getByRole('button').last().tap()
  await app.slider('Last').press('End')
  await app.reaches(`${PLUG} parameters 17`, 1)
  app.rig.live.set(`${PLUG} parameters 17`, 'name', 'Renamed')
  await app.slider('Renamed').waitFor()
  app.rig.live.call(PLUG, 'remove_parameter', 1)
  await app.slider('P10 2').waitFor()
  await app.slider('Renamed').waitFor()

  await app.press('Search Plug')
  await app.page.getByRole('searchbox').fill('12')
  await expect.poll(() => app.page.locator('.readout-name').allTextContents()).toEqual(['P10 12'])

  await app.press('Show Untitled')
  await app.page.getByText('No parameters to show').waitFor()
  await app.page.getByRole('heading', { name: 'Untitled' }).waitFor()

  await app.press('Show Rack')
  const RACK = 'live_set tracks 0 devices 2'
  await app.press('Macros')
  await app.press('Unnamed macros')
  await app.slider('Macro 8').waitFor()
  app.rig.live.call(RACK, 'add_macro')
  await app.slider('Macro 9').waitFor()
  app.rig.live.call(RACK, 'remove_macro')
  await app.slider('Macro 9').waitFor({ state: 'detached' })
  await app.press('Store a variation')
  await app.slider('Macro 1').press('End')
  await app.reaches(`${RACK} parameters 1`, 127)
  await app.press('Variation 1')
  await app.reaches(`${RACK} parameters 1`, 0)
  await app.press('Rack on')
  await app.reaches(`${RACK} parameters 0`, 0)
})

test('two pinned devices stay when a third is selected, each bank one tap away, and a shortcut goes back', async () => {
  const own = { class_name: 'PluginDevice' }
  const synth = device('Synth', [...knobs(12, 'Osc'), ...knobs(12, 'Filter')])
  const devices = [synth, device('Echo', knobs(2, 'Tap'), own), device('Gate', knobs(2, 'Level'), own)]
  const app = await openPlayed([], { set: song([track('Chain', { devices })]) })
  await app.tab('Device').tap()
  await app.press(/^Shortcut 1, empty/)
  await app.press('Pin Synth')
  await app.press('Show Echo')
  await app.press('Pin Echo')
  await expect.poll(() => app.button('Pin Echo').getAttribute('aria-pressed')).toBe('true')
  app.rig.live.call('live_set view', 'select_device', { ref: 'live_set tracks 0 devices 2' })
  await expect.poll(() => app.page.locator('.panel h2').allTextContents()).toEqual(['Synth', 'Echo', 'Gate'])

  await app.press('Filter')
  await app.slider('Filter 12').press('End')
  await app.reaches(knob(24), 1)
  await app.press('Shortcut 1, Synth')
  await expect
    .poll(() => app.rig.live.get('live_set tracks 0 view', 'selected_device'))
    .toEqual({ ref: 'live_set tracks 0 devices 0' })
})
