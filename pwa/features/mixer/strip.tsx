// One strip of the mixer page.
import type { VNode } from 'preact'
import { state } from '../../state/index.ts'
import { Button } from '../../ui/index.ts'
import { ArmOrFold, named, TrackName, useKept } from '../../widgets/index.ts'
import { Cue, MuteAndSolo, Pan, Sends, Sides, Volume } from './channel.tsx'
import { keepMain, keptStrips, MOST_KEPT, setKept } from './kept.ts'
import { ROW } from './strip-layout.ts'
import { layout, narrow, shownGroup } from './view.ts'

function ViewKeys({ id, close }: { id: number; close(): void }): VNode {
  const kind = state('track', id)?.kind
  const kept = kind === 'main' ? keepMain.value : keptStrips().includes(id)
  const keep = (): void => {
    close()
    if (kind === 'main') keepMain.value = !kept
    else setKept(id, !kept)
  }
  return (
    <>
      <Button
        icon="pin"
        on={kept}
        disabled={!kept && kind !== 'main' && keptStrips().length >= MOST_KEPT}
        onPress={keep}
      >
        Keep in view
      </Button>
      {kind === 'group' && (
        <Button icon="folder" onPress={() => void (close(), (shownGroup.value = id))}>
          Only this group
        </Button>
      )}
    </>
  )
}

/** `index` is its place in the whole mixer, where its meter comes by that. */
export function MixerStrip({ id, index }: { id: number; index?: number }): VNode {
  const header = useKept(state('track', id))
  const strip = useKept(state('strip', id))
  if (!header || !strip) return <div class="strip waiting" />
  const channel = { id, header, strip }
  const { sends, sides, panAndArm, value, first, end } = layout.value
  const classes = ['strip', !panAndArm && 'short', !value && 'cramped', narrow.value && 'narrow']
  return (
    <div class={classes.filter(Boolean).join(' ')} role="group" aria-label={named(header.name)}>
      <TrackName id={id} header={header} more={(close) => <ViewKeys id={id} close={close} />} />
      {sends > 0 && (
        <div class="strip-sends" style={{ height: `${sends * ROW - 3}px` }}>
          <Sends {...{ id, header, first, end }} />
        </div>
      )}
      {panAndArm && (
        <div class="keys strip-pan">
          <Pan {...channel} />
        </div>
      )}
      <Volume {...channel} meter={index ?? 'id'} />
      {strip.cue && !narrow.value ? <Cue {...channel} /> : <MuteAndSolo {...channel} />}
      {panAndArm && (
        <div class="keys">
          <ArmOrFold id={id} header={header} arm={strip.arm} />
        </div>
      )}
      {sides && <Sides {...channel} />}
    </div>
  )
}
