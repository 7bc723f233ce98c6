// Tests open the built device in the simulated Live, and choose the link. An error in Max's console or
// on the page fails the test, and all that a test opens closes with it.
//
// The engine alone, on a manual clock. It is the quickest, so prefer it. The set is `studio.ts` unless given.
//   const engine = await openDevice('engine', { set, seed, opCost })
//   const app = engine.app([{ topic: 'transport' }], { locked: true, tracks: ['Bass'], holder: 'bassist' })
//   app.do('tempo', 99); app.refused('stop'); app.setRules({ locked: false }); app.get('tempo')
//   engine.set(path, 'mute', 1); engine.pass(500); engine.inLive(path, { mute: 1 }); await engine.reopen()
//
// With the real server, in real time, on the demo set unless given. The words are the same, but awaited.
//   const rig = await openDevice('server', { set })
//   const [app, other, tablet] = [await rig.app(watch), await rig.knobbler(), await rig.browser()]
//
// The app in Chromium. `browser/slots-page.ts` and `browser/track-pages.ts` open it ready to play.
//   const { rig, page, tab, slider, press, fingers } = await openDevice('browser', { set, viewport })
//
// An API scenario proves addresses as they are documented, on `studio.ts`. Export `Scenarios` from any
// `*.scenarios.ts`, and `system/api-walk.test.ts` plays them (`-t features/clips` picks some).
//   async 'a title'({ app, knobbler, tablet, id, set, pass, inLive }) {
//     const client = await app(watch); await client.send('/tempo', 99); client.shows({ '/tempo': 99 })
import { openEngine } from './engine.ts'
import { openInBrowser, openWithServer } from './server.ts'

const LINKS = { engine: openEngine, server: openWithServer, browser: openInBrowser }
type Links = typeof LINKS

export function openDevice<Link extends keyof Links>(link: Link, options?: Parameters<Links[Link]>[0]) {
  return LINKS[link](options as never) as ReturnType<Links[Link]>
}

export * from './browser/app.ts'
export * from './browser/fingers.ts'
export * from './client.ts'
export type { EngineClient } from './engine-client.ts'
export { mapSlot, type Engine } from './engine.ts'
export * from './matchers.ts'
export type { AddressClient, Argument } from './scenarios/address-client.ts'
export * from './scenarios/context.ts'
export * from './scenarios/shared-server.ts'
export * from './scenarios/steps.ts'
export type { Rig } from './server.ts'
export * from './strict.ts'
export { SONG, VIEW } from './studio.ts'
