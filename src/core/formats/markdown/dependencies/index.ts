export type { DependencyStyle } from './add'
export { readDependencies } from './read'
export { renumberText } from './renumber'
export { addDependency, removeDependency, setDependencies } from './write'
