// The small questions that any page may ask.
import type { VNode } from 'preact'
import { LIMITS } from '../../protocol/table.ts'
import { Button, openSheet } from '../ui/index.ts'

interface TextQuestion {
  title: string
  value?: string
  placeholder?: string
  /** The button's word. */
  action?: string
}

export function TextForm(props: TextQuestion & { onDone(text: string): void }): VNode {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault()
    props.onDone((event.currentTarget as HTMLFormElement).querySelector('input')!.value)
  }
  return (
    <form class="row" onSubmit={submit}>
      <input
        class="grow"
        aria-label={props.title}
        defaultValue={props.value}
        placeholder={props.placeholder}
        maxLength={LIMITS.nameLength}
        autofocus
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="done"
      />
      <button class="button primary">{props.action ?? 'OK'}</button>
    </form>
  )
}

/** Wraps an answer so that the sheet closes first. */
const closing =
  <Args extends unknown[]>(close: () => void, then: (...args: Args) => void) =>
  (...args: Args): void => {
    close()
    then(...args)
  }

export function askText(question: TextQuestion, onDone: (text: string) => void): void {
  openSheet(question.title, (close) => <TextForm {...question} onDone={closing(close, onDone)} />)
}

/** Asks before something is removed. `action` is the verb on the button. */
export function askToConfirm(title: string, action: string, onConfirm: () => void): void {
  openSheet(title, (close) => (
    <div class="row even">
      <Button onPress={close}>Cancel</Button>
      <Button class="danger" onPress={closing(close, onConfirm)}>
        {action}
      </Button>
    </div>
  ))
}

/** From Live's own palette, so that a clip or track takes exactly the colour that was tapped. */
const SWATCHES = Object.entries({
  Red: 0xff3636,
  Orange: 0xf66c03,
  Amber: 0xffa529,
  Yellow: 0xfff034,
  Lime: 0xbffb00,
  Green: 0x3dc300,
  Mint: 0x25ffa8,
  Teal: 0x00bfaf,
  Cyan: 0x19e9ff,
  Sky: 0x10a4ee,
  Blue: 0x5480e4,
  Violet: 0x886ce4,
  Orchid: 0xd86ce4,
  Magenta: 0xff39d4,
  Pink: 0xff94a6,
  Brown: 0x99724b,
  Grey: 0xa9a9a9,
  White: 0xffffff,
})

export function Swatches({ value, onPick }: { value?: number | null; onPick(rgb: number): void }): VNode {
  return (
    <div class="swatches" role="group" aria-label="Colour">
      {SWATCHES.map(([name, rgb]) => (
        <Button
          key={rgb}
          label={name}
          color={rgb}
          on={rgb === value}
          icon={rgb === value ? 'check' : undefined}
          onPress={() => onPick(rgb)}
        />
      ))}
    </div>
  )
}

export function askColor(title: string, value: number | undefined, onPick: (rgb: number) => void): void {
  openSheet(title, (close) => <Swatches value={value} onPick={closing(close, onPick)} />)
}

export function askFromList(
  title: string,
  items: string[],
  now: number,
  onPick: (index: number) => void,
): void {
  openSheet(title, (close) => (
    <div class="tiles">
      {items.map((item, index) => (
        <Button key={index} on={index === now} onPress={closing(close, () => onPick(index))}>
          {item}
        </Button>
      ))}
    </div>
  ))
}
