import type { CDPSession } from 'playwright-core';
import { isFilledTemplate } from '../messages/message.js';
import type * as calls from './in-page/driver.js';
import type { PageClock } from './page-clock.js';
import { PageError } from './page-error.js';
import type { Driver } from './scripts.js';

export const WORLD_NAME = 'curbcut';

const starterOf = (engine: string): string => `curbcutStart${engine.length}`;

/** For a tab to keep, as sending the engine takes longer than running it. It does nothing until a world is opened. */
export const keptEngineOf = ([engine = '']: Driver): string =>
  `//# allFunctionsCalledOnLoad\nfunction ${starterOf(engine)}() {\n${engine}\nglobalThis.curbcutDriver = curbcutDriver;\nreturn true;\n}`;

type Calls = Record<string, (...values: never[]) => unknown>;

/** Our own JavaScript world in one frame. It shares the page's DOM, but not its globals or its security policy. */
export class World<Api extends Calls = typeof calls> {
  readonly session: CDPSession;
  readonly frameId: string;
  readonly driver: Driver;
  readonly clock: PageClock;
  private readonly contextId: number;

  private constructor(session: CDPSession, frameId: string, driver: Driver, clock: PageClock, contextId: number) {
    this.clock = clock;
    this.driver = driver;
    this.session = session;
    this.frameId = frameId;
    this.contextId = contextId;
  }

  static async open(given: CDPSession, frameId: string, driver: Driver, clock: PageClock): Promise<World> {
    const session = clock.watch(given);
    const { executionContextId } = await session.send('Page.createIsolatedWorld', { frameId, worldName: WORLD_NAME });
    const world = new World(session, frameId, driver, clock, executionContextId);
    const [engine = '', ...plugins] = driver;
    const isKept = (await world.evaluate(`globalThis.${starterOf(engine)}?.()`)).value;
    for (const script of isKept ? plugins : driver) await world.evaluate(script);
    return world;
  }

  /** One JSON string crosses the protocol far quicker than the object that it stands for. */
  async call<Name extends keyof Api & string>(
    name: Name,
    ...values: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    const { value } = await this.evaluate(`(async () => JSON.stringify(await ${invocation(name, values)}))()`);
    return (value === undefined ? value : JSON.parse(value)) as Awaited<ReturnType<Api[Name]>>;
  }

  /** False once its document has been replaced. */
  isAlive(): Promise<boolean> {
    return this.evaluate('true').then(
      () => true,
      () => false,
    );
  }

  /** For an expression that gives JSON. */
  async read<Result>(expression: string): Promise<Result> {
    return JSON.parse((await this.evaluate(expression)).value as string);
  }

  /** Calls a function with the nodes that have these ids as its last argument. One that is gone comes as undefined. */
  async callWithNodes<Name extends keyof Api & string>(
    backendNodeIds: number[],
    name: Name,
    ...given: Parameters<Api[Name]>
  ): Promise<void> {
    const { session, contextId: executionContextId } = this;
    const nodes = await Promise.all(
      backendNodeIds.map((backendNodeId) =>
        session.send('DOM.resolveNode', { backendNodeId, executionContextId }).then(
          ({ object }) => ({ objectId: object.objectId }),
          () => ({}),
        ),
      ),
    );
    const functionDeclaration = `(json, ...nodes) => curbcutDriver.${name}(...JSON.parse(json), nodes)`;
    const values = [{ value: JSON.stringify(given) }, ...nodes];
    await resultOf(
      session,
      await session.send('Runtime.callFunctionOn', { functionDeclaration, executionContextId, arguments: values }),
    );
  }

  /** The id of the frame inside the element that a call returns. */
  async frameIdOf<Name extends keyof Api & string>(
    name: Name,
    ...values: Parameters<Api[Name]>
  ): Promise<string | undefined> {
    const { objectId } = await this.evaluate(invocation(name, values));
    return (await this.session.send('DOM.describeNode', { objectId })).node.frameId;
  }

  /** Handles to the items of the list that a call returns. */
  async handlesOf<Name extends keyof Api & string>(name: Name, ...values: Parameters<Api[Name]>): Promise<string[]> {
    const { objectId = '' } = await this.evaluate(invocation(name, values));
    const { result } = await this.session.send('Runtime.getProperties', { objectId, ownProperties: true });
    return result.flatMap(({ value }) => (value?.subtype === 'node' && value.objectId) || []);
  }

  /** A handle to the document in the page's own world. Only with a group does the browser reveal handlers' source. */
  async mainDocument(): Promise<string> {
    const { objectId } = await this.evaluate('document');
    const { backendNodeId } = (await this.session.send('DOM.describeNode', { objectId })).node;
    const { object } = await this.session.send('DOM.resolveNode', { backendNodeId, objectGroup: 'curbcut' });
    return object.objectId as string;
  }

  private async evaluate(expression: string): Promise<Remote> {
    const { contextId, session } = this;
    return resultOf(session, await session.send('Runtime.evaluate', { expression, contextId, awaitPromise: true }));
  }
}

interface Remote {
  value?: string;
  objectId?: string;
}

interface Evaluation {
  result: Remote;
  exceptionDetails?: { text: string; exception?: { description?: string; objectId?: string } };
}

/** What the message of an error in the page was made from. */
async function messageDataOf(session: CDPSession, objectId: string | undefined): Promise<unknown> {
  if (!objectId) return undefined;
  const functionDeclaration = 'function () { return this.messageData; }';
  const reading = session.send('Runtime.callFunctionOn', { objectId, functionDeclaration, returnByValue: true });
  return (await reading.catch(() => undefined))?.result.value;
}

async function resultOf(session: CDPSession, { result, exceptionDetails }: Evaluation): Promise<Remote> {
  if (!exceptionDetails) return result;
  const description = exceptionDetails.exception?.description ?? exceptionDetails.text;
  const data = await messageDataOf(session, exceptionDetails.exception?.objectId);
  if (typeof data === 'string' || isFilledTemplate(data)) throw new PageError(data);
  throw new PageError(description.split('\n')[0]?.replace(/^Error: /, ''));
}

const invocation = (name: string, values: unknown[]): string => `curbcutDriver.${name}(...${JSON.stringify(values)})`;

/** Whether a call failed because its document was replaced by another. */
export function isWorldGone(error: unknown): boolean {
  return /context was destroyed|Cannot find context|navigated or closed|No frame for given id|Promise was collected/.test(
    String(error),
  );
}
