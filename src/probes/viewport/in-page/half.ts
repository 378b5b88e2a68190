import { noteWideLayers, popUpWidth } from './layers.js';
import { Orientations } from './orientation.js';
import { noteOverflow } from './reflow.js';
import { TextLoss } from './text-loss.js';

export class ViewportHalf {
  static readonly probe = 'viewport';
  readonly text = new TextLoss();
  readonly orientations = new Orientations();
  readonly popUpWidth = popUpWidth;

  noteOverflow(): void {
    noteOverflow();
    noteWideLayers();
  }
}
