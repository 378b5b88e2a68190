import type { PageElement } from '../../page/element.js';
import { Vocabulary } from '../vocabulary.js';
import { autofillTokenFor } from './autofill-spelling.js';

// Criterion 1.3.5 is only about the fields that ask about the user, for one of the purposes in WCAG §7.

const purposes = new Vocabulary({
  en:
    'your (?:name|city|town|country)|(?:first|last|full|given|family|middle|nick|user|sur|fore) ?name|name on (?:the )?card|cardholder|' +
    'e ?mail|(?:tele)?phone|mobile|password|(?<!(?:ip|web|mac|server|wallet) )address|street|post(?:al)? ?code|zip|birth(?:day|date)?|' +
    'card number|cv[cv]|job title',
  es: 'tu nombre|nombre completo|apellidos?|usuario|correo|e ?mail|teléfono|móvil|contraseña|dirección|calle|código postal|nacimiento|tarjeta',
  fr: 'votre nom|prénom|nom (?:de famille|complet|d utilisateur)|courriel|e ?mail|téléphone|mot de passe|adresse|rue|code postal|naissance|numéro de carte',
  de: '(?:vor|nach|familien|benutzer)name|ihr name|e ?mail\\S*|telefon\\S*|handy\\S*|passwort|kennwort|adresse|anschrift|straße|postleitzahl|plz|geburts\\S+|\\S*kartennummer',
  pt: 'seu nome|nome completo|sobrenome|apelido|usuário|utilizador|e ?mail|telefone|celular|telemóvel|senha|endereço|morada|rua|cep|código postal|nascimento|cartão',
  ja: '氏名|お名前|ユーザー名|メール|電話|パスワード|住所|郵便番号|生年月日|カード番号',
});

/** These ask about the user only when they are the whole label: "Product name" does not. */
const barePurposes = new Vocabulary({
  en: '(?:name|city|town|country|state|company|organi[sz]ation|gender|login)(?: required| optional)?',
  es: 'nombre|ciudad|país|empresa',
  fr: 'nom|ville|pays|société',
  de: 'name|ort|stadt|land|firma',
  pt: 'nome|cidade|país|empresa',
  ja: '名前|姓|名|国|会社名',
});

const otherPeople = new Vocabulary({
  en: 'recipients?|friends?|colleagues?|guests?|invitees?|their|search|filter',
  es: 'destinatari[oa]s?|amig[oa]s?|invitad[oa]s?|buscar',
  fr: 'destinataires?|amie?s?|invitée?s?|rechercher?',
  de: 'empfänger\\S*|freund\\S*|gast|suchen?',
  pt: 'destinatári[oa]s?|amig[oa]s?|convidad[oa]s?|pesquisar',
  ja: '宛先|送信先|友人|検索',
});

/** Whether a field asks for the user's own details, as far as its label, type and markup show. */
export function asksAboutUser(field: PageElement): 'yes' | 'no' | 'maybe' {
  if (field.role === 'searchbox') return 'no';
  const { name } = field;
  const isPersonal =
    /^(email|password|tel)$/.test(field.inputType) || purposes.findIn(field, name) || barePurposes.has(field, name);
  if (isPersonal) return otherPeople.findIn(field, name) ? 'maybe' : 'yes';
  const isHinted = ['name', 'id'].some((attribute) => autofillTokenFor(field.keyword(attribute)));
  return isHinted || !name || !purposes.covers(field) ? 'maybe' : 'no';
}
