import { ChevronsDownUp, ChevronsUpDown, Download, Flame, Maximize, ZoomIn, ZoomOut } from 'lucide-react'
import type { EdgeKind, Graph } from '../../core/graph'
import { counted } from '../../core/text/counted'
import { Button, IconButton, Menu, MenuItem, Spacer, Toolbar } from '../ui'
import styles from './graph.module.css'
import { DASHES } from './lines'
import { ask, toggle, useView } from './view-state'

export function GraphToolbar({ graph }: { graph: Graph }) {
  const { showsMvp, showsRedundant } = useView()
  return (
    <Toolbar>
      <span className="muted">
        {counted(graph.waves.length, 'wave')} · {graph.ready.length} ready
      </span>
      {graph.mvp.length > 0 && (
        <Button aria-pressed={showsMvp} onClick={() => toggle('showsMvp')}>
          MVP slice
        </Button>
      )}
      <Button aria-pressed={showsRedundant} onClick={() => toggle('showsRedundant')}>
        Redundant edges
      </Button>
      <Spacer />
      <Menu align="end" trigger={<Button icon={Download}>Export</Button>}>
        <MenuItem onSelect={() => ask('export-svg')}>SVG</MenuItem>
        <MenuItem onSelect={() => ask('export-mermaid')}>Mermaid</MenuItem>
      </Menu>
    </Toolbar>
  )
}

/** Floats over the canvas, so that the toolbar keeps to one line beside the inspector. */
export function ViewTools() {
  return (
    <span className={styles.tools}>
      <IconButton icon={ChevronsUpDown} label="Expand all phases" onClick={() => ask('expand')} />
      <IconButton icon={ChevronsDownUp} label="Collapse all phases" onClick={() => ask('collapse')} />
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => ask('zoom-out')} />
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => ask('zoom-in')} />
      <IconButton icon={Maximize} label="Fit the whole graph" onClick={() => ask('fit')} />
    </span>
  )
}

const KINDS: [EdgeKind, string, string][] = [
  ['stated', 'Stated', 'The file says so'],
  ['structural', 'Structural', 'From the order of phases and tasks'],
  ['inferred', 'Inferred', 'Both tasks write the same file'],
]

export function Legend({ hasSelection }: { hasSelection: boolean }) {
  return (
    <ul className={styles.legend} aria-label="Legend">
      {KINDS.map(([kind, label, meaning]) => (
        <li key={kind} title={meaning}>
          <svg width={18} height={4} aria-hidden>
            <path
              d="M1 2h16"
              stroke="currentColor"
              strokeWidth={1.5}
              strokeLinecap="round"
              strokeDasharray={DASHES[kind]}
            />
          </svg>
          {label}
        </li>
      ))}
      <li>
        <Flame size={12} color="var(--warning)" aria-hidden />
        Critical path
      </li>
      {hasSelection ? (
        <>
          <li>
            <span className={styles.before} />
            Before it
          </li>
          <li>
            <span className={styles.after} />
            After it
          </li>
        </>
      ) : (
        <li className={styles.tip}>Drag from the dot under a task to one that should wait for it</li>
      )}
    </ul>
  )
}
