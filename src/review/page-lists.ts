// Some rules ask the same of every page, each time with other values. Their questions are asked as one table.
import type { Finding } from '../audit/finding.js';
import { isFilledTemplate } from '../messages/message.js';

export interface PageList {
  question: string;
  /** One for each of the values that the rule's message quotes. */
  columns: string[];
  steps: string[];
}

/** A longer table is split, so that a person reads each row. */
export const MOST_ROWS = 20;

const BY_RULE = new Map<string, PageList>([
  [
    'page-title-descriptive',
    {
      question: 'Does each title say what its page is about, and tell it from the other pages?',
      columns: ['Its title', 'Its first heading'],
      steps: [
        'Read each title in the table, which is what the browser’s tab and a search engine show.',
        'Check that it would let you pick this page from a list of the site’s pages.',
      ],
    },
  ],
  [
    'page-language-confirmed',
    {
      question: 'Is each page in the language that it declares?',
      columns: ['Some of its text', 'Declared language'],
      steps: [
        'Read the text of each row, and open the page if that is too little to tell its language.',
        'Check that the code beside it stands for that language, as en does for English.',
      ],
    },
  ],
]);

/** The values of a message that are quoted from the page. */
export function quotationsIn(data: unknown): string[] {
  if (isFilledTemplate(data)) return data.values.flatMap(quotationsIn);
  return typeof data === 'string' && /^".*"$/s.test(data) ? [data.slice(1, -1)] : [];
}

/** A report of version 0.1.0 has no values for its messages, so its questions are asked one by one. */
export const pageListFor = ({ rule, messageData }: Finding): PageList | undefined =>
  quotationsIn(messageData).length > 0 ? BY_RULE.get(rule) : undefined;
