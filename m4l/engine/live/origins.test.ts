import { expect, test } from 'vitest'
import { Origins } from './origins.ts'

const [SONG, TRACK, DEVICE, PARAMETER] = [1, 2, 3, 4]
const inSong = (member) => ({ parent: SONG, member })

function setWithOneTrack() {
  const origins = new Origins()
  origins.adopt(inSong('tracks'), [TRACK], true)
  origins.adopt({ parent: TRACK, member: 'devices' }, [DEVICE], true)
  origins.adopt({ parent: DEVICE, member: 'parameters' }, [PARAMETER], true)
  let next = 100
  return {
    origins,
    known: () => [TRACK, DEVICE, PARAMETER].filter((id) => origins.get(id)),
    /** Enough scenes come and go for a sweep to be due. */
    sweep(...inUse) {
      origins.adopt(
        inSong('scenes'),
        Array.from({ length: 40 }, () => next++),
        true,
      )
      origins.adopt(inSong('scenes'), [], true)
      expect(origins.sweep((id) => inUse.includes(id))).toBe(true)
    },
  }
}

test.each([
  ['the track itself', TRACK, [TRACK, DEVICE, PARAMETER]],
  ['a parameter in it', PARAMETER, [PARAMETER]],
])('a deleted track is forgotten once %s is no longer in use', (_, held, kept) => {
  const { origins, known, sweep } = setWithOneTrack()
  origins.adopt(inSong('tracks'), [], true)
  sweep(held)
  expect(known()).toEqual(kept)
  sweep()
  expect(known()).toEqual([])
})

test('a track whose deletion is undone stays known', () => {
  const { origins, known, sweep } = setWithOneTrack()
  origins.adopt(inSong('tracks'), [], true)
  sweep(TRACK)
  origins.adopt(inSong('tracks'), [TRACK], true)
  sweep()
  expect(known()).toEqual([TRACK, DEVICE, PARAMETER])
})

test('a track that was only ever seen among the visible ones is forgotten too', () => {
  const { origins, sweep } = setWithOneTrack()
  origins.adopt(inSong('tracks'), [50], false)
  origins.adopt(inSong('tracks'), [TRACK], true)
  sweep()
  expect([origins.get(50), origins.get(TRACK)]).toEqual([undefined, inSong('tracks')])
})
