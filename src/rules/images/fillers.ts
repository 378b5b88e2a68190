import type { PageElement } from '../../page/element.js';
import { languageOf } from '../../page/language.js';
import { Vocabulary } from '../vocabulary.js';
import { fileNameOf, imageFile } from './addresses.js';

const cameraName = /^(img|dsc[fn]?|pxl|dji)[_-]?\d{3,}[\d_-]*$/i;
/** Tools and templates leave English behind in pages of any language. */
const leftOver =
  /^(alt|alt[ _-]?(text|tag)|(image|img|picture|pic|photo|graphic)([ _-]?\d\d?)?|spacer|placeholder|untitled|undefined|null|todo|\.{3}|…|\[object object\])$/i;
const realWords = /^(de (alt|null)|(ca|fr) pic|(es|gl|pt) todo)$/i;
const LONGEST_PLACEHOLDER = 26;

export const placeholders = new Vocabulary({
  en: 'alternative text|image (?:alt|description)|placeholder image|insert image(?: description)? here',
  es: '(?:imagen|foto|fotografía|gráfico)(?: ?\\d\\d?)?|texto alternativo|descripción de la imagen|espaciador|marcador de posición',
  fr: '(?:photographie|graphique|illustration|visuel)(?: ?\\d\\d?)?|texte alternatif|texte de remplacement|description de l image',
  de: '(?:bild|foto|grafik)(?: ?\\d\\d?)?|alternativtext|bildbeschreibung|platzhalter(?:bild)?|abstandhalter|unbenannt',
  pt: '(?:imagem|foto|fotografia|gráfico)(?: ?\\d\\d?)?|texto alternativo|descrição da imagem|espaçador|espaço reservado',
  it: '(?:immagine|foto|fotografia)(?: ?\\d\\d?)?|testo alternativo|segnaposto',
  nl: '(?:afbeelding|foto|plaatje)(?: ?\\d\\d?)?|alternatieve tekst',
  ja: '(?:画像|写真|イメージ|イメージ画像)(?: ?\\d\\d?)?|代替テキスト|ダミー(?:画像)?|スペーサー',
});

/** What a text is, if it is no text alternative. */
export function problemWith(image: PageElement, name: string): string | undefined {
  if (/^https?:\/\/\S+\/\S+$/i.test(name)) return 'an address';
  if (cameraName.test(name)) return 'a file name';
  if (imageFile.test(name) && (!name.includes(' ') || name === fileNameOf(image.attribute('src'))))
    return 'a file name';
  if (name.length > LONGEST_PLACEHOLDER) return undefined;
  const isPlaceholder = leftOver.test(name)
    ? !realWords.test(`${languageOf(image)} ${name}`)
    : placeholders.has(image, name);
  return isPlaceholder ? 'a placeholder' : undefined;
}
