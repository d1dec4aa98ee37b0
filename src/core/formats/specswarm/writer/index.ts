// SpecSwarm's list has Spec Kit's layout.
export { writer } from '../../speckit/writer'
