import { checkedUrl } from '../diagnoses/submission.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';

/** It is held to the same rules as a site's address. The refusal has a code of its own, which tells a form the field. */
export async function checkedWebhookUrl(given: string, settings: Settings): Promise<string> {
  if (!/^https?:\/\/./i.test(given.trim()))
    throw new Refusal('BAD_WEBHOOK_URL', 'A webhook’s address starts with https:// or http://.');
  try {
    return await checkedUrl(given, settings);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal('BAD_WEBHOOK_URL', ...error.sentence) : error;
  }
}
