export { readDependencies } from './read'
export { renumberText } from './renumber'
