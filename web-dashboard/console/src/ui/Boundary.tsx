import { Component, type ReactNode } from "react";

interface Props {
  failure: string;
  /** It tries again when this changes. */
  resetBy?: string;
  children: ReactNode;
}

/** Keeps a fault in one part of the page from blanking the rest. */
export class Boundary extends Component<Props> {
  override state = { failed: false };

  override componentDidUpdate(before: Props) {
    if (this.state.failed && before.resetBy !== this.props.resetBy)
      this.setState({ failed: false });
  }

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <p className="notice fault" role="alert">
        {this.props.failure}
      </p>
    );
  }
}
