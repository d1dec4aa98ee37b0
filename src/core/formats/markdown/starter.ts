import constitution from '../../../../resources/templates/constitution.md?raw'
import plan from '../../../../resources/templates/plan.md?raw'
import spec from '../../../../resources/templates/spec.md?raw'
import type { Files } from '../../files/files'
import { joinPath } from '../../text/paths'
import type { NewFeature, Starter } from '../starter'
import { projectTemplate } from './templates'

export const TEMPLATES = { spec, plan, constitution }

/** Fills the placeholders that Spec Kit's templates use. In one pass, so that a person's text is never filled in turn. */
export function fill(
  template: string,
  { name, title, description, now }: Pick<NewFeature, 'name' | 'title' | 'description' | 'now'>,
): string {
  const values: Record<string, string> = {
    '[FEATURE NAME]': title,
    '[FEATURE]': title,
    '[PROJECT NAME]': title,
    '[###-feature-name]': name,
    '[###-feature]': name,
    '[DATE]': now.toISOString().slice(0, 10),
    '[link]': '[spec.md](spec.md)',
    $ARGUMENTS: description,
  }
  return template.replace(/\[[\w #-]+\]|\$ARGUMENTS/g, (placeholder) => values[placeholder] ?? placeholder)
}

export function constitutionOf(title: string, now: Date): string {
  return fill(constitution, { name: '', title, description: '', now })
}

/** A numbered folder with `spec.md` and `plan.md`, from the project's templates or ours. */
export function newMarkdownFeature(files: Files, feature: NewFeature): ReturnType<Starter['newFeature']> {
  const path = joinPath(feature.root, feature.name)
  const creations = (['spec', 'plan'] as const).map((kind) => ({
    file: joinPath(path, `${kind}.md`),
    create: fill(projectTemplate(files, feature.project, `${kind}-template.md`) ?? TEMPLATES[kind], feature),
  }))
  return { path, creations }
}
