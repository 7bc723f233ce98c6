// A snapshot is picked by its name in the dark, so a new name must show, and differ visibly from the others.
// Max's engine may lack the Unicode tables behind `normalize`, so the common cases are spelled out.
import { refuse } from '../../refusal.ts'

/** Controls, joiners, direction marks, fillers and variation selectors. */
const UNSEEN =
  // eslint-disable-next-line no-control-regex, no-misleading-character-class
  /[\0-\x08\x0e-\x1f\x7f-\x9f\xad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufe00-\ufe0f\ufeff\u{e0000}-\u{e01ef}]/gu
const SPACES = /[\s\u2800\u3164\uffa0]+/g

/** For each accent: the letters that have it built in, each followed by its bare form. */
const ACCENTED: Record<string, string> = {
  '\u0300': 'àa èe ìi òo ùu',
  '\u0301': 'áa ée íi óo úu ýy ćc ĺl ńn ŕr śs źz άα έε ήη ίι όο ύυ ώω',
  '\u0302': 'âa êe îi ôo ûu ĉc ĝg ĥh ĵj ŝs ŵw ŷy',
  '\u0303': 'ãa ñn õo ĩi ũu',
  '\u0304': 'āa ēe īi ōo ūu',
  '\u0306': 'ăa ĕe ğg ĭi ŏo ŭu йи ўу',
  '\u0307': 'ċc ėe ġg żz',
  '\u0308': 'äa ëe ïi öo üu ÿy ϊι ϋυ ёе їі',
  '\u030a': 'åa ůu',
  '\u030b': 'őo űu',
  '\u030c': 'čc ďd ěe ľl ňn řr šs ťt žz',
  '\u031b': 'ơo ưu',
  '\u0326': 'șs țt',
  '\u0327': 'çc ģg ķk ļl ņn ŗr şs ţt',
  '\u0328': 'ąa ęe įi ųu',
}
/** Cyrillic and Greek letters and typographer's marks, each followed by the plain one that it looks like. */
const TWINS =
  'аa вb еe іi јj кk мm нh оo рp сc ѕs тt уy хx αa βb εe ζz ηh ιi κk μm νn οo ρp τt υy χx ‘\' ’\' “" ”" ‐- ‑- –- —- −-'

const pairsIn = (pairs: string, mark = ''): [string, string][] =>
  pairs.split(' ').map((pair) => [pair.charAt(0), pair.charAt(1) + mark])
const DECOMPOSED = new Map(Object.entries(ACCENTED).flatMap(([mark, pairs]) => pairsIn(pairs, mark)))
const PLAIN = new Map(pairsIn(TWINS))

const eachReplaced = (text: string, by: Map<string, string>): string =>
  Array.from(text, (character) => by.get(character) ?? character).join('')

/** The same for names that differ only in case, spacing, width, or how their letters are encoded. */
function lookOf(name: string): string {
  const narrow = name.replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
  const seen = narrow.replace(UNSEEN, '').replace(SPACES, ' ').trim().toLowerCase()
  return eachReplaced(eachReplaced(seen, DECOMPOSED), PLAIN)
}

/** `others` are the names that it would stand beside. */
export function requireDistinct(name: string, others: string[]): void {
  const look = lookOf(name)
  if (look === '') refuse('a snapshot needs a name')
  if (others.includes(name)) refuse(`"${name}" is taken`)
  const alike = others.find((other) => lookOf(other) === look)
  if (alike !== undefined) refuse(`that name looks just like "${alike}", which is taken`)
}
