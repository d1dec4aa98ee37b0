const SUFFIX = '[a-z]{0,2}\\d{0,4}(?:\\.[a-z]?\\d{1,9}[a-z]?){0,4}(?:-(?:T?\\d{1,30}[a-z]?|[a-z]{1,8}\\d{0,4})){0,2}'
const NUMBER = `\\d{1,30}${SUFFIX}`
const USUAL = [
  `T-?${NUMBER}(?:[–~]T?\\d{1,30})?`,
  // After its phase, story or feature: `P1-T01`, `US2-T003`, `004-T001`.
  `(?!T)[a-z]{0,4}\\d{1,4}-T${NUMBER}`,
  `TASK[-_](?:[a-z]{1,8}\\d{0,4}[a-z]?(?:\\.\\d{1,4})?[-_])?${NUMBER}`,
  `(?:Task|Tarea|Tarefa|任务|任務|タスク|Задача)\\s?${NUMBER}`,
].join('|')
const OTHER = '[A-Z]{1,6}(?:-[A-Z]{1,6}\\d?)?-?\\d{1,6}[a-z]?(?:\\.\\d+){0,4}|\\d{1,4}(?:\\.\\d{1,4}){1,4}'

const USUAL_ID = new RegExp(`(?:${USUAL})(?![a-z\\d/])`, 'iy')
const OTHER_ID = new RegExp(`(?:${OTHER})(?![\\w/-])`, 'y')

/** Prefixes of things that a checkbox may verify, and that are not tasks. */
const NOT_A_TASK = /^(?:N?FR|NFT|SC|AC|US|UC|TC|CHK|REQ|ADR|INV|OBS|BR|EC|P|Q)(?!\d+-T\d)[-\d]/

export function idAt(text: string, offset: number): string {
  USUAL_ID.lastIndex = offset
  OTHER_ID.lastIndex = offset
  const id = USUAL_ID.exec(text)?.[0] ?? OTHER_ID.exec(text)?.[0] ?? ''
  // In `T001-Create the page`, the word is no suffix.
  return NOT_A_TASK.test(id) ? '' : id.replace(/(?<=\d)-[A-Z][a-z].*/, '')
}

/** `T001` and its kin. Other shapes, such as `API-12` or `2.1`, are also ordinary words, so they need more evidence. */
export function isUsualId(id: string): boolean {
  USUAL_ID.lastIndex = 0
  return USUAL_ID.test(id)
}

/** One row for several tasks, as in `T006-T013` or `Task 13-15`. */
export function isRangeId(id: string): boolean {
  return /^(?!TASK[-_]|[^T]\w*-T)\D+\d+[-–~]T?\d/i.test(id)
}

/** No word is numbered `B001`. */
export function isCounterId(id: string): boolean {
  return /^[A-Z-]+0\d+[a-z]?$/.test(id)
}
