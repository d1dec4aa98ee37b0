export { cited, gaps, generate, resolveGap } from './analyse'
export {
  addCategory,
  addItem,
  check,
  editItem,
  moveCategory,
  moveItem,
  removeCategory,
  removeItem,
  renameCategory,
} from './edit'
export { gate, list, read } from './read'
