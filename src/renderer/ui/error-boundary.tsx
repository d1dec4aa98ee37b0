import { Component, type ReactNode } from 'react'
import { reportOf } from '../../core/model/errors'
import { Button } from './button'
import { Notice } from './feedback'

interface Props {
  /** What failed, as the start of a sentence: "The graph". */
  name: string
  /** Wraps the notice that stands in for the children. */
  frame?(notice: ReactNode): ReactNode
  children: ReactNode
}

export class ErrorBoundary extends Component<Props, { message: string | null }> {
  override state = { message: null }

  static getDerivedStateFromError(error: unknown) {
    return { message: reportOf(error).message }
  }

  override render() {
    const { name, frame, children } = this.props
    if (this.state.message === null) return children
    const retry = (
      <Button size="small" onClick={() => this.setState({ message: null })}>
        Try again
      </Button>
    )
    const notice = (
      <Notice tone="danger" actions={retry}>
        <p>{name} could not be shown. Your files are untouched.</p>
        <p className="mono">{this.state.message}</p>
      </Notice>
    )
    return frame ? frame(notice) : notice
  }
}
