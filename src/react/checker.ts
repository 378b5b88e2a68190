import { Component, type ReactNode } from 'react';
import { hasLayout } from '../overlay/live-audit.js';
import type { Sighting } from '../overlay/sighting.js';
import type { Rule } from '../rules/rule.js';
import { ownerNameOf } from './fiber.js';
import { FindingLog, originOf } from './log.js';
import type { AccessibilityCheckerProps } from './props.js';
import { rulesFor } from './rules.js';
import { join, leave, type Member, type Session } from './session.js';
import { ChildWrapper, type Wrapper } from './wrap-children.js';
import { planWrappers } from './wrap-plan.js';

interface State {
  wrappers: ReadonlyMap<string, Wrapper>;
}

const HIGHLIGHTS = ['overlay', 'wrap', 'none'];
// Up to this size, an audit without layout fits in the time of one slice or two.
const MOST_ELEMENTS_AT_ONCE = 300;

/** In a test, React warns of any update outside `act()`, and this one is nothing that a test could wait for. */
function outsideAct(update: () => void): void {
  const globals = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  if (!globals.IS_REACT_ACT_ENVIRONMENT) {
    update();
    return;
  }
  globals.IS_REACT_ACT_ENVIRONMENT = false;
  try {
    update();
  } finally {
    globals.IS_REACT_ACT_ENVIRONMENT = true;
  }
}

/** A class, as its instance marks its place in React's tree without an element in the DOM. */
export class Checker extends Component<AccessibilityCheckerProps, State> implements Member {
  override state: State = { wrappers: new Map() };
  rules: readonly Rule[] = [];
  private readonly log = new FindingLog();
  private session: Session | undefined;
  private rendered: ChildWrapper | undefined;
  private reported: string | undefined;
  private complaint = '';

  override componentDidMount(): void {
    this.configure();
    this.session = join(this);
    const isSmall = !hasLayout() || document.getElementsByTagName('*').length <= MOST_ELEMENTS_AT_ONCE;
    // Wrapping mounts an element anew, which is least felt before it is first painted.
    if (this.props.highlight === 'wrap' && isSmall) this.wrap(this.session.firstLook(this), (update) => update());
  }

  override getSnapshotBeforeUpdate(_: AccessibilityCheckerProps, { wrappers }: State): (() => void) | null {
    return (wrappers !== this.state.wrappers && this.session?.expectWrappers()) || null;
  }

  override componentDidUpdate(props: AccessibilityCheckerProps, _: State, afterWrapping: (() => void) | null): void {
    afterWrapping?.();
    if (props === this.props) return;
    // A handler may have changed, which leaves no trace in the DOM.
    this.configure();
    this.session?.audit.request();
  }

  override componentWillUnmount(): void {
    this.session = undefined;
    leave(this);
  }

  override render(): ReactNode {
    const { children, highlight } = this.props;
    this.rendered = highlight === 'wrap' ? new ChildWrapper(children, this.state.wrappers) : undefined;
    return this.rendered?.result ?? children;
  }

  report(sightings: Sighting[]): void {
    const { log = true, onFindings } = this.props;
    if (log) void this.log.add(sightings);
    this.wrap(sightings, outsideAct);

    const signature = JSON.stringify(sightings.map(({ finding }) => finding.fingerprint + finding.message));
    if (signature === this.reported) return;
    this.reported = signature;
    onFindings?.(
      sightings.map((sighting) => {
        const origin = originOf(sighting);
        return {
          ...sighting.finding,
          component: origin && ownerNameOf(origin),
          // A wrapper may yet replace the element.
          get element(): Element {
            return sighting.element;
          },
        };
      }),
    );
  }

  /** Wrong props must not take the app down, so they are logged and nothing is checked. */
  private configure(): void {
    try {
      const { highlight = 'overlay' } = this.props;
      if (!HIGHLIGHTS.includes(highlight))
        throw new Error(`There is no highlight "${highlight}". Use ${HIGHLIGHTS.join(', ')}.`);
      this.rules = rulesFor(this.props);
    } catch (error) {
      const { message } = error as Error;
      if (message !== this.complaint) console.error(`<AccessibilityChecker>: ${message}`);
      this.complaint = message;
      this.rules = [];
    }
  }

  private wrap(sightings: readonly Sighting[], run: (update: () => void) => void): void {
    if (!this.rendered) return;
    const wrappers = planWrappers(sightings, this.rendered, this.state.wrappers);
    if (JSON.stringify([...wrappers]) !== JSON.stringify([...this.state.wrappers]))
      run(() => this.setState({ wrappers }));
  }
}
