// One text in the stored [dict], as ASCII in pieces that a Max symbol can hold.
//
// The key `state` holds the text, or for a long one "@a3": three pieces, in `a0` to `a2`. Each write
// may be an undo step of its own, so the pieces go first, under the letter that is not in use, and
// `state` last. Wherever Undo stops, `state` then leads to a whole text.

const HEAD = 'state'
const PIECE_LENGTH = 29_000
const POINTER = /^@([ab])(\d{1,4})$/

export class DictText {
  constructor(private readonly dict: Dict) {}

  /** Empty on a new device. */
  read(): string {
    const head = this.entry(HEAD)
    const [, letter, count] = POINTER.exec(head) ?? []
    if (!letter) return head
    return Array.from({ length: Number(count) }, (_, i) => this.entry(`${letter}${i}`)).join('') || head
  }

  /** Takes JSON, and returns it as `read` will. */
  write(json: string): string {
    const text = json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    const count = Math.ceil(text.length / PIECE_LENGTH)
    const letter = this.entry(HEAD).startsWith('@a') ? 'b' : 'a'
    for (let i = 0; count > 1 && i < count; i++) {
      // The bars keep a piece from reading as a number, or losing a space at its end.
      this.dict.set(`${letter}${i}`, `|${text.slice(i * PIECE_LENGTH, (i + 1) * PIECE_LENGTH)}|`)
    }
    this.dict.set(HEAD, count > 1 ? `@${letter}${count}` : text)
    return text
  }

  private entry(key: string): string {
    if (![this.dict.getkeys()].flat().includes(key)) return ''
    const value = String(this.dict.get(key))
    return key === HEAD ? value : value.slice(1, -1)
  }
}
