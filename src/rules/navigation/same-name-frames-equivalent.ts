import { msg, sentences } from '../../messages/message.js';
import { addressOf } from '../../page/addresses.js';
import { documentIn } from '../../page/frames.js';
import { framesWithOneName, type Namesake } from '../../page/namesakes.js';
import { Page } from '../../page/page.js';
import { gistOf } from '../../page/passages.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { judgingSets } from './namesakes.js';
import { describeAll, distinct, findPair, keyOf, type Resource } from './resources.js';
import { differInSubject } from './subjects.js';

function contentOf({ element }: Namesake): Resource {
  const document = documentIn(element);
  const isEmpty = !element.has('srcdoc') && !element.attribute('src') && !document?.body?.firstChild;
  const address = isEmpty ? new URL('about:blank') : addressOf(element);
  return { element, address, gist: document ? gistOf(new Page(document)) : undefined };
}

export const sameNameFramesEquivalent = defineRule({
  id: 'same-name-frames-equivalent',
  summary: 'Frames with the same title serve the same purpose',
  why: 'Screen reader users choose a frame by its title, and can’t tell two with one title apart.',
  criteria: ['4.1.2'],
  techniques: ['H64'],
  act: ['4b1c6c'],
  recommended: false,
  scope: 'page',
  examples: {
    passed:
      '<iframe title="Fares" srcdoc="<h1>Fares</h1>"></iframe><iframe title="Times" srcdoc="<h1>Times</h1>"></iframe>',
    failed:
      '<iframe title="Fares" srcdoc="<title>Fares</title>Adults pay £4."></iframe><iframe title="Fares" srcdoc="<title>Weather</title>Fog until noon."></iframe>',
    cantTell: '<iframe title="Video" srcdoc="The harbour"></iframe><iframe title="Video" srcdoc="The island"></iframe>',
  },

  ...judgingSets(framesWithOneName, (set) => {
    const resources = distinct(set.map(contentOf));
    if (!resources[0] || !resources[1]) return;
    const title = quote(resources[0].element.name);
    const details = { key: keyOf(resources) };
    const pair = findPair(resources, differInSubject);
    return pair
      ? fail(
          msg`Frames titled ${title} show ${describeAll(pair)}, which are about different things. Give each a title that says what it holds.`,
          details,
        )
      : cantTell(
          sentences(
            msg`Frames titled ${title} show ${describeAll(resources)}. Do those serve the same purpose?`,
            'If not, give each a title that says what it holds.',
          ),
          details,
        );
  }),
});
