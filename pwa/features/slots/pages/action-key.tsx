// An action on a page. Each kind sends the command that its own page would.
import type { VNode } from 'preact'
import { useRef } from 'preact/hooks'
import {
  CLIP_STATE,
  type CommandName,
  type ShownAction,
  type TransportKey,
} from '../../../../protocol/table.ts'
import { can, gate, send, state } from '../../../state/index.ts'
import { Icon, tint, useDrawing, usePress, useSustain, type IconName } from '../../../ui/index.ts'
import { named, StopButton } from '../../../widgets/index.ts'
import { editSlot } from '../later.ts'
import { shownPage } from '../shown-slot.ts'
import { recall } from '../snapshots/fade.tsx'
import { Morph } from '../snapshots/morph.tsx'

interface Behaviour {
  icon?: IconName
  /** Under the name, and for screen readers. */
  word: string
  needs: CommandName
  play(): void
}

const TRANSPORT = {
  play: ['play', 'play'],
  resume: ['play', 'resume'],
  stop: ['stop', 'stop'],
  record: ['record', 'toggleRecord'],
  sessionRecord: ['ring', 'toggleSessionRecord'],
  metronome: ['metronome', 'toggleMetronome'],
  loop: ['loop', 'toggleLoop'],
  tap: ['metronome', 'tapTempo'],
} as const satisfies Record<TransportKey, [IconName, CommandName]>

const SWITCHES = { mute: 'trackMute', solo: 'trackSolo', arm: 'trackArm' } as const

function behaviourOf({ does, id = 0, scene = 0, lit, where }: ShownAction): Behaviour {
  switch (does.kind) {
    case 'clip':
      return {
        icon: 'play',
        word: named(where),
        needs: 'cellLaunch',
        play: () => send('cellLaunch', id, scene),
      }
    case 'scene':
      return { icon: 'play', word: 'Scene', needs: 'sceneFire', play: () => send('sceneFire', id) }
    case 'cue':
      return { icon: 'flag', word: 'Cue', needs: 'cueJump', play: () => send('cueJump', id) }
    case 'stop':
      return { icon: 'stop', word: 'Stop', needs: 'trackStop', play: () => send('trackStop', id) }
    case 'stopAll':
      return { icon: 'stop', word: '', needs: 'stopAll', play: () => send('stopAll') }
    case 'snapshot':
      return {
        icon: 'snapshot',
        word: 'Snapshot',
        needs: 'snapshotRecall',
        play: () => recall(does.snapshot),
      }
    case 'morph':
      return { word: 'Morph', needs: 'morph', play() {} }
    case 'page':
      return { icon: 'page', word: 'Page', needs: 'watch', play: () => void (shownPage.value = does.page) }
    case 'transport': {
      const [icon, needs] = TRANSPORT[does.key]
      return { icon, word: '', needs, play: () => send(needs) }
    }
    default: {
      const needs = SWITCHES[does.kind]
      return {
        word: does.kind[0]!.toUpperCase() + does.kind.slice(1),
        needs,
        play: () => send(needs, id, !lit),
      }
    }
  }
}

const CLIP_LIGHTS: Record<number, string> = {
  [CLIP_STATE.playing]: 'on',
  [CLIP_STATE.triggered]: 'waiting',
  [CLIP_STATE.recording]: 'recording',
}

/** How far a clip has played, or a fade has come. */
function Progress({ share }: { share(): number }): VNode {
  const bar = useRef<HTMLElement>(null)
  useDrawing(() => void (bar.current!.style.transform = `scaleX(${share()})`), [share])
  return <i ref={bar} class="key-progress" />
}

function Key({ slot, action }: { slot: number; action: ShownAction }): VNode {
  const { does, status, id = 0, scene = 0 } = action
  const { icon, word, needs, play } = behaviourOf(action)
  const isClip = does.kind === 'clip'
  const traits = isClip ? state('cellTraits', id, scene) : undefined
  const lit = isClip ? CLIP_LIGHTS[state('cell', id, scene)?.[0] ?? 0] : action.lit
  const absent = { mapped: '', missing: 'Missing', searching: 'Searching' }[status]
  const use = gate(needs, absent && `${named(action.name)} is ${absent.toLowerCase()}`)
  const mend = status === 'missing' && can('slotEdit') && { onRefused: () => editSlot(slot) }
  // A page turn waits for the lift, or the finger would land on the next page.
  const tap = usePress({ ...use, ...mend, instant: does.kind !== 'page' && !absent, onPress: play })
  const hold = useSustain({ ...use, instant: true, onChange: (down) => send('cellPress', id, scene, down) })
  const toggles = does.kind in SWITCHES || does.kind === 'transport'
  const condition = absent.toLowerCase() || (!toggles && (lit === 'on' ? 'playing' : lit))
  const fade = (): number =>
    does.kind === 'snapshot' && state('fade')?.name === does.snapshot ? Math.abs(state('fade')!.progress) : 0
  return (
    <button
      type="button"
      class={`action-key greys does-${does.kind}`}
      style={tint(action.color ?? undefined)}
      data-lit={lit}
      data-absent={absent || traits?.off || undefined}
      aria-label={[`Slot ${slot}`, named(action.name), word, condition].filter(Boolean).join(', ')}
      aria-pressed={toggles ? lit === 'on' : undefined}
      aria-disabled={use.disabled}
      {...(traits?.held ? hold : tap)}
    >
      <span class="clamp">{named(action.name)}</span>{' '}
      <small>
        {icon && <Icon name={icon} />}
        <span class="ellipsis">{absent || word}</span>
      </small>
      {isClip && lit === 'on' && <Progress share={() => (state('progress', id) ?? 0) / 1000} />}
      {does.kind === 'snapshot' && <Progress share={fade} />}
    </button>
  )
}

export function ActionKey({
  slot,
  action,
  upright,
}: {
  slot: number
  action: ShownAction
  upright: boolean
}): VNode {
  const { does, name, status } = action
  const label = `Slot ${slot}, ${named(name)}`
  if (does.kind === 'morph' && status === 'mapped')
    return <Morph names={does.snapshots} {...{ slot, label, upright }} />
  const stops =
    does.kind === 'transport' && does.key === 'stop'
      ? (['stop', 'stopHeld'] as const)
      : does.kind === 'stopAll' && (['stopAll', 'stopAllHeld'] as const)
  if (!stops) return <Key slot={slot} action={action} />
  return (
    <StopButton icon="stop" class="action-stop" label={label} tap={stops[0]} hold={stops[1]}>
      {named(name)}
    </StopButton>
  )
}
