// The part of Cypress's API that is used. Its own types are not needed, so that it is no dependency.

export interface Command {
  attributes: { name: string; args: unknown[] };
}

interface Chain<Subject> {
  then(work: (subject: Subject) => unknown): unknown;
}

export interface CypressGlobals {
  Cypress: {
    Commands: { add(name: string, options: object, command: (...values: never[]) => unknown): void };
    on(event: 'command:start' | 'command:end', listener: (command: Command) => void): void;
    on(event: 'window:before:load', listener: (view: Window) => void): void;
    log(entry: { name: string; message: string; consoleProps(): object }): unknown;
    currentTest: { titlePath: string[] } | null;
    spec: { relative: string };
    testingType: 'e2e' | 'component';
  };
  cy: {
    document(options: { log: false }): Chain<Document>;
    wrap(subject: unknown, options: { log: false }): unknown;
    task<Result>(name: string, value: unknown, options: { log: false }): Chain<Result>;
  };
  before(hook: () => void): void;
  afterEach(hook: (this: { currentTest?: { state?: string } }) => void): void;
}

export const globals = globalThis as unknown as CypressGlobals;
