import { Component, type ReactNode } from 'react';
import { Failure } from './states.js';

interface State {
  readonly failure?: { readonly error: unknown };
}

/** Keeps a fault in one view from taking the others, and what is typed in them, with it. */
export class Boundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return <Failure error={failure.error} retry={() => this.setState({ failure: undefined })} />;
  }
}
