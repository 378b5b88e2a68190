import { TextScenes } from '../../shared/in-page/text-scenes.js';
import { HoverScripts } from './hover-scripts.js';
import { HoverStyles } from './hover-styles.js';

export class HoverHalf {
  static readonly probe = 'hover';
  readonly scenes = new TextScenes();
  readonly styles = new HoverStyles(this.scenes);
  readonly scripts = new HoverScripts();
}
