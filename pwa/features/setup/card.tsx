import type { ComponentChildren, VNode } from 'preact'

export function Card({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  )
}

/** A name over a line of detail, with buttons beside them. */
export function Entry(props: { name: string; detail: string; children?: ComponentChildren }): VNode {
  return (
    <div class="row setup-entry">
      <div class="grow">
        <div class="clamp">{props.name}</div>
        <small class="clamp">{props.detail}</small>
      </div>
      {props.children}
    </div>
  )
}
