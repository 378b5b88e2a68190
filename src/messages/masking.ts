import { dataOf, englishOf, type Message, type MessageData } from './message.js';

type Mask = (text: string) => string;

/**
 * Masks a message's values as its English is masked. Where a secret spans several values, or lies in the template,
 * that part of the message becomes its masked English.
 */
export function maskedMessage(given: Message, mask: Mask): MessageData {
  const message = dataOf(given);
  if (typeof message === 'string') return mask(message);
  const english = englishOf(message);
  const maskedEnglish = mask(english);
  if (maskedEnglish === english) return message;
  const values = message.values.map((value) =>
    Array.isArray(value) ? value.map((item) => maskedMessage(item, mask)) : maskedMessage(value, mask),
  );
  const masked = { ...message, values };
  return englishOf(masked) === maskedEnglish ? masked : maskedEnglish;
}
