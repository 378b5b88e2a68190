import { coded } from '../messages/coded.js';
import { safely } from '../page/dom.js';
import { contentOf, documentIn, embeddingOf, framesOf } from '../page/frames.js';
import { Page, type PageOptions, type Root } from '../page/page.js';
import type { Rule } from '../rules/rule.js';
import type { AuditResult, Untested } from './finding.js';
import { isUnloaded, placeOf, seenFromOutside, skippedFrame, withoutRepeats } from './frame-findings.js';
import { readAhead } from './read-ahead.js';
import { finish, type Inclusion, type PlacedFinding, type PlacedResult, runRules, type Steps } from './run-rules.js';

const OTHER_ORIGIN = coded('other-origin', 'it belongs to another origin. checkPage() and check() reach such frames');

/** A page with the pages in its frames, as far as a script can reach them. */
export class PageTree {
  readonly page: Page;
  private readonly options: PageOptions;

  constructor(root: Root, options: PageOptions = {}) {
    this.page = new Page(root, options);
    this.options = options;
  }

  /** Findings come in the order of the flat tree, with those of a frame at the frame's place. */
  audit(rules: readonly Rule[]): AuditResult {
    const { placed, untested } = finish(this.steps(rules));
    return { findings: placed.map(({ finding }) => finding), untested };
  }

  /** The same audit, in steps. They are short if `includes` is given. */
  *steps(rules: readonly Rule[], includes?: Inclusion): Steps<PlacedResult> {
    if (includes) yield* readAhead(this.page);
    const inFrames: PlacedFinding[] = [];
    const untestedInFrames: Untested[] = [];

    for (const element of framesOf(this.page)) {
      const inFrame = includes ? rules.filter((rule) => includes(rule, element)) : rules;
      const document = documentIn(element);
      if ((includes && inFrame.length === 0) || (document && !isMarkup(document))) continue;
      const place = placeOf(element);
      if (!document || isUnloaded(element)) {
        untestedInFrames.push(skippedFrame(place, document ? 'it has not loaded' : OTHER_ORIGIN));
        continue;
      }
      const tree = new PageTree(document, { ...this.options, embedding: embeddingOf(element) });
      const result = yield* tree.steps(inFrame, includes && (() => true));
      this.page.frameContents.set(element, contentOf(tree.page));
      untestedInFrames.push(...result.untested);
      for (const { finding } of result.placed) inFrames.push({ element, finding: seenFromOutside(finding, place) });
    }

    const { placed, untested } = yield* runRules(rules, this.page, includes);
    const ordered = [...placed, ...inFrames].sort((first, second) => first.element.order - second.element.order);
    return { placed: ordered, untested: withoutRepeats(untested.concat(untestedInFrames)) };
  }
}

/** A frame that shows an image, a PDF or plain text has a document of the browser's making. */
export function isMarkup(document: Document): boolean {
  const dom = safely(document);
  return /html|xml/.test(dom.contentType ?? 'text/html') && !dom.getElementById('webkit-xml-viewer-source-xml');
}
