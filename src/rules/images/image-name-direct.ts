import { msg, sentences } from '../../messages/message.js';
import { offer, suggestName } from '../offers/offer.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { Vocabulary } from '../vocabulary.js';
import { exposedImagesOf } from './exposed-images.js';

// "Photo of" and "painting of" tell the kind of picture, which may matter. Japanese puts the phrase last.
const preambles = new Vocabulary({
  en: '(?:an? |the |this is an? )?(?:image|picture|graphic) (?:of|showing|depicting)|(?:this|the) (?:image|picture) shows',
  es: '(?:una )?imagen (?:del?|que muestra)|(?:esta|la) imagen muestra',
  fr: '(?:une )?image (?:de|d|du|des|montrant|représentant)|(?:cette|l) image (?:montre|représente)',
  de: '(?:ein )?bild (?:von|vom|eines|einer|des|der)|(?:das|dieses) bild zeigt',
  pt: '(?:uma )?imagem (?:d[eoa]|d[oa]s|mostrando|que mostra)|(?:esta|a) imagem mostra',
  it: '(?:un )?immagine (?:di|del|della|che mostra)',
  nl: '(?:een )?(?:afbeelding|plaatje) van',
  ja: '.+の(?:イメージ)?画像(?:です)?$',
});

export const imageNameDirect = defineRule({
  id: 'image-name-direct',
  summary: 'Text alternatives do not start with "image of"',
  why: 'A screen reader already says that it is an image, so its user hears that twice before anything useful.',
  examples: {
    passed: '<img src="weir.jpg" alt="A heron on the weir">',
    failed: '<img src="weir.jpg" alt="Image of a heron on the weir">',
  },

  targets: exposedImagesOf,
  check(image) {
    const preamble = preambles.startOf(image, image.name);
    if (!preamble) return;
    return fail(
      sentences(
        msg`The text alternative ${quote(image.name)} says that it is an image, as a screen reader does anyway.`,
        msg`Leave out ${quote(preamble.replace(/.*の/, 'の'))}.`,
      ),
    );
  },
  fix(image) {
    const count = preambles.startOf(image, image.name)?.split(' ').length ?? 0;
    const rest = image.name.replace(new RegExp(`^(?:[^\\p{L}]*\\p{L}+){${count}}[\\s:'’]*`, 'u'), '');
    return suggestName(image, offer(image, rest.charAt(0).toUpperCase() + rest.slice(1), 'the rest of its text'));
  },
});
