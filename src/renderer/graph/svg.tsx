import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { labelOf } from '../../core/graph/export'
import { phaseName } from '../../core/model/find'
import { isFinished } from '../../core/model/task'
import { STATUS_LABELS } from '../ui'
import { ARROWHEAD, ARROWHEAD_PATH, lookOf, STROKES } from './lines'
import type { Box, Line, Scene } from './scene'

const MARGIN = 24
const PADDING = 8

/** The file must stand alone, so it takes the colours that the window has now. */
const colorOf = (token: string) => getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim()

/** Breaks text into at most `rows` lines, since SVG does not wrap. */
function wrapped(text: string, font: string, width: number, rows: number): string[] {
  const pen = new OffscreenCanvas(1, 1).getContext('2d')
  if (!pen) return [text]
  pen.font = font
  const lines = ['']
  for (const piece of text.match(/[!-~]{1,16} ?|./gu) ?? []) {
    const line = lines.pop() ?? ''
    if (pen.measureText(`${line}${piece}…`).width <= width) lines.push(line + piece)
    else if (lines.length + 1 < rows) lines.push(line, piece)
    else return [...lines, `${line.trimEnd()}…`]
  }
  return lines
}

function BoxPicture({ box }: { box: Box }) {
  const { x, y, width, height } = box.rect
  const shape = { x, y, width, height, rx: 6 }
  const [left, right, room] = [x + PADDING, x + width - PADDING, width - 2 * PADDING]
  if (box.type === 'frame')
    return <rect {...shape} fill="none" stroke={colorOf('border-control')} strokeDasharray="3 3" />
  if (box.type === 'phase') {
    const { phase, tasks } = box.cluster
    return (
      <g>
        <rect {...shape} fill={colorOf('bg-sunken')} stroke={colorOf('border-strong')} />
        <text x={left} y={y + 23} fontSize={13} fontWeight="bold">
          {wrapped(labelOf(phaseName(phase), 160), 'bold 13px sans-serif', room, 1)}
        </text>
        <text x={left} y={y + 42} fill={colorOf('text-muted')}>
          {`${tasks.filter(isFinished).length} of ${tasks.length} done`}
        </text>
      </g>
    )
  }
  const { task, isCritical, isInCycle } = box
  const [first, second] = wrapped(labelOf(task.title, 160), '12px sans-serif', room, 2)
  const stroke = colorOf(isInCycle ? 'danger' : isCritical ? 'warning' : 'border-strong')
  return (
    <g>
      <rect {...shape} fill={colorOf('bg-raised')} stroke={stroke} strokeWidth={isCritical ? 2 : 1} />
      <text x={left} y={y + 17} fontWeight="bold">
        {labelOf(task.id)}
      </text>
      <text x={right} y={y + 17} textAnchor="end" fill={colorOf(`status-${task.status}`)}>
        {STATUS_LABELS[task.status]}
      </text>
      <text x={left} y={y + 34}>
        {first}
      </text>
      <text x={left} y={y + 49}>
        {second}
      </text>
    </g>
  )
}

function LinePicture({ line }: { line: Line }) {
  const { stroke, width, dashes } = lookOf(line)
  return (
    <path
      d={line.path()}
      stroke={colorOf(stroke)}
      strokeWidth={width}
      strokeDasharray={dashes}
      markerEnd={`url(#${stroke})`}
    />
  )
}

function Picture({ title, scene, lines }: { title: string; scene: Scene; lines: Line[] }) {
  const size = { width: scene.width + 2 * MARGIN, height: scene.height + 2 * MARGIN }
  const boxes = (isTask: boolean) =>
    [...scene.boxes.values()]
      .filter(({ type }) => (type === 'task') === isTask)
      .map((box) => <BoxPicture key={box.id} box={box} />)
  return (
    <svg
      {...size}
      viewBox={`${-MARGIN} ${-MARGIN} ${size.width} ${size.height}`}
      fontFamily="sans-serif"
      fontSize={12}
      fill={colorOf('text')}
    >
      <title>{labelOf(title, 200)}</title>
      {STROKES.map((stroke) => (
        <marker key={stroke} id={stroke} {...ARROWHEAD}>
          <path d={ARROWHEAD_PATH} fill={colorOf(stroke)} />
        </marker>
      ))}
      <rect x={-MARGIN} y={-MARGIN} {...size} fill={colorOf('bg')} />
      {boxes(false)}
      <g fill="none" strokeLinecap="round">
        {lines.map((line) => (
          <LinePicture key={line.id} line={line} />
        ))}
      </g>
      {boxes(true)}
    </svg>
  )
}

/** The whole scene as an SVG file of plain shapes and text. */
export function svgOf(title: string, scene: Scene, lines: Line[]): string {
  const holder = document.createElement('div')
  const root = createRoot(holder)
  flushSync(() => root.render(<Picture title={title} scene={scene} lines={lines} />))
  const text = new XMLSerializer().serializeToString(holder.firstChild ?? holder)
  root.unmount()
  return `${text}\n`
}
