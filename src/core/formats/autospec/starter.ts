import { joinPath } from '../../text/paths'
import type { NewFeature, Starter } from '../starter'
import { renderArtifact } from './artifact'

function constitutionOf(name: string, now: Date): string {
  const principle = {
    id: 'PRIN-001',
    name: '[PRINCIPLE_NAME]',
    priority: 'MUST',
    description: '[Describe what MUST always hold]',
  }
  return renderArtifact(
    'constitution',
    { constitution: { project_name: name, version: '1.0.0' }, principles: [principle] },
    now,
  )
}

function specOf({ name, title, description, now }: NewFeature): string {
  const story = {
    id: 'US-001',
    title,
    priority: 'P1',
    as_a: '[Describe who wants it]',
    i_want: description,
    so_that: '[Describe why]',
    independent_test: '[Describe how to try this story alone]',
    // biome-ignore lint/suspicious/noThenProperty: the schema's own key
    acceptance_scenarios: [{ given: '[initial state]', when: '[action]', then: '[expected outcome]' }],
  }
  const body = {
    feature: { branch: name, created: now.toISOString().slice(0, 10), status: 'Draft', input: description },
    user_stories: [story],
    requirements: { functional: [{ id: 'FR-001', description: 'The system MUST [specific capability]' }] },
  }
  return renderArtifact('spec', body, now)
}

function planOf({ name, description, now }: NewFeature, specFile: string): string {
  const body = {
    plan: { branch: name, created: now.toISOString().slice(0, 10), spec_path: specFile },
    summary: description,
    technical_context: { language: '[e.g., TypeScript 5]', testing: '[e.g., Vitest]' },
    project_structure: {
      source_code: [{ path: '[e.g., the path of a new file]', description: '[Describe what it does]' }],
    },
  }
  return renderArtifact('plan', body, now)
}

export const starter: Starter = {
  home: '.autospec',
  projectFiles: (name, now) => ({ '.autospec/memory/constitution.yaml': constitutionOf(name, now) }),
  newFeature(_files, feature) {
    const path = joinPath(feature.root, feature.name)
    const specFile = joinPath(path, 'spec.yaml')
    const creations = [
      { file: specFile, create: specOf(feature) },
      { file: joinPath(path, 'plan.yaml'), create: planOf(feature, specFile) },
    ]
    return { path, creations }
  },
}
