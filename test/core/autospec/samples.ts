import { filesOf } from '../../../src/core/files/draft'
import { autospec } from '../../../src/core/formats/autospec'

export const FOLDER = 'specs/001-notes'
export const SPEC_FILE = `${FOLDER}/spec.yaml`
export const TASKS_FILE = `${FOLDER}/tasks.yaml`

export const SPEC = `feature:
  branch: "001-notes"
  created: "2026-01-05"
  status: "Draft"

user_stories:
  - id: "US-001"
    title: "Keep a note"
    priority: "P1"
    as_a: "writer"
    i_want: "to save a note"
    so_that: "I find it again"
    acceptance_scenarios:
      - given: "an empty notebook"
        when: "I save"
        then: "the note is listed"

requirements:
  functional:
    - id: "FR-001"
      description: "MUST store notes"

    - id: "FR-002"
      description: "MUST export notes [NEEDS CLARIFICATION: in which format?]"

success_criteria:
  measurable_outcomes:
    - id: "SC-001"
      description: "Saving is quick"
      target: "under 1 s"
`

export const PLAN = `plan:
  branch: "001-notes"
  spec_path: "specs/001-notes/spec.yaml"
summary: "A store and a list."
technical_context:
  language: "Go"
project_structure:
  new_files:
    - path: "store.go"
      purpose: "Keeps notes"
implementation_phases:
  - phase: 1
    name: "Store"
    deliverables:
      - "A note store"
data_model:
  entities:
    - name: "Note"
api_contracts:
  endpoints:
    - method: "POST"
      path: "/notes"
`

export const TASKS = `# Notes
tasks:
  branch: "001-notes"

summary:
  total_tasks: 3
  total_phases: 2
  parallel_opportunities: 1

phases:
  - number: 1
    title: "Setup"
    tasks:
      - id: "T001"
        title: "Start the module"
        status: "Completed" # on Monday
        type: "setup"
        owner: platform
        parallel: false
        story_id: null
        file_path: "go.mod"
        dependencies: []

  - number: 2
    title: "Keep a note"
    story_reference: "US-001"
    tasks:
      - id: "T002"
        title: "Store notes for FR-001"
        status: "Completed"
        type: "implementation"
        parallel: true
        story_id: "US-001"
        file_path: "store.go"
        dependencies: ["T001"]
        acceptance_criteria:
          - "A note survives a restart"

      - id: "T003"
        title: "List what T002 stored"
        status: "Pending"
        type: "implementation"
        parallel: false
        story_id: "US-001"
        file_path: "list.go"
        dependencies: ["T001", "T002"]

dependencies:
  user_story_order:
    - story_id: "US-002"
      depends_on: ["US-001"]
  phase_order:
    - phase: 1
      blocks: [2]

parallel_execution:
  - phase: 2
    parallel_groups:
      - tasks: ["T002", "T003"]
`

export const CHECKLIST = `checklist:
  feature: "Notes"
  branch: "001-notes"
  domain: "ux"

categories:
  - name: "Completeness"
    items:
      - id: "CHK001"
        description: "Is saving specified?"
        quality_dimension: "completeness"
        spec_reference: "FR-001"
        status: "pass"
        notes: ""

      - id: "CHK002"
        description: "Is an empty notebook described?"
        quality_dimension: "edge_cases"
        spec_reference: null
        status: "pass"
        notes: ""

  - name: "Clarity"
    items:
      - id: "CHK003"
        description: "Is quick given a number? [Ambiguity]"
        status: "pending"
        notes: ""

summary:
  total_items: 3
  passed: 2
  failed: 0
  pending: 1
  pass_rate: "67%"
`

const LOCATION = { path: FOLDER, name: '001-notes', format: 'autospec', project: '.' } as const

/** A feature in memory. `change` takes a function from the feature's tasks and phases to a change. */
export function featureOf(texts = {}) {
  const files = filesOf({ [SPEC_FILE]: SPEC, [TASKS_FILE]: TASKS, ...texts })
  const read = () => autospec.read(files, LOCATION)
  const change = (describe) => {
    const feature = read()
    files.apply(autospec.edit(files, feature, describe(feature), new Date('2026-02-03T04:05:06.789Z')))
  }
  const setStatus = (index, status, reason?) =>
    change(({ tasks }) => ({ kind: 'set-status', task: tasks[index], status, reason }))
  return { files, read, change, setStatus, tasks: () => files.read(TASKS_FILE), spec: () => files.read(SPEC_FILE) }
}
