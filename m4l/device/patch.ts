// Boxes and cords, in the form in which Max saves them.

export type Rect = readonly [x: number, y: number, width: number, height: number]
export type Attributes = Record<string, unknown>

export interface Box {
  id: string
}

export const STORED_ONLY = 1
export const HIDDEN = 2

const ROWS = 24

export class Patch {
  readonly boxes: { box: Attributes }[] = []
  readonly lines: { patchline: Attributes }[] = []
  readonly parameters: Attributes = { inherited_shortname: 1 }

  /** Max wants ids of the form `obj-N`. Boxes that are added first lie in front. */
  box(maxclass: string, inlets: number, outlets: number, attributes: Attributes): Box {
    const index = this.boxes.length
    const id = `obj-${index + 1}`
    const place = [16 + Math.floor(index / ROWS) * 200, 200 + (index % ROWS) * 32, 184, 20]
    this.boxes.push({
      box: {
        id,
        maxclass,
        numinlets: inlets,
        numoutlets: outlets,
        outlettype: Array<string>(outlets).fill(''),
        patching_rect: attributes.presentation_rect ?? place,
        ...attributes,
      },
    })
    return { id }
  }

  object(text: string, inlets: number, outlets: number, attributes: Attributes = {}): Box {
    return this.box('newobj', inlets, outlets, { text, ...attributes })
  }

  /** `route` takes the word off and `routepass` leaves it on. The last outlet has what did not match. */
  router(kind: 'route' | 'routepass', words: readonly (string | number)[]): Box {
    return this.object(`${kind} ${words.join(' ')}`, words.length + 1, words.length + 1)
  }

  /** Whatever leaves that outlet sends `text` to the left inlet of each target. */
  say(from: Box, outlet: number, text: string, ...targets: Box[]): Box {
    const message = this.box('message', 2, 1, { text })
    this.cord(from, outlet, message)
    for (const target of targets) this.cord(message, 0, target)
    return message
  }

  cord(from: Box, outlet: number, to: Box, inlet = 0): void {
    this.lines.push({ patchline: { source: [from.id, outlet], destination: [to.id, inlet] } })
  }

  /** Live finds a stored value by the long name, so a name may never change. */
  parameter(name: string, valueof: Attributes, add: (attributes: Attributes) => Box): Box {
    const box = add({
      saved_attribute_attributes: {
        valueof: { parameter_longname: name, parameter_shortname: name, parameter_modmode: 0, ...valueof },
      },
    })
    this.parameters[box.id] = [name, name, 0]
    return box
  }
}

export function textfile(filename: string): Attributes {
  return { textfile: { filename, flags: 0, embed: 0, autowatch: 1 } }
}
