// What is a letter, and which letters are alike. Max's V8 may lack ICU, which would otherwise say.

/** Signs, punctuation, arrows, shapes, private characters and emoji. All else counts as a letter or a digit. */
const SIGNS =
  /[^\dA-Za-z\u00aa\u00b2\u00b3\u00b5\u00b9\u00ba\u00bc-\u00be\u00c0-\u{10ffff}]|[\ufe00-\ufe6f×÷\u2000-\u206f\u20a0-\u20ff\u2122\u2190-\u245f\u2500-\u2bff\u3000-\u3004\u3008-\u3020\ue000-\uf8ff\uff01-\uff0f\u{1f000}-\u{1fbff}]/gu

export const hasLetterOrDigit = (text: string): boolean => text.replace(SIGNS, '') !== ''

/** Each plain spelling, and the characters that stand for it. */
const SPELLINGS = `
  a:àáâãäåāăąǎǟǡǻȁȃȧḁạảấầẩẫậắằẳẵặª b:ḃḅḇ c:çćĉċčḉ d:ďḋḍḏḑḓ e:èéêëēĕėęěȅȇȩḕḗḙḛḝẹẻẽếềểễệ f:ḟ g:ĝğġģǧǵḡ
  h:ĥȟḣḥḧḩḫẖ i:ìíîïĩīĭįǐȉȋḭḯỉị j:ĵǰ k:ķǩḱḳḵ l:ĺļľḷḹḻḽ m:ḿṁṃ n:ñńņňǹṅṇṉṋ
  o:òóôõöōŏőơǒǫǭȍȏȫȭȯȱṍṏṑṓọỏốồổỗộớờởỡợº p:ṕṗ r:ŕŗřȑȓṙṛṝṟ s:śŝşšſșṡṣṥṧṩẛ t:ţťțṫṭṯṱẗ
  u:ùúûüũūŭůűųưǔǖǘǚǜȕȗṳṵṷṹṻụủứừửữự v:ṽṿ w:ŵẁẃẅẇẉẘ x:ẋẍ y:ýÿŷȳẏẙỳỵỷỹ z:źżžẑẓẕ æ:ǣǽ ø:ǿ ʒ:ǯ
  dz:ǆǳ ff:ﬀ ffi:ﬃ ffl:ﬄ fi:ﬁ fl:ﬂ ij:ĳ lj:ǉ nj:ǌ 1:¹ 2:² 3:³ ...:…
  α:ά ε:έ η:ή ι:ΐίϊ μ:µ ο:ό υ:ΰϋύ ω:ώ г:ѓ е:ѐё и:йѝ к:ќ у:ў і:ї`

const PLAIN = new Map(
  (SPELLINGS.match(/\S+/g) ?? []).flatMap((entry) => {
    const [plain = '', characters = ''] = entry.split(':')
    return [...characters].map((character) => [character, plain] as const)
  }),
)

/** Japanese and Chinese keyboards type ASCII this far up. */
const FULL_WIDTH = { first: 0xff01, last: 0xff5e, shift: 0xfee0 }

function plainly(character: string): string {
  const code = character.charCodeAt(0)
  if (code >= FULL_WIDTH.first && code <= FULL_WIDTH.last) return String.fromCharCode(code - FULL_WIDTH.shift)
  return /\s/.test(character) ? ' ' : (PLAIN.get(character) ?? character)
}

/** Without case or accents. */
export const folded = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[\u00a0-\uffff]/g, plainly)
