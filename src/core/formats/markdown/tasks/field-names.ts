const SPELLINGS = {
  id: 'id|#|no|task id|编号|編號',
  title: 'title|name|summary|task name|work|título|titre|tarea|tarefa|tâche|aufgabe|任务|任務|标题|タスク|작업|задача',
  status: 'status|state|done|estado|状态|狀態|状態|ステータス|статус|상태',
  files:
    'file|files|file(s)|path|paths|file path|implementation file|test file|archivo|archivos|arquivo|arquivos|' +
    '文件|檔案|ファイル|파일|файл|файлы',
  refs: 'refs|ref',
  parallel:
    'parallel|parallelizable|p|p?|[p]|[p?]|par|∥|paralelo|paralela|paralelizable|paralelizável|并行|可并行|並行|並列',
  story: 'story|user story|historia|用户故事',
  description:
    'description|task|task description|objective|outcome|context|descripción|descrição|beschreibung|描述|任务描述|説明|内容|설명|описание',
  acceptance:
    'acceptance|acceptance criteria|criterios de aceptación|critérios de aceitação|验收标准|驗收標準|受入基準',
  review: 'review|review checklist|revisión',
  commit: 'commit|commit message',
  revert: 'revert',
  type: 'type|tipo|类型',
  notes: 'notes|note|notas|备注|備考',
  dependsOn: 'dependencies|depends on|depends-on|blocked-by|blocked by|dependencias|依赖|依賴|依存',
  phase: 'phase',
  fase: 'fase',
  goal: 'goal|purpose|story goal|objetivo|propósito|meta|目标|目標|目的|цель',
  independentTest:
    'independent test|independent test criteria|test independiente|prueba independiente|teste independente|' +
    '独立测试|獨立測試|独立テスト',
  checkpoint: '检查点|檢查點|チェックポイント|punto de control|контрольная точка',
} as const

export type FieldName = keyof typeof SPELLINGS

const NAMES = new Map(
  (Object.keys(SPELLINGS) as FieldName[]).flatMap((name) =>
    SPELLINGS[name].split('|').map((spelling) => [spelling, name] as const),
  ),
)

/** What the label of a field, or the header of a column, stands for. */
export function fieldNameOf(label: string): FieldName | null {
  const plain = label.replace(/[*_`]/g, '').replace(/\s+/g, ' ').trim().toLowerCase()
  return NAMES.get(plain) ?? (plain.includes('checkpoint') ? 'checkpoint' : null)
}
