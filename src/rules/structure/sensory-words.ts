import { Vocabulary } from '../vocabulary.js';

/** Colours, shapes, slants and sides, which only sight can tell. */
export const looks = new Vocabulary({
  en:
    'red|green|blue|yellow|orange|purple|pink|brown|black|white(?! ?space)|gr[ae]y|violet|cyan|magenta|turquoise|gold|beige|crimson|indigo|maroon|aqua|' +
    'round(?! trip)|circles?|circular|squared?|squares|triangles?|triangular|rectangles?|rectangular|ovals?|ellipses?|diamonds?|stars?|hearts?|crescents?|(?:hexa|penta|poly)gon(?:al|s)?|trapezoid(?:al|s)?|parallelograms?|\\w+ shaped|' +
    'tilted|slant(?:ed|ing)|rotated|sideways|skewed|askew|angled|crooked|lopsided|diagonal|' +
    '(?:on|to|at) (?:the|your) (?:far )?(?:left|right(?! (?:place|time|way|to)\\b))|(?:top|bottom|upper|lower) (?:left|right)|(?:left|right) ?(?:hand|most|side|column)',
  es: 'roj[oa]s?|verdes?|azul(?:es)?|amarill[oa]s?|naranjas?|morad[oa]s?|rosas?|negr[oa]s?|blanc[oa]s?|gris(?:es)?|redond[oa]s?|círculos?|circular|cuadrad[oa]s?|triángulos?|triangular|rectangular|ovalad[oa]|estrellas?|inclinad[oa]|derecha|izquierd[oa]',
  fr: 'rouges?|verte?s?|bleue?s?|jaunes?|orange|violet(?:te)?s?|roses?|noire?s?|blanc(?:he)?s?|grise?s?|ronde?s?|cercles?|carrée?s?|triangles?|triangulaire|rectangulaire|ovale|étoiles?|inclinée?|(?:à|de|sur la) (?:droite|gauche)',
  de: '(?:rot|grün|blau|gelb|orange|violett|schwarz|weiß|grau|schräg)(?:e?[mnrs]|e)?|(?:rund|(?:drei|vier|recht)?eckig|quadratisch|oval|link)e[mnrs]?|rechte[mnrs]|rosa|lila|kreis|quadrat|dreieck|stern|rechts|(?:nach|oben|unten|ganz) links',
  pt: 'vermelh[oa]s?|verdes?|azul|azuis|amarel[oa]s?|laranja|rox[oa]s?|rosa|pret[oa]s?|branc[oa]s?|cinza|cinzent[oa]|redond[oa]s?|círculos?|circular|quadrad[oa]s?|triângulos?|triangular|retangular|oval|estrelas?|inclinad[oa]|direita|esquerd[oa]',
  ja: '(?:赤|青|緑|黄|黒|白|紫|灰|オレンジ|ピンク)(?:色|い|の)|丸い|(?:円|星|三角|四角)(?:形|い|の)|斜めの|[右左](?:側|上|下|端|の|に)',
});

/** Places and sizes. Each has other senses, and "above" and "below" mostly mean the order of reading. */
export const placesAndSizes = new Vocabulary({
  en: 'above|below|beneath|beside|under(?:neath)?|top|bottom|left|right(?! click)|near(?:by)?|next to|corner|big(?:ger|gest)?|larger?|largest|small(?:er|est)?|little|tiny|wider?|narrow(?:er)?',
  es: 'arriba|abajo|encima|debajo|al lado|junto al?|superior|inferior|esquina|grandes?|pequeñ[oa]s?',
  fr: 'dessus|dessous|en haut|en bas|à côté|coin|grande?s?|grosse|gros|petite?s?',
  de: 'oben|unten|oberhalb|unterhalb|neben|ecke|(?:ober|unter|groß|klein)e[mnrs]?',
  pt: 'acima|abaixo|em cima|embaixo|ao lado|superior|inferior|canto|grandes?|pequen[oa]s?',
  ja: '[上下横隣](?:の|にある|部)|大き[いな]|小さ[いな]',
});

export const instructions = new Vocabulary({
  en: 'click(?:ing)?|press(?:ing)?|tap|push|hit|select|choose|pick|use|see|find|found|look|follow|go to|open|fill|enter|drag|check|tick|navigate|interact|activate',
  es: 'clic|puls[ae]r?|presion[ae]r?|toca|toque|seleccion[ae]r?|elige|elija|us[ae]|utili[zc][ae]|vea|busca|busque|siga|sigue|abr[ae]|rellen[ae]',
  fr: '(?:cliqu|appuy|touch|sélectionn|utilis|cherch|trouv|consult)e[rz]|choisi(?:r|ssez)|voir|voyez|suivez|ouvrez|remplissez',
  de: '(?:an)?(?:klick|drück|tipp|wähl|(?:be)?nutz|verwend|find|folg|öffn|füll)en?|siehe',
  pt: 'clique|clicar|pressione|prima|carregue|toque|selecione|escolha|use|utilize|veja|procure|siga|abra|preencha',
  ja: 'クリック|タップ|押[しす]|選[択んび]|使[っ用]|ご覧|入力|開[いく]',
});

const buttons = new Vocabulary({
  en: 'buttons?',
  es: 'botón|botones',
  fr: 'boutons?',
  de: 'schaltflächen?|knopf|buttons?',
  pt: 'botão|botões',
  ja: 'ボタン',
});
const links = new Vocabulary({
  en: 'links?',
  es: 'enlaces?',
  fr: 'liens?',
  de: 'link',
  pt: 'links?|ligação',
  ja: 'リンク',
});
const menus = new Vocabulary({
  en: 'menus?|navigation',
  es: 'menús?|navegación',
  fr: 'menus?|navigation',
  de: 'menüs?|navigation',
  pt: 'menus?|navegação',
  ja: 'メニュー|ナビゲーション',
});

const otherParts = new Vocabulary({
  en: 'icons?|images?|pictures?|symbols?|arrows?|fields?|(?:check)?box(?:es)?|tabs?|panels?|(?:side|tool)?bar|columns?|forms?|lists?|areas?|items?|tiles?',
  es: 'iconos?|imagen|imágenes|símbolos?|flechas?|campos?|casillas?|cuadros?|pestañas?|panel|barra|columnas?|formulario|lista',
  fr: 'icônes?|images?|symboles?|flèches?|champs?|cases?|encadré|onglets?|panneau|barre|colonnes?|formulaire|liste',
  de: 'symbole?|icons?|bild(?:er)?|pfeile?|feld(?:er)?|kästchen|kasten|reiter|leiste|spalten?|formular|liste|bereich',
  pt: 'ícones?|imagem|imagens|símbolos?|setas?|campos?|caixas?|abas?|painel|barra|colunas?|formulário|lista',
  ja: 'アイコン|画像|マーク|矢印|欄|ボックス|タブ|パネル|フォーム|一覧',
});

/** The words for what an instruction may point at. */
export const pageParts: readonly Vocabulary[] = [buttons, links, menus, otherParts];
