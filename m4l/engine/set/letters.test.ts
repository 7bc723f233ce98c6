import { expect, it } from 'vitest'
import { folded, hasLetterOrDigit } from './letters.ts'

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i))

it('Latin, Greek and Russian letters lose case and accents as Unicode says', () => {
  const byUnicode = (text: string) => text.toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '')
  const letters = [range(32, 0x24f), range(0x386, 0x3ce), range(0x400, 0x45f), range(0x1e00, 0x1eff)]
    .flat()
    .filter((letter) => /^[\p{Ll}\d]+$/u.test(byUnicode(letter)))
  expect(letters.length).toBeGreaterThan(800)
  expect(letters.filter((letter) => folded(letter) !== byUnicode(letter))).toEqual([])
  expect(['Cafe\u0301', 'Ｂａｓｓ\u3000１', 'ベース'].map(folded)).toEqual(['cafe', 'bass 1', 'ベース'])
})

it('a name in any script has letters, and one of signs has none', () => {
  expect(
    ['Q', '7', 'é', 'Бас', '音量', 'بيس', '- µ -', '𠮷'].filter((name) => !hasLetterOrDigit(name)),
  ).toEqual([])
  expect(['', ' ', '---', '—', '·', '→', '★', '…', '×', '🎹', '「」'].filter(hasLetterOrDigit)).toEqual([])
})
