/** How to settle the questions that rules ask most. The last step says which answer is which. */
export const stepsForRules: readonly { rules: string[]; steps: string[] }[] = [
  {
    rules: ['image-name-descriptive', 'image-name-has-words', 'image-name-meaningful'],
    steps: [
      'Look at the marked picture, and read the text that the question quotes, which a blind person hears in its place.',
      'It is fine if that text tells what the picture tells, or for a link or a button, what it does.',
    ],
  },
  {
    rules: ['background-image-decorative', 'hidden-image-decorative', 'hidden-image-wordless'],
    steps: [
      'Look at the marked picture, which a blind person is not told of, and imagine the page without it.',
      'It is fine if nothing would be lost, as the picture is decoration or the text says the same.',
    ],
  },
  {
    rules: ['no-image-of-text'],
    steps: [
      'Look for words inside the marked picture.',
      'Words in a picture are fine in a logo, a photo, a screenshot or a diagram, or if the page has them as text too.',
    ],
  },
  {
    rules: ['heading-descriptive'],
    steps: [
      'Read the marked heading, and then what comes under it.',
      'It is fine if someone who heard only the heading would know what to expect there.',
    ],
  },
  {
    rules: ['label-descriptive'],
    steps: [
      'Read the label of the marked field, and the text around it.',
      'It is fine if a first-time visitor would know what to enter.',
    ],
  },
  {
    rules: ['link-purpose-clear'],
    steps: [
      'Read the marked link with the sentence, list item or table cell that it is in.',
      'It is fine if you can tell from those words where it leads or what it does.',
    ],
  },
  {
    rules: ['same-context-links-equivalent', 'same-name-links-equivalent', 'same-name-frames-equivalent'],
    steps: [
      'Open the page, and look at what each of the links or frames with this name leads to.',
      'It is fine if they all give the same thing, so that it does not matter which one a person picks.',
    ],
  },
  {
    rules: ['text-contrast', 'text-contrast-enhanced'],
    steps: [
      'Open the page, and find the spot where the marked text is hardest to read.',
      'Pick the two colours with the eyedropper of the browser’s developer tools, and enter them in a contrast calculator.',
      'It is fine if it reaches the ratio in the question, or if it is a logo, decoration or a disabled control.',
    ],
  },
  {
    rules: ['part-language-marked'],
    steps: [
      'Read the marked words, and note which language they are in.',
      'It is fine if they are in the page’s language, or are a name, a technical term or a borrowed word.',
    ],
  },
  {
    rules: ['table-has-headers'],
    steps: [
      'Look at the first row and the first column of the marked table.',
      'If they name what the other cells hold, it is a barrier, as they are not marked up as headers.',
    ],
  },
  {
    rules: ['page-title-descriptive', 'page-title-meaningful'],
    steps: [
      'Read the title that the question quotes, which is what the browser’s tab and a search engine show.',
      'It is fine if it would let you pick this page from a list of the site’s pages.',
    ],
  },
  {
    rules: ['page-language-confirmed', 'part-language-confirmed'],
    steps: [
      'Read the text that the question quotes, and open the page if that is too little to tell its language.',
      'It is fine if it is in the language that the question names.',
    ],
  },
  {
    rules: ['error-message-clear'],
    steps: [
      'On a test system, send each form empty, and then with wrong values, such as an email address with no @.',
      'It is fine if a text names each wrong field and says what is wrong, or if the form takes anything, as a search does.',
    ],
  },
  {
    rules: ['aria-attribute-not-prohibited'],
    steps: [
      'Read what the marked part holds, and leave aside the label that the question speaks of, as it may never be read out.',
      'It is fine if you can still tell what that part is about.',
    ],
  },
];
