import { describe, expect, test } from 'vitest'
import { song, track } from '../../../m4l/sim/sets/builders.ts'
import { openDevice, SONG } from '../../harness/index.ts'

const MIC = 'live_set tracks 0'

describe.each(['either', 'text', 'object'])('where Live takes a routing in the form %s', (routingAs) => {
  async function open(quirks = {}) {
    const set = song([track('Mic'), track('Vox'), track('Vox'), track('4-Gtr')])
    const engine = await openDevice('engine', { set, quirks: { routingAs, ...quirks } })
    return { engine, app: engine.app([]), input: (path = MIC) => engine.get(path, 'input_routing_type') }
  }

  test('an input comes back from the same track, among namesakes and after renumbering', async () => {
    const { engine, app, input } = await open()
    for (const index of [3, 4]) {
      const source = engine.get(MIC, 'available_input_routing_types')[index]
      engine.set(MIC, 'input_routing_type', source)
      app.do('trackInput', engine.id(MIC), false)
      expect(input().display_name).toBe('No Input')
      if (index === 4) engine.call(SONG, 'delete_track', 1)
      app.do('trackInput', engine.id(MIC), true)
      expect([input().identifier, app.errors]).toEqual([source.identifier, []])
    }
  })

  test('a new track has no routings at first, which does not confuse the others', async () => {
    const { engine, app, input } = await open({ routingsLateMs: 3000 })
    const fresh = engine.live.call(SONG, 'create_audio_track', -1).ref
    app.do('watch', [{ topic: 'strip' }])
    expect(app.refused('trackInput', engine.id(fresh), false)).toContain('try again in a moment')
    engine.pass(3000)
    for (const path of [fresh, MIC]) {
      engine.select(path)
      app.do('trackInput', engine.id(path), false)
      expect([input(path).display_name, app.get('trackInput', engine.id(path))]).toEqual(['No Input', false])
    }
  })

  test('without the audio interface, an input does not fall back to Resampling', async () => {
    const { engine, app, input } = await open()
    engine.call('live_app', 'unplug_audio_interface')
    expect(app.refused('trackInput', engine.id(MIC), true)).toContain('choose one in Live')
    expect(input().display_name).toBe('No Input')
  })
})
