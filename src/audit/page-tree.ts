import { safely } from '../page/dom.js';
import type { PageElement } from '../page/element.js';
import { contentOf, documentIn, embeddingOf, framesOf } from '../page/frames.js';
import { type FrameContent, Page, type PageOptions, type Root } from '../page/page.js';
import type { Rule } from '../rules/rule.js';
import type { AuditResult, Untested } from './finding.js';
import { digest, identityOf } from './fingerprint.js';
import { readAhead } from './read-ahead.js';
import { finish, type Inclusion, type PlacedFinding, type PlacedResult, runRules, type Steps } from './run-rules.js';
import { STEP_INSIDE, selectorOf } from './selector.js';

/** The audit of a frame's document, or why there is none. */
export type FrameAudit = (AuditResult & { content?: FrameContent }) | { skipped: string };

const OTHER_ORIGIN = 'it belongs to another origin. "curbcut check" reaches such frames';

interface Frame {
  element: PageElement;
  tree: PageTree | undefined;
}

const resultOf = ({ placed, untested }: PlacedResult): AuditResult => ({
  findings: placed.map(({ finding }) => finding),
  untested,
});

/** A page with the pages in its frames, as far as a script can reach them. */
export class PageTree {
  readonly page: Page;
  private readonly options: PageOptions;
  private knownFrames: Frame[] | undefined;

  constructor(root: Root, options: PageOptions = {}) {
    this.page = new Page(root, options);
    this.options = options;
  }

  private get frames(): Frame[] {
    this.knownFrames ??= framesOf(this.page).flatMap((element): Frame[] => {
      const document = documentIn(element);
      if (!document) return [{ element, tree: undefined }];
      if (!isMarkup(document)) return [];
      return [{ element, tree: new PageTree(document, { ...this.options, embedding: embeddingOf(element) }) }];
    });
    return this.knownFrames;
  }

  /** The frames that only a driver can enter. */
  get foreignFrames(): PageElement[] {
    return this.frames.flatMap(({ element, tree }) => tree?.foreignFrames ?? element);
  }

  /** Findings come in the order of the flat tree, with those of a frame at the frame's place. */
  audit(rules: readonly Rule[], foreignAudits?: ReadonlyMap<Element, FrameAudit>): AuditResult {
    return resultOf(finish(this.steps(rules, foreignAudits)));
  }

  /** The same audit, in steps. They are short if `includes` is given. */
  *steps(
    rules: readonly Rule[],
    foreignAudits?: ReadonlyMap<Element, FrameAudit>,
    includes?: Inclusion,
  ): Steps<PlacedResult> {
    if (includes) yield* readAhead(this.page);
    const inFrames: PlacedFinding[] = [];
    const untestedInFrames: Untested[] = [];

    for (const { element, tree } of this.frames) {
      const inFrame = includes ? rules.filter((rule) => includes(rule, element)) : rules;
      if (includes && inFrame.length === 0) continue;
      const result: FrameAudit = isUnloaded(element, tree)
        ? { skipped: 'it has not loaded' }
        : tree
          ? {
              ...resultOf(yield* tree.steps(inFrame, foreignAudits, includes && (() => true))),
              content: contentOf(tree.page),
            }
          : (foreignAudits?.get(element.node) ?? { skipped: OTHER_ORIGIN });
      const selector = selectorOf(element);
      if ('skipped' in result) {
        untestedInFrames.push({ rule: '*', reason: `The frame ${selector} was not checked: ${result.skipped}.` });
        continue;
      }
      if (result.content) this.page.frameContents.set(element, result.content);
      untestedInFrames.push(...result.untested);
      for (const finding of result.findings) {
        finding.selector = selector + STEP_INSIDE + finding.selector;
        finding.fingerprint = digest(identityOf(element) + finding.fingerprint);
        inFrames.push({ element, finding });
      }
    }

    const { placed, untested } = yield* runRules(rules, this.page, includes);
    for (const entry of untestedInFrames) {
      if (!untested.some(({ rule, reason }) => rule === entry.rule && reason === entry.reason)) untested.push(entry);
    }
    const ordered = placed.concat(inFrames).sort((first, second) => first.element.order - second.element.order);
    return { placed: ordered, untested };
  }
}

/** A frame that shows an image, a PDF or plain text has a document of the browser's making. */
export function isMarkup(document: Document): boolean {
  const dom = safely(document);
  return /html|xml/.test(dom.contentType ?? 'text/html') && !dom.getElementById('webkit-xml-viewer-source-xml');
}

function isUnloaded(frame: PageElement, tree: PageTree | undefined): boolean {
  const document = tree?.page.document;
  if (document?.URL !== 'about:blank' || document.body?.firstChild || frame.has('srcdoc')) return false;
  return !/^(about:|javascript:|$)/.test(frame.keyword('src'));
}
