// OSC 1.0 address patterns. They never become regular expressions, which a few stars would stall.

export const PATTERN_LENGTH = 256

export const isPattern = (address: string): boolean => /[*?[\]{}]/.test(address)

/** From the places in a text that the pattern so far can reach, to those after one more piece. */
type Step = (reached: boolean[], text: string) => boolean[]

const anyRun: Step = (reached) => {
  const first = reached.indexOf(true)
  return reached.map((_, end) => end >= first)
}

const oneOf =
  (accepts: (character: string) => boolean): Step =>
  (reached, text) =>
    reached.map((_, end) => reached[end - 1] === true && accepts(text.charAt(end - 1)))

const words =
  (choices: string[]): Step =>
  (reached, text) =>
    reached.map((_, end) => choices.some((word) => reached[end - word.length] && text.endsWith(word, end)))

function characterSet(body: string): Step {
  const negated = body.startsWith('!')
  const ranges = [...body.slice(Number(negated)).matchAll(/([^])(?:-([^]))?/g)]
  return oneOf((c) => ranges.some(([, low = '', high = low]) => c >= low && c <= high) !== negated)
}

function toStep(piece: string): Step {
  if (piece === '*') return anyRun
  if (piece === '?') return oneOf(() => true)
  if (piece.length === 1 && isPattern(piece)) throw new Error(`the pattern has a stray ${piece}`)
  if (piece.startsWith('[')) return characterSet(piece.slice(1, -1))
  return words(piece.startsWith('{') ? piece.slice(1, -1).split(',') : [piece])
}

/** A test for each part between slashes, in time linear in the pattern. Throws if it is malformed. */
export function compilePattern(pattern: string): ((part: string) => boolean)[] {
  if (pattern.length > PATTERN_LENGTH) throw new Error(`a pattern has at most ${PATTERN_LENGTH} characters`)
  return pattern.split('/').map((part) => {
    const steps = (part.match(/\[[^\]]*\]|\{[^}]*\}|[^*?[\]{}]+|[^]/g) ?? []).map(toStep)
    return (text) => {
      let reached = [true, ...Array<boolean>(text.length).fill(false)]
      for (const step of steps) {
        reached = step(reached, text)
        if (!reached.includes(true)) return false
      }
      return reached[text.length] === true
    }
  })
}
