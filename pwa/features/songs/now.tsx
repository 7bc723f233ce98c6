// Now and next, large enough for a player across the stage.
import type { VNode } from 'preact'
import { mayUse, send, state } from '../../state/index.ts'
import { clamp, Icon } from '../../ui/index.ts'
import { breakable, CommandButton, named } from '../../widgets/index.ts'
import { clock, titleOf } from './words.ts'

function Progress(): VNode {
  const [played = 0, length = 0] = state('songProgress') ?? []
  const share = length > 0 ? clamp(played / length) : 0
  return (
    <div class="song-time">
      <div
        class="song-progress"
        role="progressbar"
        aria-label="Progress of the song"
        aria-valuenow={Math.round(share * 100)}
      >
        <i style={{ transform: `scaleX(${share})` }} />
      </div>
      <b role="timer" aria-label={length > 0 ? 'Time left' : 'Time played'}>
        {length > 0 ? `−${clock(length - played)}` : clock(played)}
      </b>
    </div>
  )
}

function Sections({ song }: { song: number }): VNode {
  const { section, queued } = state('songsNow') ?? {}
  return (
    <div class="song-sections scrolls">
      {mayUse('transport') &&
        state('song', song)?.sections.map(({ id, name }) => (
          <CommandButton
            key={id}
            class={id === queued ? 'queued' : ''}
            label={`Go to ${named(name)}`}
            on={id === section}
            needs="songPlay"
            onPress={() => send('songPlay', id)}
          >
            {named(name)}
          </CommandButton>
        ))}
    </div>
  )
}

/** While a song plays it does nothing until another is queued, so that a second tap cannot skip one. */
function PlayKey(): VNode {
  const { song = 0, next = 0, queued = 0, playing } = state('songsNow') ?? {}
  const target = queued && queued === next ? queued : playing ? 0 : song || next
  const text = target ? `${playing ? 'Go to' : 'Play'} ${titleOf(target)}` : playing ? 'Playing' : 'Play'
  return (
    <CommandButton
      icon={playing && target ? 'next' : 'play'}
      class="song-play"
      needs="songPlay"
      unless={!target && 'Tap a song to queue it'}
      onPress={() => send('songPlay', target)}
    >
      {text}
    </CommandButton>
  )
}

function LoopKey(): VNode {
  const on = typeof state('songsRunning')?.looping === 'string'
  return (
    <CommandButton
      icon="loop"
      label="Loop the section"
      on={on}
      needs="sectionLoop"
      unless={!on && !state('songsNow')?.song && 'The playhead is not in a song'}
      onPress={() => send('sectionLoop', !on)}
    >
      Loop
    </CommandButton>
  )
}

export function Now(): VNode {
  const { song: id = 0, section: sectionId, next = 0, queued, playing } = state('songsNow') ?? {}
  const song = state('song', id)
  const section = song?.sections.find((each) => each.id === sectionId)
  const stops = state('songsRunning')?.following && (song?.stops || !next)
  const title = titleOf(id) || (playing ? 'Between songs' : 'Ready')
  return (
    <section class="song-now" aria-label="Now and next">
      <div class={title.length > 18 ? 'song-title long' : 'song-title'}>
        <h2>{playing ? 'Now' : 'Stopped'}</h2>
        <strong class="clamp">{breakable(title)}</strong>
        <p class="ellipsis">
          {section && <b>{named(section.name)}</b>}
          {[section?.note, song?.note].filter(Boolean).join(' · ')}
        </p>
      </div>
      <Progress />
      <Sections song={id} />
      <div class="song-next">
        <h2>
          {song && stops && <Icon name="stop" />}
          {song && stops ? 'Stop, then' : next && next === queued ? 'Queued' : 'Next'}
        </h2>
        <p class="ellipsis">
          <b>{titleOf(next) || 'End of the show'}</b>
          {state('song', next)?.note}
        </p>
      </div>
      {mayUse('transport') && (
        <div class="row song-keys">
          <PlayKey />
          {state('songList')?.source === 'cues' && <LoopKey />}
        </div>
      )}
    </section>
  )
}
