import * as z from 'zod'
import type { Files } from '../../core/files/files'
import { ARTIFACT_TYPES, attempt } from '../../core/formats/autospec/artifact'
import { checkYamlSyntax, type Verdict, validateArtifact } from '../../core/formats/autospec/validate'
import { unreadable } from '../../core/formats/markdown/tasks/problems'
import { availableDocuments, documentFor, folderOf, STAGES } from '../../core/formats/prerequisites'
import { UserError } from '../../core/model/errors'
import { locateRepository } from '../git/locate'
import { dryRun, featureInput, operation } from './define'

const fileInput = z.object({ file: z.string().describe('The path of a YAML file') })

/** A file that cannot be read as text is invalid. One that is not there is a wrong argument. */
function readText(files: Files, file: string) {
  const { value: text, problem } = attempt(file, () => files.read(file))
  if (problem) return problem
  if (text === null) throw new UserError('usage', 'There is no such file.', { file })
  return text
}

export const validate = operation({
  summary: 'Check an autospec YAML file against its schema.',
  input: fileInput.extend({ type: z.enum(ARTIFACT_TYPES).optional().describe('Told from the file if left out') }),
  run({ workspace }, { file, type }): Verdict & { file: string } {
    const text = readText(workspace.files, file)
    if (/\.md$/i.test(file)) {
      const message = 'This is Markdown, and only autospec YAML has a schema. Check it with "specboard lint".'
      return { file, type: type ?? null, valid: false, problems: [unreadable(file, 1, message)] }
    }
    if (typeof text !== 'string') return { file, type: type ?? null, valid: false, problems: [text] }
    return { file, ...validateArtifact(file, text, type) }
  },
})

export const checkSyntax = operation({
  summary: 'Check that a file is well-formed YAML.',
  input: fileInput,
  run({ workspace }, { file }) {
    const text = readText(workspace.files, file)
    const problems = typeof text === 'string' ? checkYamlSyntax(file, text) : [text]
    return { file, valid: problems.length === 0, problems }
  },
})

const HOW_TO_MAKE = {
  spec: 'Write the spec first.',
  plan: 'Write the plan first.',
  tasks: 'Make it with "specboard generate tasks --write".',
}

export const prerequisites = operation({
  summary: "Give the paths of a feature's spec, plan and tasks, and fail if a required one is missing.",
  input: featureInput.extend({
    require: z.array(z.enum(STAGES)).default([]),
    includeTasks: z.boolean().default(false).describe('List the task list among the available documents'),
  }),
  run({ workspace }, input) {
    const feature = workspace.feature(input.feature)
    for (const stage of input.require) {
      const { path, exists } = documentFor(feature, stage)
      if (!exists) throw new UserError('refused', `The file does not exist. ${HOW_TO_MAKE[stage]}`, { file: path })
    }
    return {
      FEATURE_DIR: folderOf(feature),
      FEATURE_SPEC: documentFor(feature, 'spec').path,
      IMPL_PLAN: documentFor(feature, 'plan').path,
      TASKS: documentFor(feature, 'tasks').path,
      AVAILABLE_DOCS: availableDocuments(feature, input.includeTasks),
      IS_GIT_REPO: locateRepository(workspace.root) !== null,
    }
  },
})

export const migrate = operation({
  summary: "Write a feature's Markdown documents as autospec YAML. The originals stay, and no file is overwritten.",
  input: featureInput.extend({ dryRun }),
  async run({ workspace }, input) {
    // Only this operation needs remark.
    const { migrateToYaml } = await import('../../core/formats/autospec/migrate')
    return workspace.change({ label: 'Convert to YAML', dryRun: input.dryRun }, (draft) => {
      const feature = workspace.featureIn(draft, input.feature)
      const migration = migrateToYaml(draft, feature, new Date())
      const guessed = migration.files
        .flatMap(({ from }) => from)
        .find((file) => workspace.files.load(file)?.encoding.guessed)
      if (guessed) {
        const message = "The file's encoding is only a guess. Save it as UTF-8 first. Nothing was written."
        throw new UserError('refused', message, { file: guessed })
      }
      draft.apply(migration.files.map(({ path, content }) => ({ file: path, create: content })))
      return { feature: feature.path, ...migration }
    })
  },
})
