import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Names the folder in which the workers of one run note what they have checked. The reporter makes it. */
export const FOLDER_VARIABLE = 'CURBCUT_WATCH_FOLDER';

/** The states that need no check, as this worker or another has had them. */
export class CheckedStates {
  private readonly folder = process.env[FOLDER_VARIABLE];
  private readonly own = new Set<string>();
  private unshared: string[] = [];

  has(key: string): boolean {
    return this.own.has(key) || (this.folder !== undefined && existsSync(join(this.folder, key)));
  }

  add(key: string): void {
    this.own.add(key);
    this.unshared.push(key);
  }

  /** To be called once the reporter has the findings, so that a worker which is killed takes no state with it. */
  share(): void {
    const { folder, unshared } = this;
    this.unshared = [];
    try {
      for (const key of folder ? unshared : []) writeFileSync(join(folder as string, key), '');
    } catch {
      // Another worker then checks the state again.
    }
  }
}
