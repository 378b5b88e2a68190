// The words by which a link shows that it acts. They are matched against lower-case words with one space between them.
// Addresses are often in another language than their page, so the lists of all languages hold everywhere.

const anyOf = (...lists: string[]): string => `(?:${lists.join('|')})`;

/** Verbs that take something away. */
export const REMOVING = anyOf(
  'delete|del|destroy|remove|rm|erase|purge|unsubscribe|unsub|opt ?out|revoke|deactivate|discard|uninstall|unpublish',
  'unfollow|unlike|unfriend|upvote|downvote|toggle',
  'eliminar|borrar|quitar|suprimir|darse de baja|desactivar',
  'supprimer|effacer|retirer|(?:se )?d[eé]sabonner|(?:se )?d[eé]sinscrire|d[eé]sactiver',
  'l(?:ö|oe?)schen|entfernen|abbestellen|deaktivieren',
  'excluir|apagar|remover|deletar|desativar',
  '削除|消去|退会|解除|解約|配信停止',
);

/** Verbs that act too, and that also label the way back from a form. */
export const CANCELLING = anyOf(
  'cancel|disconnect|cancelar|anular|annuler|stornieren|k(?:ü|ue)ndigen|キャンセル|取り?消し?',
);

/** Verbs that act only where they have something to act on: `/cart/clear`, and not `/clear`. */
export const CHANGING = anyOf(
  'clear|empty|reset|flush|trash|untrash|restore|duplicate|clone|archive|unarchive|publish|approve|unapprove|reject',
  'accept|decline|activate|enable|disable|ban|unban|block|unblock|lock|unlock|suspend|vote|like|follow|subscribe',
  'complete|close|reopen|dismiss|resend|refund|leave|impersonate|undo|move (?:up|down)|mark(?: all)?(?: as)? \\w+',
  'vaciar|vider|leeren|esvaziar|limpar',
);

/** Those of them that also name a section, so that `/archive/7` is a page. */
export const NOUN_TOO = anyOf('archive|block|trash|lock|refund|leave|vote|clone');

export const BASKET = anyOf('cart|basket|bag|wish ?list|compare|favou?rites|carrito|cesta|panier|warenkorb|carrinho');

/** What a site holds for its user, and is changed without naming a record. */
export const HOLDING = anyOf(BASKET, 'cache|session|history|notifications|cookies|logs|queue');

/** What an app's verbs take, as against those of an article's title. */
export const RECORD = anyOf(
  HOLDING,
  'all|it|this|me|selected|account|profile|user|member|item|entry|row|record|post|comment|message|file|image|photo',
  'avatar|attachment|page|product|order|booking|subscription|address|task|todo|note|project|draft|key|token|data',
  'cuenta|compte|konto|conta|todo|tout|alles?|tudo|eintrag|beitrag|kommentar|artikel|article|comentario|commentaire',
);

export const FILLER = anyOf('my|the|this|your|from|now|permanently|forever|el|la|mi|le|mon|ce|cet|mein|o|a|minha');

export const ADDING = anyOf(
  `add(?: .+)? ?to ?(?:my |your )?${BASKET}|${BASKET} add|buy now`,
  `(?:a[ñn]adir|agregar|ajouter|adicionar) (?:al|a la|au|ao) ${BASKET}|in den warenkorb|カートに(?:入れる|追加)`,
);

export const LOGGING_OUT = anyOf(
  '(?:log|sign) ?(?:me )?(?:out|off)|end ?session',
  'cerrar (?:la )?sesi[oó]n|(?:se |me )?d[eé]conne(?:xion|cter)|abmelden|ausloggen|(?:terminar|encerrar) (?:a )?sess[aã]o',
  'ログアウト|ログオフ|サインアウト',
);

export const PAYING = anyOf(
  'pay(?: now)?|charge|purchase|buy(?: now)?|check ?out|(?:place|confirm|submit) ?(?:my |the )?order|donate|transfer|withdraw',
  '(?:make|confirm|submit|send) ?(?:a |the )?payment|pagar|comprar|payer|acheter|bezahlen|kaufen|支払う|購入(?:する)?|注文(?:する)?',
);

/** They log out only where they stand alone. */
export const LEAVING = anyOf('salir|sair');

/** A hint, wherever it stands in a word, an address or a text. */
export const HINTS = new RegExp(
  anyOf(
    'delet|remov|destroy|erase|purge|trash|unsubscri|cancel|revoke|deactivat|disconnect|download|export',
    'desconect|elimin|descarg|descarreg|d[eé]conne|supprim|suppression|d[eé]sabonn|d[eé]sinscri|t[eé]l[eé]charg',
    'abmeld|l(?:ö|oe)sch|herunterladen|削除|消去|退会|解除|解約|配信停止|取り?消|ダウンロード',
    LOGGING_OUT,
    `(?:^| )${anyOf(REMOVING, CANCELLING, LEAVING, 'dl|exit|quit|leave|clear|reset|baja|quitter|baixar|transferir')}(?: |$)`,
  ),
);

/** Sections whose pages are named after what they describe. */
export const MANUAL = anyOf(
  'docs?|documentation|reference|ref|manuals?|man|guides?|handbook|help|faq|kb|learn|tutorials?|glossary',
  'methods|commands|statements|operators|functions|syntax',
);

/** Sections of articles, whose names may be any words. The same sections also have an editor's links. */
export const ARTICLES = anyOf('blog|news|wiki|tags?|topics?|category|support|how to|tips|search');
