import { Dialog } from './dialog'
import { useDialogs } from './dialog-stack'
import { ErrorBoundary } from './error-boundary'

export function DialogHost() {
  return useDialogs((state) => state.open).map(({ id, element, close }) => (
    <ErrorBoundary
      key={id}
      name="The dialog"
      frame={(notice) => (
        <Dialog title="Something went wrong" onClose={close}>
          {notice}
        </Dialog>
      )}
    >
      {element}
    </ErrorBoundary>
  ))
}
