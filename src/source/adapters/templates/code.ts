import type { Span } from '../../source-file.js';

// Template languages differ in their brackets, and agree in what their code can do to the markup around it.

export type CodeKind =
  /** It puts text or whole elements in its place. */
  | 'output'
  /** It puts nothing there. */
  | 'silent'
  | 'if'
  | 'loop'
  | 'else'
  | 'end'
  /** It opens a part that is rendered somewhere else, such as a block or a macro. */
  | 'definition'
  /** What it does is not known. */
  | 'unknown';

export interface Code extends Span {
  kind: CodeKind;
}

/** Stands for each character of code, so that the markup around it can be read at its own offsets. */
export const MASK = '\ue000';

interface Syntax {
  /** The source of a regular expression with no capturing group. */
  pattern: string;
  kindOf(code: string): CodeKind;
}

type Keywords = [words: RegExp, kind: CodeKind][];

const kindBy = (keywords: Keywords, code: string, otherwise: CodeKind): CodeKind =>
  keywords.find(([words]) => words.test(code))?.[1] ?? otherwise;

const withoutStrings = (code: string): string => code.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g, '""');

/** Jinja, Nunjucks, Django, Twig and Liquid. */
const STATEMENTS: Keywords = [
  [/^(if|unless|case|switch|ifequal|ifchanged)\b/, 'if'],
  [/^(for|asyncEach|asyncAll)\b/, 'loop'],
  [/^(else|elif|elsif|elseif|when|empty)\b/, 'else'],
  [/^end(if|unless|case|switch|ifequal|ifchanged|for|each|all|block|macro|call|capture|set|embed)\b/, 'end'],
  [/^(block|macro|call|capture|embed)\b|^set [^=]+$/, 'definition'],
  [
    /^(set|assign|load|import|from|do|extends|layout|#|(end)?(with|spaceless|autoescape|raw|verbatim))(\b|\s)/,
    'silent',
  ],
  [/^(include|include_relative|render|csrf_token|url|static|trans|translate|now|seo|link|post_url|echo)\b/, 'output'],
];

/** Go's templates, Handlebars and Mustache. Anything else between these braces is an expression. */
const ACTIONS: Keywords = [
  [/^(!|\/\*|\$\w+\s*:?=)/, 'silent'],
  [/^(if|with)\s|^#(if|unless|with)\b|^\^\s*\S/, 'if'],
  [/^(else\b|\^$)/, 'else'],
  [/^end$|^\//, 'end'],
  [/^(define|block)\s+"|^#[*>]/, 'definition'],
  [/^range\s|^#/, 'loop'],
];

/** Ruby in ERB, and PHP's syntax with colons. */
const WORDED_BLOCKS: Keywords = [
  [/^(end(if|foreach|for|while|switch)?)\b\W*$/, 'end'],
  [/^(else|elsif|elseif|when)\b/, 'else'],
  [/(^|[;\n]\s*)(foreach|for|while)\s*\(.*:$|\.(each|map|times)\w*.*\bdo(\s*\|.*\|)?$|^(for|while)\s[^({]*$/s, 'loop'],
  [/(^|[;\n]\s*)(if|switch)\s*\(.*:$|^(if|unless|case)\s[^;{\n]*(?<!\bend)$/s, 'if'],
  [/\bdo(\s*\|.*\|)?$/, 'definition'],
];

/** For code in a language of its own: PHP, JavaScript or Ruby. */
function kindOfProgram(text: string, otherwise: CodeKind): CodeKind {
  let code = withoutStrings(text).trim();
  while (/\{[^{}]*\}/.test(code)) code = code.replace(/\{[^{}]*\}/g, ';');
  const closed = code.split('}').length - 1;
  const opened = code.split('{').length - 1;
  if (closed > 1 || opened > 1) return 'unknown';
  if (closed === 1) return opened === 1 ? 'else' : 'end';
  if (opened === 0) return kindBy(WORDED_BLOCKS, code, otherwise);
  if (/\b(foreach|for|while|each|map)\s*\([^{]*\{/i.test(code)) return 'loop';
  return /\bfunction\b|=>/.test(code) ? 'definition' : 'if';
}

const DIRECTIVES: Keywords = [
  [/^(if|unless|isset|auth|guest|can|cannot|error|env|production|switch)\b|^empty\s*\(/, 'if'],
  [/^(foreach|forelse|for|while)\b/, 'loop'],
  [/^(else\w*|empty|case|default)\b/, 'else'],
  [/^(end\w+|stop|show)\b/, 'end'],
  [/^section\s*\([^,]*\)$|^(push|prepend|component|slot|once)\b/, 'definition'],
];
const BLADE_WORDS = `if unless isset empty auth guest cannot can error env production switch foreach forelse for while
  else\\w* case default break end\\w+ stop show section push prepend component slot once extends yield stack include\\w* each
  csrf method vite class style checked selected disabled readonly required props lang json parent`;

const inside = (code: string): string => code.replace(/^(\{\{\{?|\{%)[-~+]?\s*|\s*[-~+]?(\}\}\}?|%\})$/g, '');
const silent = (pattern: string): Syntax => ({ pattern, kindOf: () => 'silent' });
const output = (pattern: string): Syntax => ({ pattern, kindOf: () => 'output' });
const between = (name: string): string => `\\{%-?\\s*${name}\\b[^]*?\\{%-?\\s*end${name}\\s*-?%\\}`;

const EXPRESSIONS: Syntax = {
  pattern: '\\{\\{[^]*?\\}\\}\\}?',
  kindOf: (code) => kindBy(ACTIONS, inside(code), 'output'),
};

const BRACES: Syntax[] = [
  silent('\\{\\{~?!--[^]*?--~?\\}\\}|\\{\\{-?\\s*/\\*[^]*?\\*/\\s*-?\\}\\}|\\{#(?![\\w-]+\\})[^]*?#\\}'),
  silent(between('comment')),
  output(between('highlight')),
  // One of Hugo's shortcodes may open an element that its partner closes.
  { pattern: '\\{\\{[<%][^]*?[>%]\\}\\}', kindOf: () => 'unknown' },
  { pattern: '\\{%[^]*?%\\}', kindOf: (code) => kindBy(STATEMENTS, inside(code), 'unknown') },
  EXPRESSIONS,
];

const PERCENTS: Syntax[] = [
  silent('<%#[^]*?%>'),
  {
    pattern: '<%[^]*?%>',
    kindOf: (code) =>
      kindOfProgram(code.replace(/^<%[-=_]*|[-_]?%>$/g, ''), /^<%[=-]/.test(code) ? 'output' : 'silent'),
  },
];

const PHP: Syntax = {
  pattern: '<\\?(?!xml)[^]*?(?:\\?>|$)',
  kindOf: (code) => kindOfProgram(code.replace(/^<\?(php|=)?|\/\*.*?\*\/|\?>$/gs, ''), 'output'),
};

/** Up to three levels of brackets. */
const ARGUMENTS = '\\((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*\\)';

const BLADE: Syntax[] = [
  silent('\\{\\{--[^]*?--\\}\\}|@php\\s[^]*?@endphp'),
  output('\\{\\{[^]*?\\}\\}|\\{!![^]*?!!\\}'),
  {
    pattern: `(?<![\\w@])@(?:${BLADE_WORDS.split(/\s+/).join('|')})\\b(?: ?${ARGUMENTS})?`,
    kindOf: (code) => kindBy(DIRECTIVES, code.slice(1), 'output'),
  },
  { pattern: `</?x-(?:"[^"]*"|'[^']*'|[^>"'])*>`, kindOf: () => 'unknown' },
  PHP,
];

const FRONT_MATTER = silent(
  '^(?:---\\w*[ \\t]*\\r?\\n(?:[^]*?\\n)??---|\\+\\+\\+[ \\t]*\\r?\\n[^]*?\\n\\+\\+\\+)[ \\t]*(?=\\r?\\n|$)',
);
/** Such as `{: .note}` and `{#anchor}`, which give attributes to what they follow. */
const MARKDOWN_ATTRIBUTES = silent('\\{(?::|#[\\w-]+|\\.[a-z])[^{}\\n]*\\}');
/** SvelteKit's page template. */
const PLACEHOLDERS = output('%sveltekit\\.[\\w.]+%');

const SYNTAXES: [names: RegExp, syntaxes: Syntax[]][] = [
  [/\.blade\.php$/, BLADE],
  [/\.(php|phtml)$/, [PHP]],
  [/\.(ejs|erb|eta)$/, [FRONT_MATTER, ...PERCENTS]],
  [/\.(md|markdown)$/, [FRONT_MATTER, ...BRACES, MARKDOWN_ATTRIBUTES]],
  [/\.html?$/, [FRONT_MATTER, ...BRACES, ...PERCENTS, PLACEHOLDERS]],
  [
    /\.(njk|nunjucks|jinja2?|j2|djhtml|liquid|twig|hbs|handlebars|mustache|gohtml|tmpl|tera)$/,
    [FRONT_MATTER, ...BRACES],
  ],
];

export const isTemplateName = (name: string): boolean => SYNTAXES.some(([names]) => names.test(name.toLowerCase()));

/** The code in a template, in order. The file's name tells the language. */
export function codeIn(text: string, name: string): Code[] {
  const syntaxes = SYNTAXES.find(([names]) => names.test(name.toLowerCase()))?.[1] ?? [];
  const anyCode = new RegExp(syntaxes.map(({ pattern }) => `(${pattern})`).join('|'), 'g');
  return [...text.matchAll(anyCode)].map((match) => {
    const [code, ...groups] = match;
    const syntax = syntaxes[groups.indexOf(code)] as Syntax;
    return { start: match.index, end: match.index + code.length, kind: syntax.kindOf(code) };
  });
}

export function masked(text: string, codes: readonly Code[]): string {
  const parts = codes.map(
    ({ start, end }, index) => text.slice(codes[index - 1]?.end ?? 0, start) + MASK.repeat(end - start),
  );
  return parts.join('') + text.slice(codes.at(-1)?.end ?? 0);
}

/** Filters, the names of functions and of their arguments, and what holds for a whole site. */
const UNVARYING =
  /\|\s*[\w.]+|[\w.:]+\s*\(|\w+\s*=|[.$]*\bsite\.[\w.]+|\b(static|url|echo|(rel|abs)(Lang)?URL|asset_path|image_path)\b|<\?php/gi;

/** Whether it gives the same on each rendering, as `{{ "/logo.png" | relative_url }}` does. */
export const isConstant = (code: string): boolean => !/[a-z]|\s\.\s/i.test(withoutStrings(code).replace(UNVARYING, ''));
