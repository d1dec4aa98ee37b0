import * as z from 'zod'
import type { Files } from '../../core/files/files'
import { ARTIFACT_TYPES, attempt } from '../../core/formats/autospec/artifact'
import { checkYamlSyntax, type Verdict, validateArtifact } from '../../core/formats/autospec/validate'
import { UserError } from '../../core/model/errors'
import { operation } from './define'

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
