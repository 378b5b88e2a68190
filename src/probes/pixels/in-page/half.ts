import type { PageHalf } from '../../in-page/page-half.js';
import { TextScenes } from '../../shared/in-page/text-scenes.js';
import { FieldEdges } from './field-edges.js';
import { readIconFiles } from './icon-files.js';
import { findTextThatScrollingChanges } from './scrolled-text.js';
import { noteUnusualPaint } from './unusual-paint.js';
import { wantedSubjects } from './wanted-text.js';

export class PixelsHalf implements PageHalf {
  static readonly probe = 'pixels';
  readonly scenes = new TextScenes();
  readonly fieldEdges = new FieldEdges();
  readonly equip = noteUnusualPaint;
  readonly readIconFiles = readIconFiles;
  readonly findTextThatScrollingChanges = findTextThatScrollingChanges;

  /** Gives how much text there is to photograph. */
  queueWantedText(): number {
    return this.scenes.queue(wantedSubjects());
  }
}
