import { dirname, resolve } from 'node:path';
import { storyQueryOf } from '../results/answers-file.js';
import type { PageReport } from '../results/report.js';
import { isInside } from '../source/paths.js';
import { FileServer } from '../targets/file-server.js';
import { readPageFile } from '../targets/local-page.js';

/**
 * Lets a person open the checked files, which a link to a `file:` URL can't. They get an origin of their own, so their
 * scripts can't reach the review.
 */
export class LocalPages {
  private readonly server = new FileServer({ followsEdits: true });

  /** `folders` are those that were named as targets. Each is the top of a site. */
  constructor(private readonly folders: readonly string[]) {}

  async addressOf(page: PageReport & { file: string }): Promise<string> {
    const path = resolve(page.file);
    const root = this.folders.map((folder) => resolve(folder)).find((folder) => isInside(folder, path));
    const { url } = await this.server.serve(await readPageFile(path), path, root ?? dirname(path));
    return url + storyQueryOf(page);
  }

  close(): void {
    this.server.close();
  }
}
