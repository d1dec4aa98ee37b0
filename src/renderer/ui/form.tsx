import { ChevronDown, Search } from 'lucide-react'
import { type ComponentProps, type ReactNode, useId } from 'react'
import { classes } from './classes'
import styles from './form.module.css'

export function TextInput({ className, ...props }: ComponentProps<'input'>) {
  return <input type="text" autoComplete="off" {...props} className={classes(styles.input, className)} />
}

export function SearchInput({ className, ...props }: ComponentProps<'input'>) {
  return (
    <span className={classes(styles.search, className)}>
      <Search size={14} aria-hidden />
      <TextInput type="search" spellCheck={false} {...props} />
    </span>
  )
}

/** Grows with its text, from `rows` lines. */
export function TextArea({ className, rows = 2, ...props }: ComponentProps<'textarea'> & { value: string }) {
  return (
    <span className={classes(styles.grower, className)} data-text={props.value}>
      <textarea rows={rows} {...props} className={styles.input} />
    </span>
  )
}

/** Labels the one control inside it. */
export function Field({ label, hint, children }: { label: string; hint?: ReactNode; children: ReactNode }) {
  return (
    <div className={styles.field}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is the child */}
      <label className={styles.field}>
        <span className={styles.label}>{label}</span>
        {children}
      </label>
      {hint && <p className={styles.hint}>{hint}</p>}
    </div>
  )
}

interface Choice<Value extends string> {
  value: Value
  options: readonly { value: Value; label: string }[]
  onChange(value: Value): void
}

type SelectProps<Value extends string> = Choice<Value> & Omit<ComponentProps<'select'>, keyof Choice<Value>>

export function Select<Value extends string>({ options, onChange, className, ...props }: SelectProps<Value>) {
  return (
    <span className={classes(styles.select, className)}>
      <select {...props} className={styles.input} onChange={(event) => onChange(event.target.value as Value)}>
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown size={14} aria-hidden />
    </span>
  )
}

export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
}: Choice<Value> & { label: string }) {
  const name = useId()
  return (
    <div role="radiogroup" aria-label={label} className={styles.segmented}>
      {options.map((option) => (
        <label key={option.value} className={styles.segment}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          <span>{option.label}</span>
        </label>
      ))}
    </div>
  )
}

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  checked: boolean
  onChange(checked: boolean): void
}

export function Radio(props: CheckboxProps & { name: string }) {
  return <Checkbox type="radio" {...props} />
}

/** The children are its label. Without them, give it an `aria-label`. */
export function Checkbox({ children, className, onChange, ...props }: CheckboxProps) {
  return (
    <label className={classes(styles.checkbox, className)}>
      <input type="checkbox" {...props} onChange={(event) => onChange(event.target.checked)} />
      {children && <span>{children}</span>}
    </label>
  )
}
