export { citedBy } from '../../checklists/citations'
export { adviser } from './gaps/advice'
export { closeGap } from './gaps/resolve'
export { generateChecklist } from './generate'
