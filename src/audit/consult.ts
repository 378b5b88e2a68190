import type { Inquiry, Providers, Reply, Topic } from '../page/inquiries.js';
import { suggestion } from '../rules/spelling.js';
import { OptionError } from './selection.js';

/** An answer may lead to a further question, but a page that keeps changing must not keep the audit going. */
export const MOST_ROUNDS = 4;

export const withoutProvider: Record<Topic, string> = {
  language: 'This takes language detection, which "curbcut check" has.',
  imageText:
    'This takes reading the text in images. Run "npm install --save-dev tesseract.js @tesseract.js-data/eng", ' +
    'and then "curbcut check".',
  source: 'This takes the page’s source, which "curbcut check" reads.',
  destination: 'This takes reading the pages that this one links to, which "curbcut check" does with its probes on.',
  imageDescription: 'This takes a provider that describes images. Choose one with --describe-images.',
  shownImage: 'This takes a provider that describes images. Choose one with --describe-images.',
};

/** The topics that have a provider. It refuses what is not one. */
export function topicsOf(providers: Providers): Topic[] {
  const known = Object.keys(withoutProvider);
  for (const [topic, provider] of Object.entries(providers ?? {})) {
    // A plugin's own topics have its name before them.
    if (!known.includes(topic) && !topic.includes('/')) {
      throw new OptionError(`There is no provider "${topic}".${suggestion(topic, known)} Use ${known.join(', ')}.`);
    }
    if (provider !== undefined && typeof provider !== 'function')
      throw new OptionError(`The provider "${topic}" must be a function.`);
  }
  return (Object.keys(providers ?? {}) as Topic[]).filter((topic) => providers[topic]);
}

export async function replyTo({ topic, question }: Inquiry, providers: Providers): Promise<Reply> {
  try {
    return { answer: (await providers[topic]?.(question as never)) ?? null };
  } catch (error) {
    return { failure: `The ${topic} provider failed: ${(error as Error | null)?.message ?? error}` };
  }
}
