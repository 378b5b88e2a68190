// The library words its advice for a program. The command line says the same with its flags.
import type { OptionCode } from '../messages/coded.js';
import { type FilledTemplate, type Message, type MessageData, msg, withPartsReplaced } from '../messages/message.js';

const FLAG_WORDING: Record<OptionCode, (values: FilledTemplate['values']) => Message> = {
  'needs-probes': () =>
    'This takes the probes, which drive a browser. "curbcut check" runs them, unless --probes is none.',
  'needs-operation': () => 'This takes operating the page’s controls, which "curbcut check --probes all" does.',
  'needs-language': () => 'This takes language detection, which "curbcut check" has.',
  'needs-image-text': () =>
    'This takes reading the text in images. Run "npm install --save-dev tesseract.js @tesseract.js-data/eng", and then "curbcut check".',
  'needs-source': () => 'This takes the page’s source, which "curbcut check" reads.',
  'needs-destination': () =>
    'This takes reading the pages that this one links to, which "curbcut check" does with its probes on.',
  'needs-linked-pages': () => 'This takes reading the pages that this one links to, which --probes all does.',
  'needs-describer': () => 'This takes a provider that describes images. Choose one with --describe-images.',
  'needs-browser': () => 'This takes a browser, which --driver jsdom does without.',
  'other-origin': () => 'it belongs to another origin. "curbcut check" reaches such frames',
  'list-rules': () => '"curbcut rules" lists them all.',
  'open-controls': () => '--probes all checks what they lead to.',
  'more-states': () => 'Raise it with --max-states.',
  'more-depth': () => 'Raise it with --depth.',
  'allow-requests': () => 'If it only reads, let it through with --allow-requests.',
  'more-time': () => 'Allow more time with --timeout.',
  'more-time-clause': () => 'Allow more time with --timeout',
  'more-time-or-wait': () => 'Allow more time with --timeout, or wait for it in a setUp function.',
  'time-ran-out': () => 'the time ran out. Allow more with --timeout',
  'outside-root': ([name]) => msg`${name} lies outside the root, which --root sets`,
  'name-build': ([name]) => msg`a change to ${name} shows only after a build, which --build runs`,
  'check-its-url': () => 'Check its URL with "curbcut check".',
  'name-browser': () => 'Install Chrome, Edge or Chromium, or name one with --browser-path.',
  offline: ([host]) => msg`${host} is not on this computer, and --offline allows only loopback addresses and files.`,
  'sign-in': () => 'Sign in with --storage-state or a signIn function.',
  'made-by-scripts': () => 'Scripts make this page, and --driver jsdom does not run them.',
  'set-up-needs-browser': () => '"signIn" and "setUp" need a browser, so they do not go with --driver jsdom.',
  'fixes-need-browser': ([driver]) => msg`Fixes are tried in a browser, so they do not go with --driver ${driver}.`,
  'override-robots': () => '--no-robots overrides that.',
  'follow-series': () => 'With --max-pages it is followed.',
  'follow-link': () => 'To follow it, name it with --include.',
  'page-limit': () => '--max-pages sets it.',
  'no-page-left': () => 'The patterns of --include and --exclude leave no page to check.',
  'name-answers': () => 'To update the answers, name their file, as in --answers answers.json.',
  'write-answers': () => '--update-answers writes one.',
  'name-baseline': () => 'To update the baseline, name its file, as in --baseline curbcut-baseline.json.',
  'write-baseline': () => '--update-baseline writes one.',
  'check-without-baseline': () => 'To update it from them, check with --no-baseline.',
  'not-a-report': ([name]) => msg`${name} is not a report of "curbcut check --format json".`,
  'require-complete': () =>
    'Follow the advice given for each, and check again. --require-complete makes this fail a run.',
  'list-every-place': () => '--verbose lists every place.',
  'ask-for-wcag-2.0': () => 'Ask for it with --wcag 2.0.',
};

function partWithFlags(part: FilledTemplate): Message {
  const { code = '', values } = part;
  return Object.hasOwn(FLAG_WORDING, code) ? FLAG_WORDING[code as OptionCode](values) : part;
}

/** For a run that has the flag already. */
export const withCompletenessRequired = (message: Message): MessageData =>
  withPartsReplaced(message, (part) =>
    part.code === 'require-complete'
      ? 'Follow the advice given for each, and check again. This fails the run, as complete pages are required.'
      : part,
  );

export const withFlags = (message: Message): MessageData => withPartsReplaced(message, partWithFlags);
