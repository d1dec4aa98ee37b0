import type { PlannedFile } from '../../../model/plan'

type Change = PlannedFile['change']

const any = (words: string) =>
  words
    .trim()
    .split(/\s*,\s*/)
    .join('|')
/** Whole words, in scripts with and without spaces. */
const word = (words: string) => `(?<![a-zà-ÿа-яё])(?:${any(words)})(?![a-zà-ÿа-яё])`

const MARKS: [Change, string][] = [
  [
    'context',
    `unchanged, untouched, existing, exists, no changes?, keep, kept, reused?, read-only, reference, deferred,
    existentes?, sin cambios, sem alterações, inalterado, без изменений, существующий, 现有, 現有, 已有, 不变, 不變, 既存`,
  ],
  ['create', 'new file, new, created?, add, added, nuev[oa], nov[oa], crear, criar, новый, 新增, 新建, 新規, 新文件'],
  [
    'modify',
    `modify, modified, mod, updated?, changed?, edit, edited, extend, extended, refactor, rewrite, se modifica,
    se reescribe, modificar, modificad[oa], extender, alterar, alterad[oa], измен[её]н, изменить, 修改, 更新, 扩展,
    擴充, 重构, 変更, 修正`,
  ],
  ['delete', 'deleted?, removed?, se elimina, eliminar, remover, удал[её]н, удалить, 删除, 刪除, 移除, 削除'],
]

const PATTERNS = MARKS.map(([change, words]) => ({
  change,
  /** `[NEW] …`, `New: …`, `… (existing)` */
  delimited: new RegExp(
    `^(?:${any(words)})\\s*(?:$|[:：—–,;]|- |(?=\\())|[[(（【]\\s*(?:${any(words)})\\s*[\\])）】]|[-—–,] (?:${any(words)})$`,
    'iu',
  ),
  /** `NEW pure module` */
  shouted: new RegExp(`^(?:${any(words).toUpperCase()})\\s`, 'u'),
}))

const LEFT_ALONE = new RegExp(
  word(`unchanged, untouched, no changes?, not (?:modified|changed|touched), do not (?:touch|modify|change), as[- ]is,
    for (?:reference|context), (?:reference|context) only, out of scope, future, deferred, no se toca, sin cambios,
    sem alterações, без изменений, не изменяемые, 不变, 不變, 无需修改, 無需修改, 无变更, 変更なし`),
  'iu',
)
const EXISTS = new RegExp(
  `(?:^|[(（])${word('existing, already, existentes?, существующ[а-я]+, 现有, 現有, 既存')}`,
  'iu',
)

const CREATES = `create[sd]?, implement(?:s|ed)?, write, define[sd]?, build, generate, introduces?, scaffold, new,
  set up, initiali[sz]e, crear, criar, implementar, nuev[oa]s?, nov[oa]s?, создать, реализовать, новы[йе], 创建, 新建,
  建立, 实现, 實作, 作成, 実装`
const MODIFIES = `adds?, added, updates?, updated, modify, modified, modifications?, extends?, changed?, edit, refactor,
  replace, rename, register, wire, configure, remove, move, insert, bump, gains, agregar, añadir, adicionar, modificar,
  extender, actualizar, atualizar, altera, agrega, 变为, 改为, 改為, registrar, добавить, обновить, заменить, замена, изменяемые, 添加, 新增, 修改, 更新,
  扩展, 擴充, 追加, 変更`
const VERB = new RegExp(`(${word(CREATES)})|${word(MODIFIES)}`, 'iu')

/** What the first verb of making or changing in these words asks for. */
export function changeByVerb(text: string): Change {
  const verb = VERB.exec(text)
  if (!verb) return 'unmarked'
  return verb[1] ? 'create' : 'modify'
}

export function isLeftAlone(text: string): boolean {
  return LEFT_ALONE.test(text)
}

function tidy(note: string): string {
  const trimmed = note.replace(/^[\s:：—–,;-]+/, '').trim()
  return /^\([^()]*\)$|^（[^（）]*）$/.test(trimmed) ? trimmed.slice(1, -1) : trimmed
}

/** Takes a mark such as `[NEW]` off the words beside a file. Without one, the words themselves may tell. */
export function readMark(words: string): Pick<PlannedFile, 'change' | 'note' | 'isMarked'> {
  const note = tidy(words)
  for (const { change, delimited, shouted } of PATTERNS) {
    const mark = delimited.exec(note) ?? shouted.exec(note)
    if (!mark) continue
    const rest = tidy(note.slice(0, mark.index) + note.slice(mark.index + mark[0].length))
    const isChangedAnyway = change === 'context' && !isLeftAlone(rest) && changeByVerb(rest) === 'modify'
    return { change: isChangedAnyway ? 'modify' : change, note: rest, isMarked: true }
  }
  const [done, gained] = /^(?:extended|updated|modified|enhanced) (?:(with)|to) /i.exec(note) ?? []
  if (done) return { change: 'modify', note: (gained ? 'Add ' : '') + note.slice(done.length) }
  const [fresh] = /^new (?:file|module) for /i.exec(note) ?? []
  if (fresh) return { change: 'create', note: note.slice(fresh.length) }
  const opensWithVerb = VERB.exec(note)?.index === 0
  if (opensWithVerb) return { change: changeByVerb(note), note }
  if (isLeftAlone(note)) return { change: 'context', note }
  if (EXISTS.test(note)) return { change: changeByVerb(note) === 'unmarked' ? 'context' : 'modify', note }
  return { change: 'unmarked', note }
}
