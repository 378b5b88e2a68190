import type { Page } from 'playwright-core';
import type { PageDocument } from '../browser/page-document.js';
import { TIMED_OUT, within } from '../browser/time-limit.js';
import type { Provider, Providers } from '../page/inquiries.js';
import { sourceProviderOf } from '../source/faults/provider.js';
import { DestinationReader } from './destination.js';
import { ImageDescriber } from './image-describer.js';
import { detectLanguage } from './language.js';
import { portraitOf } from './portrait.js';
import { TextReader } from './text-reader.js';

export interface ProviderSettings {
  /** The user's own, which take the place of ours. */
  providers?: Providers;
  /** Whether the pages that a page links to may be requested. */
  readsLinkedPages: boolean;
  onMessage(message: string): void;
}

/** The providers for one load of a page. */
export interface Consultation {
  of(document: PageDocument, page: Page): Providers;
  /** Waits for the descriptions that came too late for the load. True if another load would have more of them. */
  catchUp(): Promise<boolean>;
}

/** The providers of one run. Those that come with Curbcut send nothing off the machine, and load on first use. */
export class LocalProviders {
  private readonly reader = new TextReader();
  private readonly own: Providers;
  private readonly describer: ImageDescriber | undefined;
  /** Not set where other pages may not be requested. */
  private readonly destinations: DestinationReader | undefined;

  constructor({ providers = {}, readsLinkedPages, onMessage }: ProviderSettings) {
    this.own = providers;
    this.describer = providers.imageDescription && new ImageDescriber(providers.imageDescription, onMessage);
    this.destinations = readsLinkedPages ? new DestinationReader() : undefined;
  }

  /** After `patience` milliseconds of waiting for descriptions, a load only hands in its images, and goes on. */
  consult(patience?: number, onKnownDestination?: (address: string) => void): Consultation {
    const { own, describer, destinations } = this;
    const late = new Set<Promise<string | null>>();
    let end: number | undefined;

    const shownImageOf =
      (document: PageDocument, { describe }: ImageDescriber): Provider<'shownImage'> =>
      async ({ element, ...question }) => {
        const image = await portraitOf(document, element);
        if (!image) return null;
        const answer = describe({ ...question, image });
        if (patience === undefined) return answer;
        end ??= performance.now() + patience;
        late.add(answer);
        const text = await within(end - performance.now(), answer);
        if (text === TIMED_OUT) throw new Error('It has yet to answer.');
        late.delete(answer);
        return text;
      };

    return {
      of: (document, page) => ({
        ...own,
        language: own.language ?? detectLanguage,
        imageText: own.imageText ?? this.reader.provider,
        source: own.source ?? sourceProviderOf(document, page),
        destination: own.destination ?? destinations?.providerOf(document, onKnownDestination),
        imageDescription: describer?.describe,
        shownImage: own.shownImage ?? (describer && shownImageOf(document, describer)),
      }),
      async catchUp() {
        const outcomes = await Promise.allSettled(late);
        return !describer?.isClosed && outcomes.some((each) => each.status === 'fulfilled' && each.value !== null);
      },
    };
  }

  close(): Promise<void> {
    this.describer?.close();
    return this.reader.close();
  }
}
