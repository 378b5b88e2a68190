import { build } from '../src/overlay/build.js';
import type { MarkStyle } from './demos.js';
import type { Draft } from './draft.js';
import type { PreviewReport, PreviewRequest } from './messages.js';

const addressOf = (file: string): string => new URL(file, location.href).href;

/** A `<title>` further down may be that of an SVG graphic. */
const isWholeDocument = (html: string): boolean =>
  /<(!doctype|html|head|body)[\s>]/i.test(html) || /^\s*<title[\s>]/i.test(html);

/** Markup that is not a whole document gets a sound one around it. */
function documentOf({ html, css }: Draft, marks: MarkStyle, rule: string | undefined): string {
  const head = [
    build('script', { src: addressOf('preview.js'), 'data-marks': marks, 'data-rule': rule }),
    build('style', {}, css.replaceAll('</', '<\\/')),
    ...(marks === 'sheet' ? [build('link', { rel: 'stylesheet', href: addressOf('debug.min.css') })] : []),
  ]
    .map((element) => element.outerHTML)
    .join('');
  // The parser moves the attributes of a later <html> tag to the root.
  return isWholeDocument(html)
    ? `<!doctype html>${head}${html}`
    : `<!doctype html><html lang="en"><title>Your page</title>${head}<body>${html}`;
}

/** The visitor's page, with no access to the playground's. */
export class PreviewFrame {
  readonly element = build('div', { class: 'preview' });
  private frame: HTMLIFrameElement | undefined;

  constructor(onReport: (report: PreviewReport) => void) {
    addEventListener('message', ({ source, data }) => {
      if (source !== this.frame?.contentWindow || !Array.isArray(data?.findings) || !Array.isArray(data.rows)) return;
      onReport(data);
    });
  }

  /** A new frame adds no entry to the history, and stays out of sight until it has something to show. */
  show(draft: Draft, marks: MarkStyle, rule: string | undefined): void {
    const load = (): void => {
      if (frame !== this.frame) return;
      for (const other of [...this.element.children]) if (other !== frame) other.remove();
    };
    const frame: HTMLIFrameElement = build('iframe', {
      title: 'Preview',
      sandbox: 'allow-scripts allow-forms',
      srcdoc: documentOf(draft, marks, rule),
      load,
    });
    if (this.element.children.length > 1) this.frame?.remove();
    this.frame = frame;
    this.element.prepend(frame);
  }

  ask(request: PreviewRequest): void {
    this.frame?.contentWindow?.postMessage(request, '*');
  }
}
