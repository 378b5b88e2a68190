import { digest } from '../../audit/fingerprint.js';
import { gap } from '../../audit/gaps.js';
import { selectRules } from '../../audit/selection.js';
import { type TestPlace, testIdOf } from '../../audit/steps.js';
import { msg } from '../../messages/message.js';
import type { PageReport } from '../../results/report.js';
import { outlineOf } from '../in-page/outline.js';
import { addressOf, reachedBy, Trail } from '../trail.js';
import { untestedByWatching } from '../untested.js';
import { type Command, globals } from './api.js';
import { auditAsItWillRest, type PlainOptions, rootOf } from './auditing.js';
import { elementAskedBy, stepOf } from './steps.js';
import { BEGIN, type Beginning, END_TEST, type TestEnd } from './tasks.js';

export interface CypressWatchOptions {
  /** The address that a page is reported under, as for pages whose own holds an id that differs with each run. */
  address?(url: string): string;
}

function placeOfTest(): TestPlace {
  const { currentTest, spec } = globals.Cypress;
  return { title: currentTest?.titlePath.join(' › ') ?? '', file: spec.relative.replaceAll('\\', '/') };
}

/** Checks the page before each command, and at the end of each test. It runs in the browser, beside the tests. */
export class CypressWatcher {
  /** Those of the configuration. They are known once a file's tests begin. */
  options: PlainOptions | undefined;
  private readonly address: (url: string) => string;
  private checked = new Set<string>();
  private view: Window | undefined = globals.Cypress.testingType === 'component' ? window : undefined;
  private trail: Trail | undefined;
  private element: ReturnType<typeof elementAskedBy>;
  private met: TestEnd = { pages: [], checked: [] };

  constructor({ address = (url) => url }: CypressWatchOptions) {
    this.address = address;
  }

  start(): void {
    const { Cypress, cy, before, afterEach } = globals;
    const endTest = (hasPassed: boolean): void => void cy.task(END_TEST, this.endTest(hasPassed), { log: false });
    Cypress.on('window:before:load', (view) => {
      this.view = view;
    });
    Cypress.on('command:start', (command) => this.beginCommand(command));
    before(() => {
      cy.task<Beginning>(BEGIN, null, { log: false }).then(({ options, checked }) => {
        this.options = options;
        this.checked = new Set(checked);
      });
    });
    afterEach(function () {
      endTest(this.currentTest?.state === 'passed');
    });
  }

  /** The command before has waited for its element or its assertion, so the state that it has asked for is there. */
  private beginCommand(command: Command): void {
    if (!this.options || command.attributes.args[0] === END_TEST) return;
    this.trail ??= new Trail(placeOfTest());
    this.check(this.trail);
    this.element = elementAskedBy(command) ?? this.element;
    const step = stepOf(command, this.element ?? { selector: ':focus' });
    if (step) this.trail.add(step, undefined);
  }

  private endTest(hasPassed: boolean): TestEnd {
    const place = placeOfTest();
    this.check(this.trail ?? new Trail(place));
    const { pages, checked } = this.met;
    this.met = { pages: [], checked: [] };
    this.trail = undefined;
    return { pages: pages.map((page) => ({ ...page, tests: hasPassed ? [testIdOf(place)] : [] })), checked };
  }

  /** An error here would fail the test. */
  private check(trail: Trail): void {
    try {
      if (this.view) this.checkIn(this.view.document, trail);
    } catch (error) {
      const missed = msg`A state at ${placeOfTest().file} was not checked. ${(error as Error).message}`;
      const url = this.met.pages.at(-1)?.url ?? 'about:blank';
      this.met.pages.push({ url, findings: [], untested: [], incomplete: [gap('state-not-reached', missed)] });
    }
  }

  private checkIn(document: Document, trail: Trail): void {
    const { met, checked, options = {} } = this;
    const outline = outlineOf(document);
    const isApp = /^https?:/.test(outline.url);
    if (!isApp || outline.isBlank || outline.isLoading) return;
    const isComponent = globals.Cypress.testingType === 'component';
    const url = this.address(isComponent ? placeOfTest().file : addressOf(outline.url));
    const key = digest(`${url} ${outline.key}`);
    if (!met.pages.some((page) => page.url === url)) met.pages.push({ url, findings: [], untested: [] });
    if (checked.has(key)) return;
    const way = trail.wayTo(outline.url);
    const result = auditAsItWillRest(rootOf(document), options);
    const page: PageReport = {
      ...result,
      url,
      findings: reachedBy(result.findings, way),
      untested: untestedByWatching(result.untested),
      rules: selectRules(options).map(({ id }) => id),
      ...(way.state && { states: [way.state] }),
    };
    met.pages.push(page);
    met.checked.push(key);
    checked.add(key);
  }
}
