import type { Principle } from '../../../model/spec'
import { passageOf, rootOf } from './sections'

export { readYamlPlan } from './plan'
export { readYamlSpec } from './spec'

export function readYamlConstitution(file: string, text: string): Principle[] {
  return rootOf(file, text)
    .get('principles')
    .items.map((node) => ({
      ...passageOf(node, 'description'),
      title: node.first('name', 'id').wording || node.wording,
    }))
}
