// The part of [v8ui]'s globals that the panel uses.

declare const mgraphics: {
  relative_coords: number
  autofill: number
  init(): void
  redraw(): void
  set_source_rgba(red: number, green: number, blue: number, alpha: number): void
  rectangle(x: number, y: number, width: number, height: number): void
  fill(): void
  select_font_face(name: string): void
  set_font_size(size: number): void
  move_to(x: number, y: number): void
  show_text(text: string): void
  text_measure(text: string): [width: number, height: number]
}

declare class Task {
  constructor(run: () => void)
  schedule(ms: number): void
  cancel(): void
  freepeer(): void
}

declare const max: { launchbrowser(url: string): void }
declare function outlet(index: number, atoms: (string | number)[]): void
