import { refuse } from '../refusal.ts'
import { Cell } from '../tracking.ts'
import type { World } from '../world.ts'
import { LiveObject, list, withMembers } from './object.ts'

const VIEWS = ['Browser', 'Arranger', 'Session', 'Detail', 'Detail/Clip', 'Detail/DeviceChain']

export class Application extends LiveObject {
  readonly hasAudioInterface = new Cell(true)

  constructor(world: World) {
    super(world, 'Application')
  }

  override get alive(): boolean {
    return true
  }

  override get path(): string {
    return 'live_app'
  }

  get view(): ApplicationView {
    return this.part('view', () => new ApplicationView(this.world, 'Application.View'))
  }

  get_major_version = (): number => 12
  get_minor_version = (): number => 4
  get_bugfix_version = (): number => 0
  get_version_string = (): string => '12.4'
  get_document = (): LiveObject => this.world.song
  unplug_audio_interface = (): void => void (this.hasAudioInterface.value = false)
  plug_in_audio_interface = (): void => void (this.hasAudioInterface.value = true)
}

class ApplicationView extends withMembers(
  LiveObject,
  {},
  { focused_document_view: 'Session', browse_mode: 0, hidden: list<string>() },
) {
  available_main_views = (): string[] => VIEWS

  is_view_visible(name: string): boolean {
    return isDocument(name) ? this.focused_document_view === name : !this.hidden.includes(name)
  }

  show_view(name: string): void {
    if (isDocument(name)) this.focused_document_view = name
    else this.hidden = this.hidden.filter((other) => other !== name)
  }

  focus_view(name: string): void {
    this.show_view(name)
  }

  hide_view(name: string): void {
    if (isDocument(name)) this.focused_document_view = name === 'Session' ? 'Arranger' : 'Session'
    else this.hidden = [...this.hidden, name]
  }

  toggle_browse(): void {
    this.browse_mode = 1 - this.browse_mode
  }
}

function isDocument(name: string): boolean {
  if (!VIEWS.includes(name)) refuse(`there is no view called "${name}"`)
  return name === 'Session' || name === 'Arranger'
}
