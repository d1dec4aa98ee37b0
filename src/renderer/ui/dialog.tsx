import { X } from 'lucide-react'
import { Dialog as Radix } from 'radix-ui'
import { type ReactNode, useState } from 'react'
import { Button } from './button'
import { classes } from './classes'
import styles from './dialog.module.css'

interface Props {
  title: string
  description?: ReactNode
  /** 440, 640 and 960 pixels wide. */
  size?: 'small' | 'medium' | 'large'
  /** Buttons, the main one last. */
  footer?: ReactNode
  /** Only the children show, with no padding, near the top of the window: for a palette. */
  bare?: boolean
  onClose(): void
  /** Makes the dialog a form, which Enter in a field and a button of type `submit` send. */
  onSubmit?(): void
  children?: ReactNode
}

/** Where the focus goes back to when what opened a dialog, such as the palette or a menu, has gone. */
let focusedInPage: EventTarget | null = null
document.addEventListener('focusin', ({ target }) => {
  if (target instanceof Element && !target.closest('[role=dialog], [role=menu]')) focusedInPage = target
})

function giveFocusBack(opener: Element | null): void {
  const heir = opener?.isConnected && opener !== document.body ? opener : focusedInPage
  if (document.activeElement === document.body && heir instanceof HTMLElement) heir.focus()
}

/** Escape first ends an input method's composition, or the editing of a field marked `data-takes-escape`. */
function isForField({ isComposing, target }: KeyboardEvent): boolean {
  return isComposing || (target instanceof Element && target.hasAttribute('data-takes-escape'))
}

export function Dialog({ title, description, size = 'small', footer, bare, onClose, onSubmit, children }: Props) {
  const [opener] = useState(document.activeElement)
  const content = (
    <>
      <div className={bare ? 'visually-hidden' : styles.header}>
        <Radix.Title className={styles.title}>{title}</Radix.Title>
        {description && <Radix.Description className="muted">{description}</Radix.Description>}
      </div>
      {bare ? children : children && <div className={styles.body}>{children}</div>}
      {footer && <div className={styles.footer}>{footer}</div>}
    </>
  )
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={styles.backdrop} />
        <Radix.Content
          className={classes(styles.dialog, styles[size], bare && styles.bare)}
          {...(!description && { 'aria-describedby': undefined })}
          // A stray click must not throw away what was typed.
          onInteractOutside={(event) => !bare && event.preventDefault()}
          onEscapeKeyDown={(event) => isForField(event) && event.preventDefault()}
          onCloseAutoFocus={(event) => {
            event.preventDefault()
            giveFocusBack(opener)
          }}
        >
          {onSubmit ? (
            <form
              className={styles.form}
              onSubmit={(event) => {
                event.preventDefault()
                onSubmit()
              }}
            >
              {content}
            </form>
          ) : (
            content
          )}
          {!bare && (
            <Button
              variant="ghost"
              size="small"
              icon={X}
              aria-label="Close"
              className={styles.close}
              onClick={onClose}
            />
          )}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
