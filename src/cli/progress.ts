import { countedOf, figure } from '../messages/counted.js';
import { columnsOf } from '../messages/width.js';
import { t } from './terminal.js';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\u001b[2K';

/** A progress bar on standard error. It draws nothing unless that is a terminal. */
export class ProgressBar {
  private readonly isShown: boolean;
  private line = '';

  constructor(isWanted: boolean) {
    this.isShown = isWanted && Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';
  }

  update(done: number, total: number, states = 0): void {
    const filled = Math.round(Math.min(done / (total || 1), 1) * BAR_WIDTH);
    const count = total === 1 ? t('{0} of {1} page', done, total) : t('{0} of {1} pages', done, figure(total));
    const ofStates = states > 0 ? `, ${t.text(countedOf(states, 'state'))}` : '';
    const line = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${count}${ofStates}`;
    // A line that wraps can't be cleared.
    this.line = line.slice(Math.max(0, columnsOf(line) - ((process.stderr.columns || 80) - 1)));
    this.draw(this.line);
  }

  /** Writes something else without leaving a stale bar above it. */
  interject(write: () => void): void {
    this.draw('');
    write();
    this.draw(this.line);
  }

  finish(): void {
    this.line = '';
    this.draw('');
  }

  private draw(line: string): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE + line);
  }
}
