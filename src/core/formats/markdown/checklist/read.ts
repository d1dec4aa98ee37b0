import type { Checklist, ChecklistItem } from '../../../model/checklist'
import { stableKeys } from '../../../model/keys'
import { baseName } from '../../../text/paths'
import { endOf, type Row, readLayout } from './layout'
import { readVerdict } from './notes'
import { readTags, unwrap } from './tags'
import { unreadItems } from './unread'

function readItem(file: string, text: string, row: Row, categoryKey: string): Omit<ChecklistItem, 'key'> {
  const last = row.note.at(-1) ?? row.wordingEnd
  const wording = unwrap(text.slice(row.question.start, row.question.end))
  const rest = row.tags ? unwrap(text.slice(row.tags.end, endOf(row.wordingEnd))) : ''
  // Some rows put their tags before the question mark.
  const endMark = /^[?？.。]$/.test(rest) ? rest : ''
  const remark = !endMark && rest.replace(/^[-–—]\s*/, '')
  return {
    id: row.id,
    question: wording.endsWith(endMark) ? wording : wording + endMark,
    ...readTags(row.tags ? text.slice(row.tags.start, row.tags.end) : ''),
    ...readVerdict(row),
    ...(remark ? { remark } : {}),
    categoryKey,
    file,
    line: row.first.number,
    endLine: last.number,
    text: text.slice(row.first.start, endOf(last)),
  }
}

export function readMarkdownChecklist(file: string, text: string): Checklist {
  const layout = readLayout(text)
  const { title, groups } = layout
  const titles = groups.map(({ heading }) => heading?.content ?? 'Items')
  const categoryKeys = stableKeys(titles.map((title) => ({ id: '', title })))
  const items = groups.flatMap(({ rows }, index) =>
    rows.map((row) => readItem(file, text, row, categoryKeys[index] ?? '')),
  )
  const keys = stableKeys(items.map(({ id, question }) => ({ id, title: question })))
  return {
    file,
    title: title || baseName(file),
    categories: groups.map(({ first }, index) => ({
      key: categoryKeys[index] ?? '',
      title: titles[index] ?? '',
      file,
      line: first.number,
    })),
    items: items.map((item, index) => ({ key: keys[index] ?? '', ...item })),
    problems: unreadItems(file, layout),
  }
}
