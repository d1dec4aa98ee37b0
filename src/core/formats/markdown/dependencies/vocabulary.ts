// The wording of order, in several languages. A word that is not listed here breaks the statement that it stands in,
// which is what keeps "not", "with" and "unlike" from making edges.

const WORD_END = String.raw`(?![a-zà-ÿа-яё\d_]|[-/.][a-z])`

/** `spaced` holds whole words, with commas between them; `unspaced` is for signs and for scripts without spaces. */
function anyOf(spaced: string, unspaced = ''): string {
  const words = spaced.trim().split(/,\s+/).join('|').replaceAll(' ', String.raw`\s+`)
  return [words && `(?:${words})${WORD_END}`, unspaced].filter(Boolean).join('|')
}

const WAITS = anyOf(
  `d[eé]pend[aeê]n(?:c[ey]|c[ie]es|ces|cias?), deps?, depends?(?:[ _-]?on)?, depende(?: de)?, blocked[ _-]?by,
   prereq(?:uisite)?s?, pr[eé]-?requis(?:itos?)?, requires, needs, after, abhängigkeit(?:en)?, зависимости, зависит от`,
  '依[赖賴存](?:关系|關係|関係|任务|任務|タスク)?|前置(?:任务|任務|依[赖賴])?|의존성?|선행',
)
/** A field's label in the middle of a row, as in "(deps: T001)". */
const INLINE_LABEL = String.raw`(?<=[(（[;；,，.。—–|]\s?[*_]{0,2})(?:${WAITS})(?=[*_]{0,2}\s?[:：])`

/** In order of precedence. */
export const WORDS = {
  /** "A depends on B", and so certain that it counts at the end of a task's wording too. */
  depends: anyOf(
    `depend(?:s|ent|ing)? (?:up)?on, blocked until, depends(?= T\\d), blocked[- ]by, depende[nm]? d[eoa]s?, bloquead[oa]s? por,
     d[eé]pend(?:ent)? d[eu], dipend(?:e|ono) da, abhängig von, завис[ия]т от`,
    `${INLINE_LABEL}|(?:依赖|依賴|相依|取决|取決)[于於]?`,
  ),
  /** "A before B". */
  before: anyOf(
    `before, prior to, (?:un)?blocks?, precedes?, (?:required|needed) by, (?:a )?prerequisites? (?:for|of), enables, gates,
     antes d[eoa]s?, bloquean?, bloqueiam?, avant, bloque(?:nt)?, блокиру[ею]т, перед`,
    '阻塞|阻擋|阻挡|先[于於]',
  ),
  /** "A after B". */
  after: anyOf(
    `after, needs?, requires?, waits? (?:for|on), rel(?:y|ies) on, ha(?:s|ve) a dependency on, once,
     (?:cannot|can.t|must not) (?:start|begin) (?:until|before), après, dopo,
     despu[eé]s de, tras, requieren?, necesitan?, ap[oó]s, depois d[eoa]s?,
     requer(?:em)?, precisam? d[eoa]s?, после, жд[её]т, ждут, требу[ею]т`,
    '需要|需等待?|等待',
  ),
  /** The same two, where the verb follows its object: "A 在 B 之后". */
  trailingAfter:
    '(?:之|以|の)?[后後](?![端台续續])[にで]?|に依存(?!し[なま][いせ]|せず)|が必要|(?:이후|후)에?|에 의존(?!\\s?하지|\\s?안|\\s?없)',
  trailingBefore: '(?:之|以|の|より)?前(?![端台提置])に?|をブロック(?!し[なま][いせ])',
  /** "Can start before" permits an order and does not ask for it. */
  may: anyOf('can, may, could, pueden?, podem?, может, могут', '可以?'),
  must: anyOf('must, should, will, deben?, devem?, долж(?:ен|н[аоы])', '必须|必須|应该?|應該?|需|は|[은는]'),
  hedge: anyOf(
    `or, if, unless, except, excluding, excepto, exceto, кроме, optional(?:ly)?, recommended, suggested, ideally, preferably, soft, best,
     (?:single|solo|one)[- ]developer, priority order,
     (?:example|(?:option|developer|dev|team|agent) [a-e1-9])(?=[*_]{0,2}:), opcional, recomendad[oa], или, если`,
    '建[议議]|可[选選]|推荐|推奨|或|または',
  ),
  none: anyOf(
    'none, nothing, n/a, no dependencies, no deps, ningun[oa], nenhuma?, нет',
    '[无無](?:依[赖賴]|相依)?|なし',
  ),
  stories: anyOf(
    `(?:all|every|any)(?: the)?(?: other)?(?: user)? stor(?:y|ies), todas (?:las|as) hist[oó]rias,
     все[х]?(?: пользовательски[ех])? истори[ий]`,
    String.raw`所有\s*(?:用户故事|用戶故事|user stories)`,
  ),
  previous: anyOf('all (?:previous|prior|preceding|earlier) tasks'),
  role: anyOf('setup, foundational, foundation, polish'),
  and: anyOf('and, y, e, и', '[&+/和与與及と]'),
  comma: anyOf('but, then, pero, mas, но', '[,，、]|但是?'),
  /** Adds nothing to a statement. */
  filler: anyOf(
    `the, all, both, also, only, tasks?, phases?, of, to, be, is, are, being, been, has, have, first, fully,
     complete[sd]?, completion, done, finish(?:e[sd])?, pass(?:es)?, fail, start(?:s|ing)?, begin(?:s|ning)?, runs?, comes?, built,
     executed, implemented, developed, written, proceeds?, independently, (?:(?:in )?parallel|parallelized)(?! with| to),
     que, la, el, completarse, completad[oa]s?,
     завершения, начинается`,
    String.raw`\[P\]|全部|完成|の?完了|완료|[仅僅只均]|通[过過]|立即|[开開]始|[执執]行|在|都|[*_"“”>#✅]`,
  ),
} as const

export const STORY = String.raw`(?:US|HU|User\s+Story\s|Story\s|用[户戶]故事|Hist[oó]ria\s(?:d[eo]\susu[aá]rio\s)?)[\s-]?(\d+)`
export const PHASE = String.raw`(?:Phases?|Fases?|Фаз[аыуе]|阶段|階段|フェーズ)\s?(\d+(?:\.\d+)*[a-z]?)`
export const FEATURE = String.raw`FASE-\d+`

/** Between the ends of a range. */
export const THROUGH = String.raw`[*\x60]{0,2}(?: ?(?:[–~～〜至到]|\.{2,3}|…) ?|-| (?:through|thru|to|a|até) )[*\x60]{0,2}`

/** In a task's details these order its steps, as in "delete it after T010", and not the task. */
export const TEMPORAL =
  /^(?:after|before|prior|once|antes|despu|tras|ap[oó]s|depois|après|avant|dopo|после|перед)|[后後후]|前(?!置)/i

/** Labels of a field, or of a table's column. */
export const WAITS_LABEL = new RegExp(`^(?:${WAITS})$`, 'i')
export const BLOCKS_LABEL = /^(?:blocks|unblocks|bloquea|bloqueia|блокирует|阻塞)$/i

export const DEPENDENCY_TITLE =
  /depend[eê]n|execution order|critical path|ord(?:en|em) de e|依[赖賴存]|相依|[执執]行[顺順]序|実行順|의존|dépendan|abhängig|dipendenz|зависимост|порядок выполн/i
export const PARALLEL_TITLE = /paral+el|[并並平]行|並列|параллел/i
