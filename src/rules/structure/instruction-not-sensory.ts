import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, type Verdict } from '../rule.js';
import { linesIn, proseOf, textBlocksOf } from './lines.js';
import { instructions, looks, pageParts, placesAndSizes } from './sensory-words.js';

const sentencesIn = (text: string): string[] => text.split(/(?<=[.!?])\s+|(?<=[。！？])/).filter(Boolean);

function judge(block: PageElement, sentence: string): Verdict | undefined {
  const look = looks.findIn(block, sentence);
  const word = look ?? placesAndSizes.findIn(block, sentence);
  if (!word) return undefined;
  const isInstruction = instructions.findIn(block, sentence) !== undefined;
  const hasPart = pageParts.some((words) => words.findIn(block, sentence));
  if (look ? !isInstruction && !hasPart : !isInstruction || !hasPart) return undefined;
  return cantTell(
    sentences(
      msg`Does ${quote(sentence)} point at something only by its look or place (${quote(word)})?`,
      'If so, give that thing’s label or heading too.',
    ),
    { key: sentence, pattern: sentence },
  );
}

export const instructionNotSensory = defineRule({
  id: 'instruction-not-sensory',
  summary: 'Instructions do not rely on shape, colour or position',
  why: 'Someone who can’t see the page, or sees it in one column, can’t tell which button is green or on the right.',
  criteria: ['1.3.3'],
  techniques: ['G96', 'F14'],
  act: ['9bd38c'],
  recommended: false,
  examples: {
    passed: '<p>Press Save when you are done.</p><button>Save</button>',
    cantTell: '<p>Boats leave hourly. You will find the fares in the column on the left.</p>',
  },

  targets: textBlocksOf,
  check: (block) =>
    linesIn(block)
      .flatMap((line) => sentencesIn(proseOf(line)))
      .flatMap((sentence) => judge(block, sentence) ?? []),
});
