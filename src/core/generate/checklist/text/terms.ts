import { append } from '../../../graph/collect'

const STOP_WORDS = new Set(
  `a an the and or but if then than that this these those of to in on at by for from with within without into as is are
  be been being was were it its their them they there must shall should may can will would not no able system user users
  application app when while where which who what how why does do has have had each every any all per up after before
  under over more less most least only also both such via so out about happen happens handle handles provide provides
  ability option possible allow allows let lets enable enables ensure ensures given use using used way one own other same make get gets take takes once whenever always point able capability automatically
  de la el los las que en un una para con por del se debe deve sistema os do da em um uma com система должна должен
  系统 系統 用户 使用者 必须 必須 应 应当 应该 應 需要 能够 能 可以 的 了 在 和 与 或 并 及 为 是 将 对 时 后 内 中 个 每 不 得
  支持 提供 允许 如何 如果 什么 是否 当 处理 所有 进行 被 会 怎么 发生 超过 最多 至少 以内 之内 不得 不能 自己 通过 接受 最大`.split(
    /\s+/,
  ),
)

function stem(word: string): string {
  if (word.length < 4) return word
  const singular = word.replace(/ies$|ied$/, 'y').replace(/(?<![sui])s$/, '')
  const root = singular.replace(/(?<=.{3})(?:ation|ment|ing|ion|ity|ate|ated|ed|ly|al|er)$/, '')
  return root.replace(/(?<=.{3})e$/, '').replace(/(.)\1$/, '$1')
}

const SYNONYMS = [
  'delete remove erase purge discard 删除 移除 清除',
  'show display present render 显示 展示',
  'keep retain preserve retention kept store persist save 保留 保存 存储',
  'expire timeout terminate 过期 失效 超时',
  'idle inactive inactivity 空闲 闲置',
  'limit cap restrict maximum max exceed 限制 上限',
  'fail failure unsuccessful wrong incorrect 失败',
  'login signin logon 登录 登入',
  'attempt try retry 尝试 重试',
  'respond response return answer 响应 返回',
  'concurrent simultaneous parallel 并发 同时',
  'edit modify change update 编辑 修改 更新',
  'create add 创建 新建 添加',
  'notify notification alert inform 通知 提醒',
  'complete finish 完成',
  'available availability uptime 可用',
  'lock block lockout 锁定',
  'sort order rank 排序',
  'renew extend prolong 续期',
  'search find lookup query 搜索 查找 查询',
  'export download 导出 下载',
  'send deliver dispatch sent 发送',
  'choose select pick 选择',
  'reject refuse deny decline 拒绝',
  'view see browse 查看 浏览',
  'record log 记录',
  'start begin launch 开始',
  'stop halt end 停止 结束',
  'picture image photo 图片 照片',
  'admin administrator 管理员',
  'customer client shopper buyer 客户 顾客',
  'buy purchase 购买',
  'swap trade exchange 交换',
  'cancel abort 取消',
  'hold held',
  'hide hidden 隐藏',
  'write written',
  'pay paid payment 支付',
  'book reserve 预订 预约',
]
const CANONICAL = new Map(
  SYNONYMS.flatMap((group) => group.split(' ').map((word, _, [first = '']) => [stem(word), stem(first)] as const)),
)

const segmenter = new Intl.Segmenter('zh', { granularity: 'word' })
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]{1,200}|[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{2,60}/gu

/** The words that carry a text's meaning, with inflections and common synonyms folded together. */
export function termsOf(text: string): Set<string> {
  const runs = text
    .toLowerCase()
    .replace(/\b[a-z]{1,4}-\d+[a-z]?\b/g, ' ')
    // These say nothing as verbs, and name the subject as nouns: an offer, a permit.
    .replace(/\b(?:must|shall|should|will|can|to|system|app|and) (?:offer|permit|support)s?\b/g, ' ')
    .replace(/\bcomes? back\b|\btakes? (?:no (?:longer|more) than|at most|under|less than)\b/g, 'respond')
    .replace(/\b(sign|log|time)s?[ -](in|on|out)\b/g, '$1$2')
    .match(WORD)
  const found = (runs ?? []).flatMap((run) =>
    UNSPACED.test(run) ? Array.from(segmenter.segment(run), ({ segment }) => segment) : [run],
  )
  const stems = found.filter((word) => !STOP_WORDS.has(word)).map(stem)
  return new Set(stems.map((word) => CANONICAL.get(word) ?? word))
}

export function sharedCount(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let count = 0
  for (const term of a) if (b.has(term)) count++
  return count
}

/** How much of `part` is found in `whole`, from 0 to 1. */
export function shareIn(part: ReadonlySet<string>, whole: ReadonlySet<string>): number {
  return part.size ? sharedCount(part, whole) / part.size : 0
}

/** The Dice coefficient: 1 for the same terms, 0 for none in common. */
export function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return (2 * sharedCount(a, b)) / (a.size + b.size || 1)
}

// A term that more entries than this use tells nothing apart, and following it would take quadratic time.
const COMMON = 40

/** Finds the entries that have an uncommon term in common with a text. */
export function indexByTerm<Entry extends { terms: ReadonlySet<string> }>(entries: readonly Entry[]) {
  const index = new Map<string, Entry[]>()
  for (const entry of entries) {
    for (const term of entry.terms) append(index, term, entry)
  }
  return (terms: ReadonlySet<string>): Entry[] => {
    const lists = [...terms].map((term) => index.get(term) ?? [])
    return [...new Set(lists.filter((list) => list.length <= COMMON).flat())]
  }
}

/** Each pair of entries with an uncommon term in common, the earlier one first. */
export function relatedPairs<Entry extends { terms: ReadonlySet<string> }>(
  entries: readonly Entry[],
  keep: (a: Entry, b: Entry) => boolean,
): [Entry, Entry][] {
  const relatedTo = indexByTerm(entries)
  const seen = new Set<Entry>()
  return entries.flatMap((a) => {
    seen.add(a)
    return relatedTo(a.terms).flatMap((b): [Entry, Entry][] => (!seen.has(b) && keep(a, b) ? [[a, b]] : []))
  })
}
