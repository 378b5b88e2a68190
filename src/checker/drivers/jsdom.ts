import { fileURLToPath } from 'node:url';
import type { JSDOM } from 'jsdom';
import { audit } from '../../audit/audit.js';
import type { Finding, Untested } from '../../audit/finding.js';
import { gap, withGaps } from '../../audit/gaps.js';
import { OptionError } from '../../audit/selection.js';
import { untestedFor } from '../../audit/untested.js';
import { ledToLogIn } from '../../browser/load-errors.js';
import { gapOfMissing, noteOnMissing } from '../../browser/load-gaps.js';
import { PageError } from '../../browser/page-error.js';
import { refuseIfTooManyElements } from '../../browser/size-limits.js';
import type { Driver, PageRequest, Resource } from '../../config/driver.js';
import { coded, hasCode, type WordingCode } from '../../messages/coded.js';
import { msg, sentences } from '../../messages/message.js';
import { withNotes } from '../../messages/notes.js';
import { arrivalOf } from '../../page/arrival.js';
import { selectAll } from '../../page/dom.js';
import { linksOf } from '../../page/links.js';
import { logInInPlaceOf } from '../../page/log-in.js';
import { Page } from '../../page/page.js';
import { detectLanguage } from '../../providers/language.js';
import { codeLocationAt } from '../../source/code-frame.js';
import { nameOfPath } from '../../source/paths.js';
import { SourceFile } from '../../source/source-file.js';

const NO_BROWSER = coded('needs-browser', 'This takes a browser, which the jsdom driver does without.');
const MADE_BY_SCRIPTS = sentences(
  coded('made-by-scripts', 'Scripts make this page, and the jsdom driver does not run them.'),
  'Check it in a browser.',
);
const SCRIPTS_NOT_RUN = coded(
  'scripts-not-run',
  'Its scripts were not run, so what they add or change was not checked.',
);

/** The reasons, apart from probes and layout, that a browser would remove. */
const OTHER_NEEDS: readonly WordingCode[] = ['needs-image-text', 'needs-destination', 'other-origin'];

function takesBrowser({ code, reasonData }: Untested): boolean {
  if (code === 'needs-probes' || code === 'needs-operation' || code === 'needs-layout') return true;
  return OTHER_NEEDS.some((need) => hasCode(reasonData, need));
}

const MOST_IMPORTS = 4;
const IMPORT = /@import\s+(?:url\(\s*)?["']?([^"')\s;]+)["']?\s*\)?\s*(?:all|screen)?\s*;/gi;

/** Styles say what is hidden, and what is hidden must not be blamed. It gives the address of each sheet that is missing. */
async function addSheets(document: Document, request: PageRequest, pageUrl: string): Promise<string[]> {
  const missing: string[] = [];
  async function textAt(address: string, base: string, depth: number): Promise<string> {
    // Only `read` knows where a local site's top is.
    const isResolved = !/^https?:/.test(base) && (address.startsWith('/') || !URL.canParse(address, base));
    try {
      const { url, text } = await request.read(isResolved ? address : new URL(address, base).href);
      const imports = depth < MOST_IMPORTS ? [...text.matchAll(IMPORT)] : [];
      return (
        (await Promise.all(imports.map(([, each = '']) => textAt(each, url, depth + 1)))).join('\n') +
        text.replace(IMPORT, '')
      );
    } catch {
      missing.push(address);
      return '';
    }
  }
  const links = selectAll(
    document,
    'link[rel~="stylesheet" i][href]:not([rel~="alternate" i], [media="print" i], [disabled])',
  );
  const base = /^https?:/.test(document.baseURI) ? document.baseURI : pageUrl;
  const texts = await Promise.all(links.map((link) => textAt(link.getAttribute('href') as string, base, 0)));
  for (const [index, link] of links.entries()) {
    const style = document.createElement('style');
    style.textContent = texts[index] as string;
    // Inside its link it has its place in the cascade, and shifts no selector.
    link.append(style);
  }
  return missing.sort();
}

function addSources(findings: readonly Finding[], dom: JSDOM, { url, text }: Resource): void {
  const name = url.startsWith('file:') ? nameOfPath(fileURLToPath(url)) : url;
  const file = new SourceFile({ id: name, name, patchName: name, urls: new Set() }, text);
  for (const finding of findings) {
    const element = finding.selector.includes('>>>') ? null : dom.window.document.querySelector(finding.selector);
    const place = element && dom.nodeLocation(element);
    if (place) Object.assign(finding, codeLocationAt(file, place.startOffset));
    else if (element) finding.madeBy = 'parser';
  }
}

/** Checks static HTML. jsdom runs no script and requests nothing, unless it is told to. */
export const jsdomDriver: Driver = ({ providers, signIn }) => ({
  async check(request) {
    if (signIn || request.setUp)
      throw new OptionError(
        coded('set-up-needs-browser', '"signIn" and "setUp" need a browser, so they do not go with the jsdom driver.'),
      );
    const [page, { JSDOM, VirtualConsole }, { faultsIn }] = await Promise.all([
      request.read(),
      import('jsdom'),
      import('../../source/faults/faults.js'),
    ]);
    refuseIfTooManyElements(page.text);
    const isHtml = !/xml/.test(page.type);
    let dom: JSDOM;
    try {
      const contentType = (isHtml ? 'text/html' : page.type) as 'text/html';
      dom = new JSDOM(page.text, {
        url: URL.canParse(page.url) ? page.url : undefined,
        contentType,
        includeNodeLocations: isHtml,
        virtualConsole: new VirtualConsole(),
      });
    } catch (error) {
      throw new PageError(msg`The XML is not well-formed: ${(error as Error).message}`);
    }
    try {
      const { document } = dom.window;
      const logIn = logInInPlaceOf(request.url, document);
      if (logIn) throw ledToLogIn(logIn);
      const { content, hasScripts, hasEmptyMount } = arrivalOf(document);
      const missing = await addSheets(document, request, page.url);
      const notes = missing.map((url) => noteOnMissing({ type: 'stylesheet', url }));
      const gaps = missing.map((url) => gapOfMissing({ type: 'stylesheet', url }));
      if (hasScripts && (content === 'none' || hasEmptyMount)) gaps.push(gap('empty-page', MADE_BY_SCRIPTS));
      if (hasScripts) notes.push(SCRIPTS_NOT_RUN);
      const own = { language: detectLanguage, source: () => faultsIn(isHtml ? page.text : '') };
      const result = await audit(document, { ...request.selection, providers: { ...own, ...providers } });
      if (isHtml) addSources(result.findings, dom, page);
      const isRedirected = page.url.replace(/#.*/s, '') !== request.url.replace(/#.*/s, '');
      return {
        ...result,
        untested: result.untested.map((each) =>
          takesBrowser(each) ? untestedFor(each.rule, 'needs-browser', NO_BROWSER) : each,
        ),
        ...withGaps(gaps),
        ...(isRedirected && { redirectedTo: page.url }),
        ...withNotes(notes),
        ...(request.wantsLinks && { links: linksOf(new Page(document)) }),
      };
    } finally {
      dom.window.close();
    }
  },
});
