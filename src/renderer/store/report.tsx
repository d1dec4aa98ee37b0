import { describeError, type ErrorReport, reportOf } from '../../core/model/errors'
import { baseName } from '../../core/text/paths'
import { call } from '../api'
import type { InputOf, OperationName, ResultOf } from '../api/types'
import { Button, Dialog, type DialogProps, ErrorNotice, openDialog, toast } from '../ui'
import { openSource } from './navigation'
import { useStore } from './state'

function ErrorDialog({ error, onClose }: DialogProps & { error: ErrorReport }) {
  const footer = (
    <Button variant="primary" autoFocus onClick={onClose}>
      OK
    </Button>
  )
  const title = error.code === 'stale' ? 'Changed elsewhere in the meantime' : 'That could not be done'
  return (
    <Dialog title={title} size="medium" footer={footer} onClose={onClose}>
      <ErrorNotice error={error} />
    </Dialog>
  )
}

/** A toast, or a dialog where there is more to read than a sentence. */
export function reportError(thrown: unknown): void {
  const error = reportOf(thrown)
  const { file, line } = error
  if (error.versions || error.items?.length || error.output) openDialog(ErrorDialog, { error })
  else if (file && line) {
    const action = { label: `Show ${baseName(file)}:${line}`, run: () => openSource({ file, line }) }
    toast(error.message, { tone: 'danger', action })
  } else toast(describeError(error), { tone: 'danger' })
}

const countWrites = (change: number) =>
  useStore.setState(({ pendingWrites }) => ({ pendingWrites: pendingWrites + change }))

/** Runs an operation. If it fails, tells the person why and resolves to `null`. */
export async function write<Name extends OperationName>(
  name: Name,
  input: InputOf<Name>,
): Promise<ResultOf<Name> | null> {
  countWrites(1)
  try {
    return await call(name, input)
  } catch (error) {
    reportError(error)
    return null
  } finally {
    countWrites(-1)
  }
}
