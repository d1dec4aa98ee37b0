import { useEffect, useState } from 'react'
import { DOMAINS, type Language } from '../../core/generate/checklist/options'
import { counted } from '../../core/text/counted'
import { baseName } from '../../core/text/paths'
import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { showView, useOperation } from '../store'
import { Checkbox, type DialogProps, Field, Select, Spinner, TextArea, TextInput, toast } from '../ui'
import styles from './dialogs.module.css'
import { GeneratorPreview } from './generator-preview'
import { type Answers, GeneratorQuestions, labelOf } from './generator-questions'
import { showChecklist } from './state'

const DOMAIN_OPTIONS = [
  ...DOMAINS.map((value) => ({ value, label: labelOf(value) })),
  { value: '', label: 'My own words' },
]
const LANGUAGE_OPTIONS = [
  { value: '', label: 'As the spec' },
  { value: 'en', label: 'English' },
  { value: 'zh', label: '中文' },
] as const
const TYPING_PAUSE = 250

function useSettled(text: string): string {
  const [settled, setSettled] = useState(text)
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE)
    return () => clearTimeout(timer)
  }, [text])
  return settled
}

const linesOf = (text: string) => text.split('\n').filter((line) => line.trim())

export default function GeneratorDialog({ feature, onClose }: DialogProps & { feature: string }) {
  const [known, setKnown] = useState('requirements')
  const [ownWords, setOwnWords] = useState('')
  const [mustHave, setMustHave] = useState('')
  const [lang, setLang] = useState<Language | ''>('')
  const [isNew, setNew] = useState(false)
  const [answers, setAnswers] = useState<Answers>({})

  const [settledWords, settledMustHave] = [useSettled(ownWords).trim(), useSettled(mustHave)]
  const domain = known || settledWords
  const opening = { feature, domain, new: isNew }
  const request = { ...opening, ...answers, lang: lang || undefined, mustHave: linesOf(settledMustHave) }
  // The questions come from a request without the answers, since the engine skips what is answered.
  const asked = useOperation('checklists.generate', domain ? opening : null, { keepPrevious: true }).data
  const preview = useOperation('checklists.generate', domain ? request : null, { keepPrevious: true })
  const result = domain ? preview.data : undefined

  async function generate() {
    const latest = { domain: known || ownWords, mustHave: linesOf(mustHave) }
    const { path, count, focus, depth, audience } = await call('checklists.generate', {
      ...request,
      ...latest,
      write: true,
    })
    toast(
      `Wrote ${counted(count, 'item')} to ${baseName(path)}. Focus: ${focus.join(', ') || 'none'}. Depth: ${depth}. Audience: ${audience}.`,
      { tone: 'success' },
    )
    showChecklist(path)
    showView('checklists')
  }

  function chooseDomain(value: string) {
    setKnown(value)
    setAnswers({ ...answers, focus: undefined })
  }

  const aside = (
    <>
      {result && (
        <span className="muted truncate" title={result.path}>
          {result.path}
        </span>
      )}
      {(result?.appended || isNew) && (
        <Checkbox className={styles.unwrapped} checked={isNew} onChange={setNew}>
          Start a new file
        </Checkbox>
      )}
    </>
  )
  return (
    <ActionDialog
      title="Generate checklist"
      size="large"
      action={`${result?.appended ? 'Append' : 'Write'} ${counted(result?.count ?? 0, 'item')}`}
      isReady={Boolean(result?.count)}
      run={generate}
      problem={preview.error}
      aside={aside}
      onClose={onClose}
    >
      <div className={styles.generator}>
        <div className={styles.form}>
          <div className={styles.pair}>
            <Field label="Domain">
              <Select value={known} options={DOMAIN_OPTIONS} onChange={chooseDomain} />
            </Field>
            <Field label="Language">
              <Select<Language | ''> value={lang} options={LANGUAGE_OPTIONS} onChange={setLang} />
            </Field>
          </div>
          {!known && (
            <Field label="What to review">
              <TextInput
                value={ownWords}
                maxLength={200}
                placeholder="offline sync"
                onChange={(event) => setOwnWords(event.target.value)}
              />
            </Field>
          )}
          {asked && (
            <GeneratorQuestions
              questions={asked.questions}
              followUps={asked.followUps}
              answers={answers}
              onChange={setAnswers}
            />
          )}
          <Field label="Must-have items" hint="A question or a subject on each line.">
            <TextArea value={mustHave} onChange={(event) => setMustHave(event.target.value)} />
          </Field>
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <section className={styles.preview} aria-label="Preview" tabIndex={0}>
          {result ? (
            <GeneratorPreview result={result} />
          ) : (
            preview.isLoading && <Spinner fill label="Reading the spec…" />
          )}
        </section>
      </div>
    </ActionDialog>
  )
}
