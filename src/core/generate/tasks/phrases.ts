const ENGLISH = {
  create: 'Create {}',
  implement: 'Implement {}',
  modify: 'Update {}',
  delete: 'Remove {}',
  configure: 'Configure {}',
  document: 'Write {}',
  entity: 'Create the {} model',
  routes: 'Implement the {} routes',
  contract: 'Implement the contract “{}”',
  requirement: 'Implement support for “{}”',
  story: 'Implement the story “{}”',
  extend: 'Extend {} for “{}”',
  test: 'Write tests for {}',
  storyTest: 'Write acceptance tests for “{}”',
  verify: 'Verify “{}”',
  walk: 'Run the quickstart from start to end',
  prepare: 'Set up the toolchain and dependencies: {}',
  install: 'Add {} to the dependencies',
  settle: 'Settle the open question “{}”',
  /** Follows a title with its paths. */
  at: ' in {}',
  /** Follows a check with the document that it goes by. */
  against: ' against {}',
  colon: ': ',
}

/** The frames around the documents' own words. Each `{}` takes one value. */
export type Phrases = typeof ENGLISH

const SIMPLIFIED_CHINESE: Phrases = {
  create: '创建 {}',
  implement: '实现 {}',
  modify: '修改 {}',
  delete: '删除 {}',
  configure: '配置 {}',
  document: '编写 {}',
  entity: '创建 {} 模型',
  routes: '实现 {} 路由',
  contract: '实现契约“{}”',
  requirement: '实现需求“{}”',
  story: '实现用户故事“{}”',
  extend: '扩展 {}，以支持“{}”',
  test: '编写测试：{}',
  storyTest: '编写“{}”的验收测试',
  verify: '验证“{}”',
  walk: '完整执行快速入门步骤',
  prepare: '准备工具链和依赖：{}',
  install: '添加依赖 {}',
  settle: '澄清“{}”',
  at: '，位于 {}',
  against: '，依据 {}',
  colon: '：',
}

const TRADITIONAL_CHINESE: Phrases = {
  ...SIMPLIFIED_CHINESE,
  create: '建立 {}',
  implement: '實作 {}',
  delete: '刪除 {}',
  configure: '設定 {}',
  document: '撰寫 {}',
  entity: '建立 {} 模型',
  routes: '實作 {} 路由',
  contract: '實作契約「{}」',
  requirement: '實作需求「{}」',
  story: '實作使用者故事「{}」',
  extend: '擴充 {}，以支援「{}」',
  test: '撰寫測試：{}',
  storyTest: '撰寫「{}」的驗收測試',
  verify: '驗證「{}」',
  walk: '完整執行快速入門步驟',
  prepare: '準備工具鏈與相依套件：{}',
  install: '新增相依套件 {}',
  settle: '釐清「{}」',
  at: '，位於 {}',
  against: '，依據 {}',
}

const JAPANESE: Phrases = {
  create: '{} を作成',
  implement: '{} を実装',
  modify: '{} を更新',
  delete: '{} を削除',
  configure: '{} を設定',
  document: '{} を執筆',
  entity: '{} モデルを作成',
  routes: '{} のルートを実装',
  contract: '契約「{}」を実装',
  requirement: '要件「{}」を実装',
  story: 'ストーリー「{}」を実装',
  extend: '{} を「{}」向けに拡張',
  test: '{} のテストを作成',
  storyTest: '「{}」の受け入れテストを作成',
  verify: '「{}」を検証',
  walk: 'クイックスタートを最後まで実行',
  prepare: 'ツールチェーンと依存関係を準備：{}',
  install: '依存関係に {} を追加',
  settle: '未決事項「{}」を確定',
  at: '：{}',
  against: '：{}',
  colon: '：',
}

const SPANISH: Phrases = {
  create: 'Crear {}',
  implement: 'Implementar {}',
  modify: 'Actualizar {}',
  delete: 'Eliminar {}',
  configure: 'Configurar {}',
  document: 'Redactar {}',
  entity: 'Crear el modelo {}',
  routes: 'Implementar las rutas de {}',
  contract: 'Implementar el contrato «{}»',
  requirement: 'Implementar el requisito «{}»',
  story: 'Implementar la historia «{}»',
  extend: 'Extender {} para «{}»',
  test: 'Escribir pruebas de {}',
  storyTest: 'Escribir pruebas de aceptación de «{}»',
  verify: 'Verificar «{}»',
  walk: 'Recorrer el quickstart de principio a fin',
  prepare: 'Preparar las herramientas y dependencias: {}',
  install: 'Agregar {} a las dependencias',
  settle: 'Resolver la duda «{}»',
  at: ' en {}',
  against: ' según {}',
  colon: ': ',
}

const PORTUGUESE: Phrases = {
  ...SPANISH,
  create: 'Criar {}',
  modify: 'Atualizar {}',
  delete: 'Remover {}',
  document: 'Redigir {}',
  entity: 'Criar o modelo {}',
  routes: 'Implementar as rotas de {}',
  contract: 'Implementar o contrato “{}”',
  requirement: 'Implementar o requisito “{}”',
  story: 'Implementar a história “{}”',
  extend: 'Estender {} para “{}”',
  test: 'Escrever testes de {}',
  storyTest: 'Escrever testes de aceitação de “{}”',
  verify: 'Verificar “{}”',
  walk: 'Percorrer o quickstart do início ao fim',
  prepare: 'Preparar as ferramentas e dependências: {}',
  install: 'Adicionar {} às dependências',
  settle: 'Resolver a dúvida “{}”',
  at: ' em {}',
  against: ' conforme {}',
}

const RUSSIAN: Phrases = {
  create: 'Создать {}',
  implement: 'Реализовать {}',
  modify: 'Обновить {}',
  delete: 'Удалить {}',
  configure: 'Настроить {}',
  document: 'Написать {}',
  entity: 'Создать модель {}',
  routes: 'Реализовать маршруты {}',
  contract: 'Реализовать контракт «{}»',
  requirement: 'Реализовать требование «{}»',
  story: 'Реализовать историю «{}»',
  extend: 'Расширить {} для «{}»',
  test: 'Написать тесты: {}',
  storyTest: 'Написать приёмочные тесты для «{}»',
  verify: 'Проверить «{}»',
  walk: 'Пройти quickstart от начала до конца',
  prepare: 'Подготовить инструменты и зависимости: {}',
  install: 'Добавить {} в зависимости',
  settle: 'Решить открытый вопрос «{}»',
  at: ' в {}',
  against: ' по {}',
  colon: ': ',
}

/** What is common in one language and rare in the others. */
const SIGNS: [Phrases, RegExp][] = [
  [ENGLISH, /\b(?:the|and|with|must|when|for)\b/gi],
  [JAPANESE, /[ぁ-ん]/g],
  [SIMPLIFIED_CHINESE, /[统须户时为应将这个数对现]/g],
  [TRADITIONAL_CHINESE, /[統須戶時為應將這個數對現]/g],
  [SPANISH, /\b(?:el|los|las|del|una|debe|con|y)\b/gi],
  [PORTUGUESE, /\b(?:os|do|da|uma|deve|com|em)\b|ção/gi],
  [RUSSIAN, /[ыяь]/g],
]

const SPACE_IN_CJK = /(?<=[\p{sc=Han}ぁ-ヿ]) (?=[\p{sc=Han}ぁ-ヿ])/gu

/** The phrases of the language that a text is mostly written in. */
export function phrasesFor(text: string): Phrases {
  const counts = SIGNS.map(([, sign]) => text.match(sign)?.length ?? 0)
  return SIGNS[counts.indexOf(Math.max(...counts))]?.[0] ?? ENGLISH
}

export function isEnglish(phrases: Phrases): boolean {
  return phrases === ENGLISH
}

export function say(phrase: string, ...values: string[]): string {
  let next = 0
  // The frames leave room for Latin names, which Chinese and Japanese words do not take.
  return phrase.replaceAll('{}', () => values[next++] ?? '').replace(SPACE_IN_CJK, '')
}
