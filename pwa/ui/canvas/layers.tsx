// Moving parts that are painted, not laid out. Moving an element or changing its text makes the browser
// go over the whole page, which ten fingers and 24 meters cannot afford in every frame.
import { effect } from '@preact/signals'
import { createContext, type ComponentChildren, type RefObject, type VNode } from 'preact'
import { useContext, useLayoutEffect, useMemo, useRef } from 'preact/hooks'
import { Painter, type Paint } from './painter.ts'

/** Bars are large and need no fine pixels. Text is small and does. */
type Layer = 'bars' | 'text'

const Painters = createContext<Record<Layer, Painter> | null>(null)

/** It belongs in a positioned element that moves with its children, which must let it show through. */
export function CanvasLayers({ children }: { children: ComponentChildren }): VNode {
  const painters = useMemo(
    () => ({ bars: new Painter(1), text: new Painter(Math.ceil(devicePixelRatio)) }),
    [],
  )
  // Its children may have moved with no change of size, as when a control is dragged.
  useLayoutEffect(() => Object.values(painters).forEach((painter) => painter.moved()))
  return (
    <Painters.Provider value={painters}>
      {Object.entries(painters).map(([layer, { canvas }]) => (
        <canvas
          key={layer}
          ref={canvas}
          class={`canvas-layer ${layer}`}
          width={0}
          height={0}
          aria-hidden="true"
        />
      ))}
      {children}
    </Painters.Provider>
  )
}

/** Gives the ref for an element that the canvas paints beneath. `read` subscribes, and returns the painting. */
export function usePainting(
  layer: Layer,
  read: () => Paint,
  inputs: unknown[],
): RefObject<HTMLDivElement | null> {
  const painter = useContext(Painters)![layer]
  const ref = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const element = ref.current!
    const stop = effect(() => painter.set(element, read()))
    return () => {
      stop()
      painter.remove(element)
    }
  }, inputs)
  useLayoutEffect(() => painter.moved())
  return ref
}
