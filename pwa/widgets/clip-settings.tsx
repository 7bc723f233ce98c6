// How a clip launches, loops and, for audio, sounds.
import type { VNode } from 'preact'
import type { ClipSettings } from '../../protocol/table.ts'
import { can, gate, send, state, useWatch } from '../state/index.ts'
import { Field, openSheet, Switch } from '../ui/index.ts'
import { CommandButton } from './command-button.tsx'
import { LAUNCH_GRIDS, ListKey } from './list-key.tsx'
import { named } from './names.tsx'
import { SettingFader } from './setting-fader.tsx'

const MODES = ['Trigger', 'Gate', 'Toggle', 'Repeat']
const WARP_MODES = ['Beats', 'Tones', 'Texture', 'Re-Pitch', 'Complex', 'REX', 'Complex Pro']

interface StepperProps {
  label: string
  text: string
  /** The small step and the large one. */
  steps: [number, number]
  onStep(by: number): void
}

function Stepper({ label, text, steps: [small, large], onStep }: StepperProps): VNode {
  const key = (icon: 'previous' | 'minus' | 'plus' | 'next', word: string, by: number): VNode => (
    <CommandButton icon={icon} label={`${label}: ${word}`} needs="clipSet" onPress={() => onStep(by)} />
  )
  return (
    <Field label={label}>
      <div class="row stepper">
        {key('previous', 'much less', -large)}
        {key('minus', 'less', -small)}
        <b>{text}</b>
        {key('plus', 'more', small)}
        {key('next', 'much more', large)}
      </div>
    </Field>
  )
}

function Settings({ id }: { id: number }): VNode {
  useWatch({ topic: 'clip', id })
  const clip = state('clip', id)
  if (!clip) return <small>That clip is not there.</small>
  const { audio, signature, looping, loopStart, loopEnd } = clip
  const set = (settings: Partial<ClipSettings>): void => send('clipSet', id, settings)
  const inSeconds = audio && !audio.warping
  const count = 4 / signature[1]
  const bar = signature[0] * count
  const steps: StepperProps['steps'] = inSeconds ? [0.1, 1] : [count, bar]
  const time = (beats: number, from = 1): string =>
    inSeconds
      ? `${beats.toFixed(1)} s`
      : `${Math.floor(beats / bar + 1e-6) + from}.${Math.floor((((beats % bar) + bar) % bar) / count + 1e-6) + from}`
  const marker = (label: string, name: 'start' | 'end'): VNode => (
    <Stepper
      {...{ label, steps }}
      text={time(clip[name])}
      onStep={(by) => set({ [name]: Math.max(0, clip[name] + by) })}
    />
  )
  const toggle = (label: string, name: 'looping' | 'legato' | 'off' | 'warping', on: boolean): VNode => (
    <Switch {...{ label, on }} {...gate('clipSet')} onChange={(to) => set({ [name]: to })} />
  )
  const moveLoop = (by: number): void =>
    set({ loopStart: Math.max(0, loopStart + by), loopEnd: loopEnd + Math.max(-loopStart, by) })
  return (
    <>
      <div class="row even">
        <ListKey
          label="Launch mode"
          choices={MODES}
          chosen={clip.launchMode}
          needs="clipSet"
          onPick={(launchMode) => set({ launchMode })}
        />
        <ListKey
          label="Quantization"
          choices={['Global', ...LAUNCH_GRIDS]}
          chosen={clip.quantization}
          needs="clipSet"
          onPick={(quantization) => set({ quantization })}
        />
      </div>
      {toggle('Loop', 'looping', looping)}
      {looping && <Stepper label="Loop start" steps={steps} text={time(loopStart)} onStep={moveLoop} />}
      {looping && (
        <Stepper
          label="Loop length"
          steps={steps}
          text={time(loopEnd - loopStart, 0)}
          onStep={(by) => set({ loopEnd: loopEnd + by })}
        />
      )}
      {marker('Start', 'start')}
      {marker('End', 'end')}
      {toggle('Legato', 'legato', clip.legato)}
      {toggle('Deactivated', 'off', clip.off)}
      {audio && (
        <>
          <SettingFader
            name="Gain"
            value={audio.gain}
            disabled={!can('clipSet')}
            text={(_, moving) => (moving ? '…' : audio.gainText)}
            save={(gain) => set({ gain })}
          />
          <Stepper
            label="Pitch"
            steps={[1, 12]}
            text={`${audio.pitch} st`}
            onStep={(by) => set({ pitch: Math.max(-48, Math.min(48, audio.pitch + by)) })}
          />
          {toggle('Warp', 'warping', audio.warping)}
          {audio.warping && (
            <ListKey
              label="Warp mode"
              choices={audio.warpModes.map((mode) => WARP_MODES[mode] ?? `${mode}`)}
              chosen={audio.warpModes.indexOf(audio.warpMode)}
              needs="clipSet"
              onPick={(i) => set({ warpMode: audio.warpModes[i] })}
            />
          )}
        </>
      )}
    </>
  )
}

export function openClipSettings(id: number): void {
  openSheet(
    () => `Settings of ${named(state('clip', id)?.name)}`,
    () => <Settings id={id} />,
  )
}
