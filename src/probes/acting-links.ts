import { decoded, routeAsPath } from '../page/addresses.js';
import type { Link } from '../page/links.js';
import { plainWords } from '../rules/vocabulary.js';
import * as words from './acting-words.js';

// Some servers act on a GET request. The crawl and the links probe ask here before they follow a link.

export interface Action {
  /** With `other-method`, a script sends a POST or the like, and a GET of the same address may well be a page. */
  kind: 'log-out' | 'change' | 'other-method';
  /** The part of the address that names the action, or else the part that sets it apart from its neighbours. */
  part: string;
}

type Signs = Omit<Link, 'href'>;

const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`);

const STRONG = `(?:${words.REMOVING}|${words.CANCELLING})`;
const OBJECT = `(?:${words.FILLER} )*${words.RECORD}s?(?: ${words.FILLER})*(?: ${words.RECORD}s?)?`;

const strongVerb = whole(STRONG);
const strongPhrase = whole(`${STRONG}(?: \\S+){1,2}|(?:\\S+ ){1,2}${STRONG}(?: id)?`);
/** With or without spaces, as in `deleteuser.php`. */
const verbWithObject = whole(
  `${STRONG} ?${OBJECT}|${OBJECT} ?${STRONG}|${words.CHANGING} ?(?:all ?)?${words.HOLDING}|${words.HOLDING} ${words.CHANGING}|mark(?: all)?(?: as)? (?:un)?read|${words.ADDING}`,
);
const weakVerb = whole(words.CHANGING);
const weakPhrase = whole(`${words.CHANGING} ${OBJECT}`);
const nounToo = whole(words.NOUN_TOO);
const holding = whole(words.HOLDING);
const basket = whole(words.BASKET);
const record = whole(`${words.RECORD}s?`);
const manual = whole(words.MANUAL);
const articles = whole(words.ARTICLES);
const logOutAddress = new RegExp(`(?:^| )${words.LOGGING_OUT}(?: |$)|^${words.LEAVING}$`);
const logOutLabel = whole(`${words.LOGGING_OUT}(?: (?:of|from) .*| \\S+)?|${words.LEAVING}`);
const removingLabel = whole(
  `${words.REMOVING}(?: ${words.FILLER})*|.{0,12}(?:削除|消去|退会|解除|解約|配信停止)(?:する)?`,
);
const cancellingLabel = whole(words.CANCELLING);
const commandLabel = whole(
  `(?!del )${words.REMOVING}(?: \\S+){1,3}|(?:\\S+ ){1,2}(?:löschen|entfernen)|remove .* from (?:\\S+ )?${words.BASKET}|move to (?:trash|bin)`,
);

/** Parameters whose value says what to do, or is the route. */
const COMMAND = /^(action\d?|act|a|do|op|cmd|command|task|mode|method|func|function|r|route|event|handler)$/;
const FREE_TEXT = /^(q|s|query|search|term|keywords?|tags?|title|topic|category|filter|sort|utm .*)$/;
/** What guards a request against forgery is put only on one that changes something. */
const FORGERY_GUARD = /nonce|csrf|xsrf|^(_token|authenticity_token|sesskey|form_key|__RequestVerificationToken)$/i;
const RECORD_ID = /^(\d+|[\da-f]{8}-[\da-f-]{27}|(?=.*\d)[\da-z]{16,})$/i;
const SCRIPT = /\.(php\d?|aspx?|ashx|jsp|do|action|cfm|cgi|pl)$/i;
const STATIC_PAGE = /\.(x?html?|md)$/i;

/** Also splits `deletePost` and `LogOff`. */
const wordsOf = (text: string): string => plainWords(decoded(text).replace(/([a-z])([A-Z])/g, '$1 $2'));
const nameOf = (segment: string): string => wordsOf(segment.replace(/;.*|\.\w{1,6}$/g, ''));
const segmentsOf = (path: string): string[] => path.split('/').filter((segment) => segment !== '');
/** Such as `how-to-remove-stains`. */
const isTitle = (segment: string): boolean => segment.split('-').length >= 4;
const isInManual = (segments: string[]): boolean => segments.some((segment) => manual.test(nameOf(segment)));

/** Whether the segment is the id of a record, as against a part of a date. */
function isIdAt(segments: string[], index: number): boolean {
  const id = segments[index]?.replace(/\.\w+$/, '') ?? '';
  const isDate = /(^|\/)(19|20)\d\d(\/[01]\d(\/[0-3]\d)?)$/.test(segments.slice(0, index + 1).join('/'));
  return RECORD_ID.test(id) && !isDate;
}

function namesRecord(query: URLSearchParams): boolean {
  return [...query].some(([name, value]) => /id$/i.test(name) || (RECORD_ID.test(value) && !/^(page|v)/.test(name)));
}

/** Whether the segment of a path at the index is a command. */
function isCommandAt(segments: string[], index: number, hasRecordInQuery: boolean): boolean {
  const segment = segments[index] as string;
  const [name, parent] = [nameOf(segment), nameOf(segments[index - 1] ?? '')];
  const [followsId, leadsToId] = [isIdAt(segments, index - 1), isIdAt(segments, index + 1) || hasRecordInQuery];
  const isStatic = STATIC_PAGE.test(segment);
  // A number before a manual's page is its version.
  if (isInManual(segments.slice(0, index)) && !leadsToId && (isStatic || !followsId)) return false;
  const isArticle = articles.test(parent) && !leadsToId;
  if (strongVerb.test(name)) {
    const isHeading = isArticle || isStatic || /^[A-Z]+$/.test(segment);
    return followsId || leadsToId || record.test(parent) || !isHeading;
  }
  if (verbWithObject.test(name)) return !isArticle;
  if (name === 'add' || name === 'update') return basket.test(parent);
  if (weakVerb.test(name)) {
    const followsYear = /^(19|20)\d\d$/.test(parent);
    return holding.test(parent) || (nounToo.test(name) ? followsId && !followsYear : followsId || leadsToId);
  }
  if (weakPhrase.test(name)) return followsId || leadsToId;
  // Spanish and Italian names have a `del`.
  if (!strongPhrase.test(name) || /(^|-)del-/i.test(segment)) return false;
  // `deletePost` and `post_delete` are names from a program. `remove-stains` may be a title.
  const isFromProgram = SCRIPT.test(segment) || (!segment.includes('-') && !isStatic && !isArticle);
  return leadsToId || isFromProgram || (followsId && segment.split('-').length === 2);
}

function isCommandParameter(name: string, value: string): boolean {
  const nameWords = wordsOf(name);
  const isCommand = (text: string): boolean =>
    [strongVerb, strongPhrase, verbWithObject, weakPhrase].some((pattern) => pattern.test(text));
  if (isCommand(nameWords) || (weakVerb.test(nameWords) && !nounToo.test(nameWords))) return true;
  if (!COMMAND.test(nameWords)) return false;
  // Such as `post/delete` and `article.trash`.
  const steps = value.split(/[/.]/).map(wordsOf);
  return [wordsOf(value), ...steps].some((step) => isCommand(step) || (weakVerb.test(step) && step !== 'archive'));
}

function actionInAddress({ pathname, search, searchParams }: URL): Action | undefined {
  const segments = segmentsOf(pathname);
  for (const [index, part] of segments.entries()) {
    const isDescribed = isTitle(part) || (isInManual(segments.slice(0, index)) && nameOf(part) !== 'logout');
    if (!isDescribed && logOutAddress.test(nameOf(part))) return { kind: 'log-out', part };
    if (isCommandAt(segments, index, namesRecord(searchParams))) return { kind: 'change', part };
  }
  for (const part of search.slice(1).split('&')) {
    const [[name, value] = ['', '']] = new URLSearchParams(part);
    if (FREE_TEXT.test(wordsOf(name))) continue;
    if ([name, value].some((text) => !isTitle(text) && logOutAddress.test(wordsOf(text))))
      return { kind: 'log-out', part };
    // OpenID Connect has a nonce in its request to log in.
    const isGuarded = FORGERY_GUARD.test(name) && !searchParams.has('client_id');
    if (isGuarded || isCommandParameter(name, value)) return { kind: 'change', part };
  }
  return undefined;
}

function kindInLabel({ pathname, search }: URL, label: string): Action['kind'] | undefined {
  const segments = segmentsOf(pathname);
  const last = segments.at(-1) ?? '';
  const namesOne = search !== '' || segments.some((_, index) => isIdAt(segments, index));
  const isPlainDocument = isTitle(last) || articles.test(nameOf(segments.at(-2) ?? ''));
  // A link to a page about a command has the command as its text.
  if (search === '' && (isInManual(segments.slice(0, -1)) || (isPlainDocument && !namesOne))) return undefined;
  const text = plainWords(label);
  if (logOutLabel.test(text)) return 'log-out';
  const spellsItsText = search === '' && ` ${nameOf(last)} `.includes(` ${text} `);
  if (spellsItsText || (search === '' && STATIC_PAGE.test(last))) return undefined;
  if (removingLabel.test(text) || verbWithObject.test(text)) return 'change';
  return (namesOne && commandLabel.test(text)) || (search !== '' && cancellingLabel.test(text)) ? 'change' : undefined;
}

/** What following a link would do besides showing a page, by its address, its attributes and its text. */
export function actionOf(address: URL, link: Signs = {}): Action | undefined {
  const routed = routeAsPath(address);
  const inAddress = actionInAddress(address) ?? (routed === address ? undefined : actionInAddress(routed));
  if (inAddress) return inAddress;
  const part = routed.search.slice(1) || (segmentsOf(routed.pathname).at(-1) ?? '');
  if (link.hasMethod) return { kind: 'other-method', part };
  if (link.asksFirst) return { kind: 'change', part };
  const kind = [link.label, link.title].map((label) => label && kindInLabel(routed, label)).find(Boolean);
  return kind ? { kind, part } : undefined;
}

/** For a caller that needs only a sample of pages, and so leaves a link alone at the least sign. */
export function mayAct(address: URL, link: Signs = {}): boolean {
  const text = [address.pathname + address.search, link.label ?? '', link.title ?? ''].map(wordsOf).join(' ');
  const hasCommandQuery = /[?&][^=&]*(token|action|confirm|cart|cmd)|[?&](do|op)=/i.test(address.search);
  return hasCommandQuery || words.HINTS.test(text) || actionOf(address, link) !== undefined;
}

const paying = whole(words.PAYING);
const actingName = new RegExp(
  `(?:^| )(?:${words.REMOVING}|${words.LOGGING_OUT}|${words.PAYING}|${words.ADDING}|trash|${words.CANCELLING} \\S+)(?: |$)|削除|消去|退会|解約|ログアウト|支払|購入`,
);

/** Whether a request to the address would start a payment. */
export const isPayment = ({ pathname }: URL): boolean => segmentsOf(pathname).some((part) => paying.test(nameOf(part)));

const removingName =
  /(?:^| )(?:delete|remove|discard|trash|eliminar|supprimer|löschen|entfernen|excluir|remover)(?: |$)|削除/;

export const namesRemoval = (text: string): boolean => removingName.test(wordsOf(text));

/** Whether a control's name, or the markup of its icon, says that it signs out, pays or deletes. */
export const namesAction = (text: string): boolean => actingName.test(wordsOf(text).replace(/\btoggle\b/g, ''));

/** The languages that the word lists cover. */
export const hasWordsFor = (language: string): boolean => /^(en|es|fr|de|pt|ja|)$/.test(language);
