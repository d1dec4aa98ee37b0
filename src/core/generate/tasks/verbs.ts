const VERBS = new Set(
  `accept add allow apply ask audit build bump calculate change compute configure convert create define delete deprecate
  detect display document emit enable enforce ensure expose extend extract fetch find fix generate handle implement
  initialize insert install integrate let load make manage migrate modify move notify parse persist prevent provide
  refactor register reject remove rename render replace resolve rework rewrite run save send set show split update
  validate verify wire wrap write agregar añadir adicionar actualizar atualizar configurar crear criar eliminar exponer
  extender habilitar implementar modificar registrar remover добавить заменить обновить реализовать создать
  удалить`.split(/\s+/),
)
/** As likely to open a name, as in `Upload form`, so they count only in the third person. */
const ALSO_NOUNS = new Set(
  `aggregate authenticate cache call check choose clean collect combine compare compose compress connect consume decide
  decode deliver derive dispatch download encode encrypt evaluate execute expire export filter follow format forward
  import keep limit list listen log map mask match merge normalize open pick poll print process produce publish query
  read receive restore retry return scan schedule select serialize serve sort start stop store stream subscribe sync
  track transform translate upload watch count give hold mark post raise record report take tell turn`.split(/\s+/),
)
const CHINESE_VERB = /^(?:新增|添加|修改|更新|删除|刪除|移除|创建|建立|实现|實作|扩展|擴充|保留|建表|初始化)/
/** Whatever takes an article straight after it is a verb, unless it is one of these. */
const TAKES_OBJECT =
  /^(?!(?:for|of|in|on|to|with|from|as|at|by|all|only|also|not|if|when|where|per|and)\b)[a-z]+(?<!ing|ed|[^s]s) (?:an?|the|each|every|its) /i

export function opensWithVerb(text: string): boolean {
  const [, first = ''] = /^(\p{L}+),? (?![&/+]|of )/u.exec(text) ?? []
  return VERBS.has(first.toLowerCase()) || TAKES_OBJECT.test(text) || CHINESE_VERB.test(text)
}

const NOT_AN_OBJECT =
  /^(?:of|for|in|by|per|[&/+(—–-].*|pages?|views?|screens?|modules?|services?|routes?|endpoints?|API|tables?|panels?|lists?|forms?|components?|models?|types?|tests?)$/i

function plainFormOf(word: string): string | undefined {
  if (!/s$/.test(word)) return undefined
  return [word.slice(0, -1), word.slice(0, -2), word.replace(/ies$/, 'y')].find(
    (stem) => VERBS.has(stem.toLowerCase()) || ALSO_NOUNS.has(stem.toLowerCase()),
  )
}

/** `Saves and restores offsets` describes a file, and `Save and restore offsets` is its task. Null for other notes. */
export function imperative(note: string): string | null {
  const [, first = '', joint, second = ''] = /^([a-z]+)(,? and |, | )(\S+)/i.exec(note) ?? []
  const isVerb = joint === ' ' ? !NOT_AN_OBJECT.test(second) : plainFormOf(second.replace(/,$/, '')) !== undefined
  if (!isVerb || !plainFormOf(first)) return null
  // Later on, only a word with an object of its own is a verb: `Reads files and logs` ends in a noun.
  return note.replace(
    /^[a-z]+|(?<=, | and | then )[a-z]+(?=,? (?!(?:of|for|in|to|from|with|by) )\S)/gi,
    (word) => plainFormOf(word) ?? word,
  )
}
