import type { CDPSession } from 'playwright-core';
import type * as driver from './in-page/driver.js';
import { PageError } from './page-error.js';
import { inPageScript } from './scripts.js';

type Driver = typeof driver;

/** Our own JavaScript world in one frame. It shares the page's DOM, but not its globals or its security policy. */
export class World {
  readonly session: CDPSession;
  private readonly contextId: number;

  private constructor(session: CDPSession, contextId: number) {
    this.session = session;
    this.contextId = contextId;
  }

  static async open(session: CDPSession, frameId: string): Promise<World> {
    const { executionContextId } = await session.send('Page.createIsolatedWorld', { frameId, worldName: 'curbcut' });
    const world = new World(session, executionContextId);
    await world.evaluate(inPageScript('driver'));
    return world;
  }

  /** One JSON string crosses the protocol far quicker than the object that it stands for. */
  async call<Name extends keyof Driver>(
    name: Name,
    ...values: Parameters<Driver[Name]>
  ): Promise<Awaited<ReturnType<Driver[Name]>>> {
    const { value } = await this.evaluate(`(async () => JSON.stringify(await ${invocation(name, values)}))()`);
    return (value === undefined ? value : JSON.parse(value)) as Awaited<ReturnType<Driver[Name]>>;
  }

  /** The id of the frame inside the element that a call returns. */
  async frameIdOf<Name extends keyof Driver>(
    name: Name,
    ...values: Parameters<Driver[Name]>
  ): Promise<string | undefined> {
    const { objectId } = await this.evaluate(invocation(name, values));
    return (await this.session.send('DOM.describeNode', { objectId })).node.frameId;
  }

  private async evaluate(expression: string): Promise<{ value?: string; objectId?: string }> {
    const { contextId, session } = this;
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression,
      contextId,
      awaitPromise: true,
    });
    if (!exceptionDetails) return result;
    const description = exceptionDetails.exception?.description ?? exceptionDetails.text;
    throw new PageError(description.split('\n')[0]?.replace(/^Error: /, ''));
  }
}

const invocation = (name: string, values: unknown[]): string => `curbcutDriver.${name}(...${JSON.stringify(values)})`;

/** Whether a call failed because its document was replaced by another. */
export function isWorldGone(error: unknown): boolean {
  return /context was destroyed|Cannot find context|navigated or closed|No frame for given id|Promise was collected/.test(
    String(error),
  );
}
