import type { Plan } from '../../model/plan'
import type { Source } from '../../model/source'
import type { Principle, Requirement, Spec } from '../../model/spec'
import type { Kind } from './kinds'
import type { Phrases } from './phrases'

export const MOST_FILES = 3

/** One piece of work, before it has a phase, an ID or dependencies. */
export interface Work {
  key: string
  /** A verb and its object, without the paths. */
  title: string
  kind: Kind
  change: 'create' | 'modify' | 'delete'
  files: string[]
  source: Source
  /** What it is called: its file's, entity's or contract's name. */
  name: string
  /** What the documents say of it directly. */
  said: string[]
  /** The longer passages that describe it. */
  context: string[]
  /** Those of them that are about it alone, so that the IDs in them are its own. */
  cited: string[]
  /** Entities, endpoints and decisions that it takes on and that its title should name. */
  covers: string[]
  serves: Requirement[]
  refs: string[]
  acceptance: string[]
  /** The spec's scenarios that describe it. */
  scenarios: string[]
  gap: string | null
  /** The ID of the story that it serves. */
  story: string | null
  /** Whether the documents name that story beside it. */
  isStated?: boolean
  /** The work whose results it reads. */
  needs: Work[]
  /** For an entry point, the work that it ties together. */
  wires: Work[]
  /** For a test, the work that it is about. */
  tests?: Work
  /** A run of a test, which writes nothing. */
  isRun?: boolean
  /** For a gap, the planned file that comes closest. */
  nearest?: string
  /** The line of the first step of the plan that is about it. */
  plannedAt?: number
}

/** What every stage of planning works from. */
export interface Brief {
  spec: Spec
  plan: Plan
  principles: Principle[]
  phrases: Phrases
  quickstart: string | undefined
  /** How many entries of the documents were left out as template text. */
  unfilled: number
  /** Whether the project already has this file or folder. */
  exists(path: string): boolean
  /** A file of the project, or null where it is missing or is not text. */
  read(path: string): string | null
  /** A planning document's path as a task names it: from the project's root. */
  inProject(file: string): string
}

export function newWork(values: Pick<Work, 'key' | 'title' | 'kind' | 'name' | 'source'> & Partial<Work>): Work {
  const { file, line } = values.source
  const words = { said: [], context: [], cited: [], covers: [], acceptance: [], scenarios: [] }
  const links = { files: [], refs: [], serves: [], needs: [], wires: [] }
  return { ...words, ...links, change: 'create', gap: null, story: null, ...values, source: { file, line } }
}

export function unique<T>(values: readonly T[]): T[] {
  return [...new Set(values)]
}

/** Work that stands for one requirement, which no planned file serves by itself. */
export const isOfRequirement = ({ key }: Work) => key.startsWith('requirement:')

/** A file of several endpoints is needed as soon as one of them is, and grows with the later stories. */
export const hasSeveralEndpoints = ({ kind, covers }: Work) => kind === 'route' && covers.length > 1
