import { BaseEdge, type Edge, type EdgeProps } from '@xyflow/react'
import { memo } from 'react'
import type { EdgeKind } from '../../core/graph'
import type { Light } from './lighting'
import type { Line } from './scene'

export type LineEdge = Edge<{ line: Line; light?: Light; isChosen: boolean }>

/** The kinds differ by their dashes, so that colour is left for the critical path and the selection. */
export const DASHES: Record<EdgeKind, string> = { stated: 'none', structural: '5 4', inferred: '1 4' }

export const STROKES = [
  'border-control',
  'text-muted',
  'border-strong',
  'warning',
  'danger',
  'info',
  'success',
  'accent',
] as const
type Stroke = (typeof STROKES)[number]

const LIT: Record<Light, Stroke> = {
  before: 'info',
  after: 'success',
  selected: 'accent',
  mvp: 'accent',
  unlit: 'border-strong',
}

/** The name of a colour token, a width and dashes. */
export function lookOf({ wires: [{ kind }], isCritical, isInCycle }: Line, light?: Light) {
  const plain = isCritical ? 'warning' : kind === 'stated' ? 'text-muted' : 'border-control'
  const stroke: Stroke = isInCycle ? 'danger' : light ? LIT[light] : plain
  return { stroke, width: isCritical || isInCycle ? 2.2 : 1.4, dashes: DASHES[kind] }
}

function LineView({ data }: EdgeProps<LineEdge>) {
  if (!data) return null
  const look = lookOf(data.line, data.light)
  const stroke = data.isChosen ? 'accent' : look.stroke
  const style = {
    stroke: `var(--${stroke})`,
    strokeWidth: data.isChosen ? 3 : look.width,
    strokeDasharray: look.dashes,
  }
  return (
    <BaseEdge
      path={data.line.path()}
      markerEnd={`url(#arrow-${stroke})`}
      strokeLinecap="round"
      interactionWidth={14}
      style={style}
    />
  )
}

export const LINE_TYPES = { line: memo(LineView) }

export const ARROWHEAD = {
  viewBox: '0 0 8 8',
  refX: 7,
  refY: 4,
  markerWidth: 8,
  markerHeight: 8,
  markerUnits: 'userSpaceOnUse',
  orient: 'auto',
}
export const ARROWHEAD_PATH = 'M0 0L8 4L0 8z'

export function Arrowheads() {
  return (
    <svg className="visually-hidden" aria-hidden>
      <defs>
        {STROKES.map((stroke) => (
          <marker key={stroke} id={`arrow-${stroke}`} {...ARROWHEAD}>
            <path d={ARROWHEAD_PATH} fill={`var(--${stroke})`} />
          </marker>
        ))}
      </defs>
    </svg>
  )
}
