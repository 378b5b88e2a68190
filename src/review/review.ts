import type { Answers } from '../audit/answers.js';
import { messageOfError } from '../messages/fields.js';
import type { Message } from '../messages/message.js';
import { loadAnswers, replaceAnswers } from '../results/answers-file.js';
import type { Evidence } from '../results/conformance/examined-page.js';
import { productReportOf } from '../results/conformance/product.js';
import type { ProductScope } from '../results/conformance/standards.js';
import type { PageReport } from '../results/report.js';
import { type Question, questionsOf } from './questions.js';
import { entriesFor, type Reply } from './reply.js';
import { revisionOf, type Standing, standingsOf } from './standing.js';

/** The question's answer in the file is no longer the one that the person was shown. */
export class ChangedMeanwhile extends Error {
  constructor(readonly standing: Standing) {
    super();
  }
}

/** The questions about some checked pages, and the file of their answers. The file is the only state that lasts. */
export class Review {
  readonly pages: readonly PageReport[];
  readonly questions: readonly Question[];
  /** Who is answering, once that is known. */
  reviewer: string | undefined;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly evidence: Evidence,
    private readonly scope: ProductScope,
    readonly file: string,
    private answers: Answers,
  ) {
    this.pages = evidence.pages;
    this.questions = questionsOf(evidence, scope, answers);
  }

  /** By the file as it is now. If that can't be read, they are by the file as it last was, and `fault` says why. */
  async standings(): Promise<{ standings: Standing[]; fault?: Message }> {
    let fault: Message | undefined;
    try {
      this.answers = await loadAnswers(this.file, true);
    } catch (error) {
      fault = messageOfError(error);
    }
    return { standings: standingsOf(this.questions, this.answers), fault };
  }

  /** Saves take turns, as each reads the file and writes it. Gives the standings afterwards. */
  save(number: number, reply: Reply): Promise<Standing[]> {
    const saved = this.saving.then(async () => {
      this.answers = await replaceAnswers(this.file, (current) => {
        const standing = standingsOf(this.questions, current)[number - 1] as Standing;
        if (revisionOf(standing) !== reply.revision) throw new ChangedMeanwhile(standing);
        return entriesFor(standing, reply);
      });
      this.reviewer = reply.by || this.reviewer;
      return standingsOf(this.questions, this.answers);
    });
    this.saving = saved.catch(() => {});
    return saved;
  }

  /** Whether the report would be one, by the answers that were last read. */
  isDraft(): boolean {
    return productReportOf(this.evidence, this.scope, this.answers).draft;
  }

  /** Resolves once no save is under way. */
  async settled(): Promise<void> {
    await this.saving;
  }
}
