import type { Member } from '../models/member.js'

/** Within one neighbourhood the earth is flat enough. */
export function metresBetween(a: Member['home'], b: Member['home']): number {
  return 111_320 * Math.hypot(a.lat - b.lat, (a.lon - b.lon) * Math.cos((a.lat * Math.PI) / 180))
}
