import { OptionError } from '../audit/selection.js';
import { msg } from '../messages/message.js';
import type { Provider } from '../page/inquiries.js';
import type { ImageDescriptionQuestion } from '../page/topics/image-description.js';
import { failureOf, type GoogleStatus } from './google-status.js';
import { type Outcome, Service, type ServiceOptions, type ServiceReply } from './service.js';

export interface GoogleVisionOptions extends ServiceOptions {
  /** What comes before `/images:annotate`; `https://vision.googleapis.com/v1` by default. */
  baseUrl?: string;
}

type Status = GoogleStatus & { code?: number };

type Entities = { description?: unknown; score?: number }[];
type Annotations = Partial<Record<`${'label' | 'logo' | 'landmark' | 'text'}Annotations`, Entities>>;

/** The limit of a JSON request is 10 MB. */
const MOST_CHARACTERS = 9_900_000;
const SURE = 0.7;
const LONGEST_TEXT = 120;
/** Labels that it gives to almost any drawing. */
const VAGUE =
  /^(font|rectangle|circle|line|pattern|parallel|graphics?|logo|brand|image|photograph|screenshot|symbol|text)$/i;
/** `google.rpc.Code`: deadline exceeded, resource exhausted, aborted, internal and unavailable. */
const PASSING_CODES = [4, 8, 10, 13, 14];
/** Permission denied and unauthenticated. */
const LASTING_CODES = [7, 16];

const sureOf = (entities: Entities | undefined): string[] =>
  (Array.isArray(entities) ? entities : []).flatMap((entity) =>
    typeof entity?.description === 'string' && (entity.score ?? 1) >= SURE ? entity.description : [],
  );

/** The service gives no sentences. The words in a picture say most, and then what it recognises. */
function descriptionOf(found: Annotations, { context, language }: ImageDescriptionQuestion): string | null {
  // The first annotation holds all the text, and the rest its words.
  const written = sureOf(found.textAnnotations)[0]?.replace(/\s+/g, ' ').trim() ?? '';
  const text = /\p{L}{2}/u.test(written) && written.length <= LONGEST_TEXT ? written : '';
  const [logo] = sureOf(found.logoAnnotations);
  if (language !== 'en' || (context.isControl && (text || logo))) return text || logo || null;
  const labels = sureOf(found.labelAnnotations).filter((label) => !VAGUE.test(label));
  const listed = labels.slice(0, 3).map((label, index) => (index > 0 ? label.toLowerCase() : label));
  const subject = sureOf(found.landmarkAnnotations)[0] ?? (logo ? `${logo} logo` : listed.join(', '));
  const isSaid = !text || subject.toLowerCase().includes(text.toLowerCase());
  return (isSaid ? subject : subject ? `${subject}: ${text}` : text) || null;
}

function judge({ status, body }: ServiceReply, question: ImageDescriptionQuestion): Outcome<string | null> {
  const { responses, error } = (body ?? {}) as { responses?: (Annotations & { error?: Status })[]; error?: Status };
  if (status !== 200) return failureOf(status, error);
  const found = responses?.[0];
  if (!found) return { fault: 'down', message: 'The reply holds no annotations.' };
  // What is filled in is right even if another feature has failed.
  const value = descriptionOf(found, question);
  if (value || !found.error) return { value };
  const { code = 0, message } = found.error;
  return { fault: PASSING_CODES.includes(code) ? 'retry' : LASTING_CODES.includes(code) ? 'down' : 'image', message };
}

/** Describes images with Google Cloud Vision. It is sent the image, and none of the page's text. */
export function googleVision({
  baseUrl = 'https://vision.googleapis.com/v1',
  ...options
}: GoogleVisionOptions = {}): Provider<'imageDescription'> {
  const service = new Service(baseUrl, '/images:annotate', options);
  if (!service.hasKey)
    throw new OptionError(msg`Google Cloud Vision takes an API key. Put it in ${service.keyVariable}.`);
  return async (question) => {
    const content = question.image.slice(question.image.indexOf(',') + 1);
    if (content.length > MOST_CHARACTERS) throw new Error('It is too large for Google Cloud Vision.');
    // Each feature is billed, and labels and landmarks come in English only.
    const kinds = question.language === 'en' ? ['TEXT', 'LOGO', 'LANDMARK', 'LABEL'] : ['TEXT', 'LOGO'];
    const features = kinds.map((kind) => ({ type: `${kind}_DETECTION`, maxResults: 10 }));
    const text = await service.post({
      signal: question.signal,
      headersFor: (key) => ({ 'x-goog-api-key': key }),
      body: () => ({ requests: [{ image: { content }, features }] }),
      judge: (reply) => judge(reply, question),
    });
    return text && !service.holdsKey(text) ? text : null;
  };
}
