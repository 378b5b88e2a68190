import { coded } from '../messages/coded.js';
import { messageOfError } from '../messages/fields.js';
import { type Message, msg, sentences } from '../messages/message.js';
import type { Inquiry, Providers, Reply, Topic } from '../page/inquiries.js';
import { suggestion } from '../rules/spelling.js';
import { OptionError } from './selection.js';

/** An answer may lead to a further question, but a page that keeps changing must not keep the audit going. */
export const MOST_ROUNDS = 4;

const NEEDS_DESCRIBER = coded(
  'needs-describer',
  'This takes a provider that describes images. Give one as providers.imageDescription.',
);
export const withoutProvider: Record<Topic, Message> = {
  language: coded('needs-language', 'This takes language detection, which check() from curbcut/node has.'),
  imageText: coded(
    'needs-image-text',
    'This takes reading the text in images. Install tesseract.js and @tesseract.js-data/eng, and then use check() from curbcut/node.',
  ),
  source: coded('needs-source', 'This takes the page’s source, which check() from curbcut/node reads.'),
  destination: coded(
    'needs-destination',
    'This takes reading the pages that this one links to, which check() from curbcut/node does with its probes on.',
  ),
  imageDescription: NEEDS_DESCRIBER,
  shownImage: NEEDS_DESCRIBER,
};

/** The topics that have a provider. It refuses what is not one. */
export function topicsOf(providers: Providers): Topic[] {
  const known = Object.keys(withoutProvider);
  for (const [topic, provider] of Object.entries(providers ?? {})) {
    // A plugin's own topics have its name before them.
    if (!known.includes(topic) && !topic.includes('/')) {
      throw new OptionError(
        sentences(msg`There is no provider "${topic}".`, suggestion(topic, known), msg`Use ${known}.`),
      );
    }
    if (provider !== undefined && typeof provider !== 'function')
      throw new OptionError(msg`The provider "${topic}" must be a function.`);
  }
  return (Object.keys(providers ?? {}) as Topic[]).filter((topic) => providers[topic]);
}

export async function replyTo({ topic, question }: Inquiry, providers: Providers): Promise<Reply> {
  try {
    return { answer: (await providers[topic]?.(question as never)) ?? null };
  } catch (error) {
    return { failure: msg`The ${topic} provider failed: ${messageOfError(error)}` };
  }
}
