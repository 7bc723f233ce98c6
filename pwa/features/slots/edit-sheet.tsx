// All that can be changed about one slot.
import type { VNode } from 'preact'
import { FORMS, LIMITS, type Slot, type SlotSettings } from '../../../protocol/table.ts'
import { gate, send, state, useWatch } from '../../state/index.ts'
import { Choice, openSheet, Switch, type IconName } from '../../ui/index.ts'
import {
  askColor,
  askControl,
  askFromList,
  askSlot,
  askText,
  CommandButton,
  named,
  offerUndo,
} from '../../widgets/index.ts'
import { TargetSettings } from './target-settings.tsx'

const FORM_WORDS = { auto: 'Auto', upright: 'Upright', across: 'Across', button: 'Button', list: 'List' }

interface Looks {
  name: string
  color: number | null
  own: Pick<SlotSettings, 'name' | 'color'>
}

function NameAndColor({ number, name, color, own }: Looks & { number: number }): VNode {
  const edit = (settings: Partial<SlotSettings>): void => send('slotEdit', number, settings)
  const rename = (): void =>
    askText({ title: 'Own name', value: own.name ?? '', placeholder: name, action: 'Rename' }, (text) =>
      edit({ name: text || null }),
    )
  const restore = (label: string, field: 'name' | 'color'): VNode => (
    <CommandButton
      icon="reset"
      label={label}
      needs="slotEdit"
      unless={own[field] === null && 'This has not been changed'}
      onPress={() => edit({ [field]: null })}
    />
  )
  return (
    <>
      <div class="row">
        <CommandButton
          class="grow"
          icon="edit"
          label={`Rename ${named(name)}`}
          needs="slotEdit"
          onPress={rename}
        >
          {named(name)}
        </CommandButton>
        {restore("Use the parameter's name", 'name')}
      </div>
      <div class="row">
        <CommandButton
          class="grow painted"
          icon="color"
          color={color ?? undefined}
          needs="slotEdit"
          onPress={() => askColor('Own colour', color ?? undefined, (rgb) => edit({ color: rgb }))}
        >
          Colour
        </CommandButton>
        {restore("Use the track's colour", 'color')}
      </div>
    </>
  )
}

function Behaviour({ number, slot }: { number: number; slot: Slot }): VNode {
  const forms = FORMS.filter((form) => form !== 'list' || slot.steps > 2)
  return (
    <>
      <Choice
        label="Shown as"
        value={slot.own.form ?? 'auto'}
        options={forms.map((form) => [form, FORM_WORDS[form]])}
        onChange={(form) => send('slotEdit', number, { form })}
      />
      <TargetSettings slot={number} />
      <Switch
        label="Momentary"
        hint="Springs back when you let go."
        on={slot.own.momentary}
        {...gate('slotEdit')}
        onChange={(on) => send('slotEdit', number, { momentary: on })}
      />
    </>
  )
}

/** `slot` is left out for an action. */
function Actions({
  number,
  name,
  slot,
  close,
}: {
  number: number
  name: string
  slot?: Slot
  close(): void
}): VNode {
  const pairs = state('allPairs') ?? []
  const pages = state('pages') ?? []
  const pad = pairs.find((first) => first === number || first === number - 1)
  const first = pad ?? number
  const home = pages.find(({ controls }) => controls.some(([each]) => each === first))
  const others = pages.filter((page) => page !== home)
  const isSingle = (each: number): boolean =>
    each !== number && !!state('controlNames')?.[each] && !pairs.includes(each) && !pairs.includes(each - 1)
  const partners = home?.controls.map(([each]) => each).filter(isSingle) ?? []
  const action = (
    text: string,
    icon: IconName,
    act: () => void,
    done?: string,
    unless?: string | false,
  ): VNode => (
    <CommandButton
      icon={icon}
      class={icon === 'trash' ? 'danger' : ''}
      needs="slotEdit"
      unless={unless}
      onPress={() => {
        close()
        act()
        if (done) offerUndo(done)
      }}
    >
      {text}
    </CommandButton>
  )
  const swap = (): void =>
    askSlot(pad ? 'Move the pad to' : `Swap slot ${number} with`, (other) => {
      if (other === first) return
      send(pad ? 'padMove' : 'slotSwap', first, other)
      offerUndo(pad ? 'Moved the pad' : `Swapped slots ${number} and ${other}`)
    })
  const moveToPage = (): void =>
    askFromList(
      `Move ${named(name)} to`,
      others.map((page) => page.name),
      -1,
      (index) => {
        send('slotPlace', first, { page: others[index]!.id })
        offerUndo(`${named(name)} is on ${others[index]!.name}`)
      },
    )
  const joining = home?.plain
    ? action(
        'Join with the next',
        'pad',
        () => send('slotJoin', number, number + 1),
        undefined,
        !(number < LIMITS.slots && isSingle(number + 1)) &&
          'The next slot must be mapped, and not part of a pad',
      )
    : action(
        'Make an X-Y pad',
        'pad',
        () => askControl('Which moves up and down?', partners, (up) => send('slotJoin', number, up)),
        undefined,
        partners.length === 0 && 'Put a second parameter on this page first',
      )
  return (
    <div class="tiles slot-actions">
      {home?.plain
        ? action('Swap or move', 'swap', swap)
        : action(
            'Move to a page',
            'page',
            moveToPage,
            undefined,
            others.length === 0 && 'There is no other page',
          )}
      {slot &&
        (pad ? action('Split the pad', 'pad', () => send('slotSplit', pad), 'Split the pad') : joining)}
      {slot &&
        action(
          "Map Live's selection",
          'map',
          () => send('slotMap', number, 0),
          `Slot ${number} is mapped anew`,
        )}
      {slot &&
        number <= LIMITS.slots &&
        action(
          'Select its track',
          'strip',
          () => send('slotShowTrack', number),
          undefined,
          slot.status !== 'mapped' && 'Its parameter is missing',
        )}
      {action(
        slot ? 'Unmap' : 'Remove',
        'trash',
        () => send('slotRemove', number),
        `${slot ? 'Unmapped' : 'Removed'} ${named(name)}`,
      )}
    </div>
  )
}

function SlotSheet({ number, close }: { number: number; close(): void }): VNode {
  useWatch({ topic: 'slots', window: [number, 1] }, { topic: 'actions', slots: [number] }, { topic: 'pages' })
  const slot = state('slot', number)
  const shown = slot ?? state('slotAction', number)
  if (!shown) return <small>This slot is empty.</small>
  const place = slot && `${named(slot.track)} · ${slot.device}`
  const gone = place
    ? `Its parameter is gone from ${place}. Click another in Live and map that: these settings stay.`
    : 'What this key played is gone from the set.'
  return (
    <>
      <small class="clamp">{shown.status === 'missing' ? gone : !slot?.targets && place}</small>
      <NameAndColor number={number} {...shown} />
      {slot && <Behaviour number={number} slot={slot} />}
      <Actions {...{ number, slot, close }} name={shown.name} />
    </>
  )
}

export function editSlot(number: number): void {
  openSheet(`Slot ${number}`, (close) => <SlotSheet number={number} close={close} />)
}
