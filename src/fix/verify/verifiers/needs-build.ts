import { sourceAdapters } from '../../../source/adapters/index.js';
import type { SourceFile } from '../../../source/source-file.js';
import type { SourceFiles } from '../../../source/source-files.js';
import type { PageTrace } from '../../../source/traced.js';

/** Tells the edits that can be put into a page on its way to the browser from those that only the project's own tools can show. */
export class BuildNeeds {
  /** The ids of the files that pages are made of, and of the sheets among them that reach the browser as they are. */
  private readonly used = new Set<string>();
  private readonly plainSheets = new Set<string>();
  /** The ids of the files whose tags a server or a build has turned into the markup of a page. */
  private readonly rendered = new Set<string>();

  constructor(traces: readonly (PageTrace | undefined)[]) {
    for (const trace of traces) {
      for (const { sheetFiles } of trace?.hosts ?? []) for (const id of sheetFiles) this.plainSheets.add(id);
      for (const id of trace?.files ?? []) this.used.add(id);
      for (const { tag, shown } of trace?.cases ?? []) {
        const id = tag?.file.facts.id;
        if (id !== undefined && shown?.written && shown.written.file !== id) this.rendered.add(id);
      }
    }
  }

  /** The edited files that can't be served. */
  async among(files: SourceFiles): Promise<SourceFile[]> {
    const needing: SourceFile[] = [];
    for (const file of files.edited.values()) if (!(await this.canServe(file, files))) needing.push(file);
    return needing;
  }

  private async canServe(file: SourceFile, files: SourceFiles): Promise<boolean> {
    const { id, path, urls, isNew, isCopied } = file.facts;
    if (!path) return true;
    if (isCopied || file.allEdits.some(({ needsBuild }) => needsBuild) || this.rendered.has(id)) return false;
    const isSentAsWritten = id.endsWith('.css') ? this.plainSheets.has(id) : this.used.has(id) && urls.size > 0;
    if (isNew || isSentAsWritten) return true;
    for (const adapter of sourceAdapters) if (await adapter.canEditScripts?.(file, files)) return true;
    return false;
  }
}
