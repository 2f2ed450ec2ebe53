import { Component, type ReactNode } from 'react';
import { messageOf } from '../../src/common/wording.ts';
import { Button } from './button.tsx';
import { ErrorState } from './states.tsx';

/** Keeps a fault in one part of the page from taking the rest with it. `what` names the part: "This chart". */
export class ErrorBoundary extends Component<{ what: string; children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ message: messageOf(error) });

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <ErrorState
        title={`${this.props.what} could not be shown`}
        actions={
          <>
            <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>
            <Button onClick={() => location.reload()}>Reload the app</Button>
          </>
        }
      >
        Your scenario is unchanged. The cause: {this.state.message}
      </ErrorState>
    );
  }
}
