// The tablet's tilt, in degrees along the screen's own axes, however it is held.

export type Lean = [right: number, away: number]

const RADIANS = Math.PI / 180

/**
 * From gravity, not from the angles as they come: those jump by 180 degrees as the tablet passes
 * upright. `turned` is the screen's rotation from its natural position.
 */
export function leanOf(beta: number, gamma: number, turned: number): Lean {
  const [b, g, t] = [beta * RADIANS, gamma * RADIANS, turned * RADIANS]
  const [x, y, z] = [Math.cos(b) * Math.sin(g), -Math.sin(b), Math.cos(b) * Math.cos(g)]
  const right = x * Math.cos(t) - y * Math.sin(t)
  const away = x * Math.sin(t) + y * Math.cos(t)
  return [Math.atan2(right, Math.hypot(away, z)) / RADIANS, Math.atan2(away, z) / RADIANS]
}

/** The short way round from one angle to another. */
export const turnBetween = (from: number, to: number): number => ((to - from + 540) % 360) - 180

/** Returns the way to stop listening. */
export function onLean(listener: (lean: Lean) => void): () => void {
  const listen = ({ beta, gamma }: DeviceOrientationEvent): void => {
    // An iPad's `screen.orientation` counts from landscape while its sensors count from portrait.
    const turned = typeof orientation === 'number' ? orientation : (screen.orientation?.angle ?? 0)
    if (beta !== null && gamma !== null) listener(leanOf(beta, gamma, turned))
  }
  addEventListener('deviceorientation', listen)
  return () => removeEventListener('deviceorientation', listen)
}

type Permissible = { requestPermission?(): Promise<string> }

export const asksPermission = (): boolean =>
  'DeviceOrientationEvent' in window && !!(DeviceOrientationEvent as Permissible).requestPermission

/** Must be called from a tap. */
export async function requestSensors(): Promise<boolean> {
  try {
    return (await (DeviceOrientationEvent as Permissible).requestPermission?.()) === 'granted'
  } catch {
    return false
  }
}
