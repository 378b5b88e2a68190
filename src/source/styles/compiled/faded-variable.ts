import type { Token } from '../cascade/styles.js';
import type { Shade } from '../style-adapter.js';
import { type ColourText, WrittenColour } from '../written-colour.js';

const FADING = /^(rgba?\(\s*[\w.$@-]+\s*,\s*)(0?)\.\d+(\s*\))$/;

/** Sass's `rgba($ink, 0.4)`. It is the opacity that makes such a colour too faint, so the variable stays as it is. */
export class FadedVariable extends WrittenColour {
  static at(place: ColourText): FadedVariable | undefined {
    return FADING.test(place.text) ? new FadedVariable(place) : undefined;
  }

  override *shadesOf({ colour: [red, green, blue, alpha] }: Token): Generator<Shade> {
    const [, start = '', zero, end = ''] = FADING.exec(this.place.text) ?? [];
    for (let percent = Math.round(alpha * 100) + 1; percent <= 100; percent++) {
      const opacity = zero ? `${percent / 100}` : `${percent / 100}`.replace(/^0/, '');
      yield { text: start + opacity + end, colour: [red, green, blue, percent / 100] };
    }
  }
}
