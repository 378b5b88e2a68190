import { messageIn, worded } from '../messages/fields.js';
import { type Message, msg } from '../messages/message.js';
import type { AuditResult, Finding } from './finding.js';
import { OptionError } from './selection.js';
import { excerptWithoutSecrets, maskUrlSecrets } from './url-secrets.js';

export interface Answer {
  fingerprint: string;
  /** `passed` if there is no barrier, `failed` if there is one, and null while the question is open. */
  outcome: 'passed' | 'failed' | null;
  note?: string;
  /** Who gave it. Without this, it is a person's. */
  answeredBy?: { kind: 'person' | 'model'; name?: string };
  /** When it was given, as an ISO date and time. */
  answeredAt?: string;
  /** With `passed`, for a whole criterion: there is nothing of the kind that it is about. */
  inapplicable?: boolean;
  /** The one page that it is for. Without it, the answer holds wherever the question comes up. */
  page?: string;
  /** With `html`, it finds the question again when a new token in the element's address has changed the fingerprint. */
  rule?: string;
  html?: string;
}

/** What an answers file holds. An answer may have further fields, for the person who reads it. */
export interface AnswersFile {
  formatVersion: 1;
  answers: Answer[];
}

export const isByModel = ({ answeredBy }: Answer): boolean => answeredBy?.kind === 'model';

const keyOf = (fingerprint: string, page = ''): string => `${fingerprint}\n${page}`;

/** What stands for a question whatever the tokens in its element's address are. */
export function identityOfQuestion({ fingerprint, rule, html }: Pick<Answer, 'fingerprint' | 'rule' | 'html'>): string {
  const excerpt = typeof html === 'string' ? excerptWithoutSecrets(html) : undefined;
  const copyNumber = /-\d+$/.exec(fingerprint.trim())?.[0] ?? '';
  return excerpt === undefined ? fingerprint.trim() : `${rule} ${excerpt}${copyNumber}`;
}

function faultOf(answer: Answer): Message | undefined {
  if (typeof answer?.fingerprint !== 'string' || !answer.fingerprint.trim()) return 'has no "fingerprint"';
  if (answer.outcome === undefined) return 'has no "outcome". Use "passed", "failed", or null to leave it open';
  if (![null, 'passed', 'failed'].includes(answer.outcome)) {
    return msg`has the outcome ${JSON.stringify(answer.outcome)}. Use "passed" if there is no barrier, "failed" if there is one, or null`;
  }
  const field = (['note', 'page'] as const).find((name) => typeof (answer[name] ?? '') !== 'string');
  return field && msg`has a "${field}" that is not a string`;
}

/** Answers to questions, which count as verdicts. */
export class Answers {
  private readonly given = new Map<string, Answer>();
  /** By keys without tokens. Null where answers that differ have one such key. */
  private readonly withoutSecrets = new Map<string, Answer | null>();
  private failures: Answer[] | undefined;

  /** It refuses what it can't read whole. `name` is what errors call it. */
  constructor(file: AnswersFile = { formatVersion: 1, answers: [] }, name: Message = 'The option "answers"') {
    if (typeof file?.formatVersion === 'number' && file.formatVersion > 1) {
      throw new OptionError(msg`${name} has format version ${file.formatVersion}, which takes a newer Curbcut.`);
    }
    if (file?.formatVersion !== 1 || !Array.isArray(file.answers)) {
      throw new OptionError(msg`${name} does not hold answers. The form is { "formatVersion": 1, "answers": [] }.`);
    }
    for (const [index, answer] of file.answers.entries()) {
      const fault = faultOf(answer);
      if (fault) throw new OptionError(msg`${name}: answer ${index + 1} ${fault}.`);
      if (answer.outcome === null) continue;
      const key = keyOf(answer.fingerprint.trim(), answer.page ?? '');
      if ((this.given.get(key) ?? answer).outcome !== answer.outcome) {
        throw new OptionError(msg`${name}: the question ${answer.fingerprint} is answered as both passed and failed.`);
      }
      this.given.set(key, answer);
      const maskedKey = keyOf(identityOfQuestion(answer), maskUrlSecrets(answer.page ?? ''));
      const other = this.withoutSecrets.get(maskedKey);
      this.withoutSecrets.set(maskedKey, other === undefined || other?.outcome === answer.outcome ? answer : null);
    }
  }

  to(fingerprint: string, page?: string, element: Pick<Answer, 'rule' | 'html'> = {}): Answer | undefined {
    const identity = identityOfQuestion({ ...element, fingerprint });
    const answerFor = (name = ''): Answer | undefined =>
      this.given.get(keyOf(fingerprint, name)) ??
      this.withoutSecrets.get(keyOf(identity, maskUrlSecrets(name))) ??
      undefined;
    return answerFor(page) ?? answerFor();
  }

  /** Whether a question of this rule is answered as failed, for this page or for any. */
  hasFailureOf(rule: string, page: string): boolean {
    this.failures ??= [...this.given.values()].filter(({ outcome }) => outcome === 'failed');
    return this.failures.some((answer) => answer.rule === rule && (answer.page || page) === page);
  }

  /** Only questions can be answered. A failure stays one. */
  settle<Result extends AuditResult>(result: Result, page?: string): Result {
    if (this.given.size === 0) return result;
    const used: Answer[] = [];
    const findings = result.findings.flatMap((finding) => {
      const answer = finding.outcome === 'cantTell' && this.to(finding.fingerprint, page, finding);
      if (!answer) return finding;
      used.push(answer);
      return answer.outcome === 'failed' ? asFailure(finding, answer) : [];
    });
    if (used.length === 0) return result;
    const answered = (result.answered ?? 0) + used.length;
    const answeredByModel = (result.answeredByModel ?? 0) + used.filter(isByModel).length;
    return { ...result, findings, answered, ...(answeredByModel > 0 && { answeredByModel }) };
  }
}

function verdictOf(answer: Answer): Message {
  const { note } = answer;
  if (isByModel(answer)) return note ? msg`A model found a barrier here (${note}).` : 'A model found a barrier here.';
  return note ? msg`A person found a barrier here (${note}).` : 'A person found a barrier here.';
}

export function asFailure(finding: Finding, answer: Answer): Finding {
  const { note, answeredBy } = answer;
  const question = finding.message;
  const verdict = verdictOf(answer);
  return {
    ...finding,
    outcome: 'failed',
    severity: finding.criteria.length > 0 ? 'error' : 'warning',
    ...worded('message', msg`${verdict} The question was: ${messageIn(finding, 'message')}`),
    answer: { question, ...(note && { note }), ...(isByModel(answer) && { answeredBy }) },
  };
}
