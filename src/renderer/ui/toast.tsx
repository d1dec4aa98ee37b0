import { X } from 'lucide-react'
import { create } from 'zustand'
import { Button } from './button'
import { NOTICE_ICONS } from './feedback'
import styles from './toast.module.css'

interface ToastOptions {
  tone?: keyof typeof NOTICE_ICONS
  action?: { label: string; run(): unknown }
}

interface Toast extends ToastOptions {
  message: string
  timer: number
}

const MAX_TOASTS = 3
const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }))

function dismiss(timer: number): void {
  clearTimeout(timer)
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((shown) => shown.timer !== timer) }))
}

/** Returns the way to dismiss it early. */
export function toast(message: string, options: ToastOptions = {}): () => void {
  const isTrouble = options.tone === 'danger' || options.tone === 'warning'
  const timer = window.setTimeout(() => dismiss(timer), isTrouble ? 12_000 : 5000)
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((shown) => shown.message !== message), { ...options, message, timer }].slice(-MAX_TOASTS),
  }))
  return () => dismiss(timer)
}

export function ToastHost() {
  const toasts = useToasts((state) => state.toasts)
  return (
    <section className={styles.toasts} aria-label="Notifications" aria-live="polite">
      {toasts.map(({ message, tone = 'info', action, timer }) => {
        const Icon = NOTICE_ICONS[tone]
        const act = () => {
          dismiss(timer)
          action?.run()
        }
        return (
          <div key={timer} className={styles.toast} role={tone === 'danger' ? 'alert' : undefined}>
            <Icon size={15} aria-hidden style={{ color: `var(--${tone})` }} />
            <p>{message}</p>
            {action && (
              <Button size="small" onClick={act}>
                {action.label}
              </Button>
            )}
            <Button variant="ghost" size="small" icon={X} aria-label="Dismiss" onClick={() => dismiss(timer)} />
          </div>
        )
      })}
    </section>
  )
}
