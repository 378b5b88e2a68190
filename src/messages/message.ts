/** English with `{0}`, `{1}` and so on, and the values that go there. It is plain data, so it survives JSON. */
export interface FilledTemplate {
  template: string;
  /** An array is a list, whose items are parted by commas. */
  values: (MessageData | MessageData[])[];
  /** Set for a message that code has to know again, such as one that the command line words with a flag. */
  code?: string;
}

/** A string is English that has no values, or that a plugin wrote. */
export type MessageData = string | FilledTemplate;

/**
 * Something that Curbcut says. No message is ever the symbol. It is in the type because the compiler refuses to put a
 * symbol into an ordinary template literal, where a message would come out as "[object Object]".
 */
export type Message = MessageData | (symbol & { useMsgOrEnglishOf: true });

export const dataOf = (message: Message): MessageData => message as MessageData;

function isValue(value: unknown): boolean {
  return typeof value === 'string' || (Array.isArray(value) ? value.every(isValue) : isFilledTemplate(value));
}

/** A stored report may hold anything. */
export function isFilledTemplate(value: unknown): value is FilledTemplate {
  const { template, values } = (value ?? {}) as Partial<FilledTemplate>;
  return typeof template === 'string' && Array.isArray(values) && values.every(isValue);
}

type Given = Message | number | null | undefined | readonly Message[];

const templates = new WeakMap<TemplateStringsArray, string>();

/** The tag for a message with values. Its English, with numbers for the values, is the key of its translations. */
export function msg(parts: TemplateStringsArray, ...given: Given[]): Message {
  let template = templates.get(parts);
  if (template === undefined) {
    template = parts.reduce((start, part, index) => `${start}{${index - 1}}${part}`);
    templates.set(parts, template);
  }
  const values = given.map((value) => (value && typeof value === 'object' ? value : String(value)));
  return { template, values: values as FilledTemplate['values'] };
}

/** Whole sentences, one after another. Those that are missing are left out. */
export function sentences(...given: (Message | undefined | false)[]): Message {
  const values = given.filter(Boolean) as MessageData[];
  if (values.length < 2) return values[0] ?? '';
  return { template: values.map((_, index) => `{${index}}`).join(' '), values };
}

export function englishOf(message: Message | readonly Message[]): string {
  if (typeof message === 'string') return message;
  if (Array.isArray(message)) return message.map(englishOf).join(', ');
  const { template, values } = message as FilledTemplate;
  return template.replace(/\{(\d+)\}/g, (whole, index: string) => englishOf(values[Number(index)] ?? whole));
}

/** Each message once, in the order given. */
export function distinct(messages: readonly Message[]): Message[] {
  const byEnglish = new Map(messages.map((message) => [englishOf(message), message]));
  return [...byEnglish.values()];
}

/** A copy in which `replacementOf` has had its say on each part, the outer ones first. */
export function withPartsReplaced(message: Message, replacementOf: (part: FilledTemplate) => Message): MessageData {
  const data = dataOf(message);
  const replaced = typeof data === 'string' ? data : dataOf(replacementOf(data));
  if (typeof replaced === 'string') return replaced;
  const inside = (value: MessageData): MessageData => withPartsReplaced(value, replacementOf);
  const values = replaced.values.map((value) => (Array.isArray(value) ? value.map(inside) : inside(value)));
  return { ...replaced, values };
}
