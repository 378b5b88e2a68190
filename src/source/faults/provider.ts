import type { Page } from 'playwright-core';
import type { PageDocument } from '../../browser/page-document.js';
import type { Provider } from '../../page/inquiries.js';
import { sourceOf } from '../document-source.js';

export const sourceProviderOf =
  (document: PageDocument, page: Page): Provider<'source'> =>
  async () => {
    const [source, { faultsIn }] = await Promise.all([sourceOf(document, page), import('./faults.js')]);
    // A browser never repairs XML.
    return faultsIn(source && !source.isXml ? source.text : '');
  };
