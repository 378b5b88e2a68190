import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail, judging } from '../rule.js';

const SETTINGS = /shortcut|hot ?key|key ?bind|keyboard|remap|settings|preferences/i;
const KEYS_SHOWN = 6;

const example = (test: string): string =>
  `<label>Search <input id="search"></label>\n<script>addEventListener('keyup', (event) => { if (${test}) search.focus() })</script>`;

export const characterShortcuts = defineRule({
  id: 'character-shortcuts',
  summary: 'Single-character shortcuts can be turned off',
  why: 'Dictation and unsteady hands type stray letters, and each one then sets something off.',
  criteria: ['2.1.4'],
  techniques: ['G217', 'F99'],
  act: ['ffbc54'],
  needs: ['controls'],
  judges: ['shortcuts'],
  examples: { passed: example("event.altKey && event.key === 's'"), failed: example("event.key === 's'") },

  ...judging('shortcuts', ({ page }, keys) => {
    const shown = keys.slice(0, KEYS_SHOWN).map(quote);
    const listed = keys.length > KEYS_SHOWN ? msg`${shown} and more` : shown;
    const found =
      keys.length > 1
        ? msg`The keys ${listed} are shortcuts anywhere on this page`
        : msg`The key ${listed} is a shortcut anywhere on this page`;
    const setting =
      page
        .withRole('button', 'link', 'checkbox', 'switch', 'combobox', 'radio')
        .find(({ name }) => SETTINGS.test(name)) ??
      page
        .withRole('checkbox', 'switch')
        .find((control) => control.isExposed && /\bkeys?\b|ctrl|\balt\b/i.test(control.name));
    if (setting)
      return cantTell(msg`${found}. Does ${quote(setting.name)} let people turn that off, or add a key such as Ctrl?`);
    if (page.embedding)
      return cantTell(msg`${found}, which is in a frame. Is the frame a single control, such as a player?`);
    return fail(
      msg`${found}. Add a modifier such as Alt, offer a way to turn it off, or limit it to one control’s focus.`,
    );
  }),
});
