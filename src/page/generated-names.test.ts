import { expect, test } from 'vitest';
import { isGeneratedName, writtenClassesOf } from './generated-names.js';

test.for([
  ['Vite', '_note_6swiz_1 _button_abcde_12 _card-title_1x2y3_40'],
  ['Lightning CSS', 'EgL3uq_note kXbRtq_title'],
  ['webpack', '_2f8Xk1pQz9LmNc3RtYv0 pQzXkLmNcRtYvWbHsDfG styles__note___3xK9a note--1a2b3'],
  ['Next.js', 'Home_main__nLjiQ page_title__abcde page-module__E0kJGG__main __className_aaf875'],
  ['Emotion', 'css-1tp9fu5 css-vurnku css-1ujsas3-MuiButton-root css-hboirq-Label e1q2w3e40 mui-79xub1'],
  ['styled-components', 'sc-bdVaJa sc-a1b2c3d4-0 Button-sc-1xyzabc-0 kDmLqp bXfGhT'],
  ['Svelte and Astro', 'svelte-1x2y3z svelte-urtbem astro-j7pv25f6'],
  ['others', 'jsx-2947163892 jss12 makeStyles-root-3 go2072408551 x1n2onr6 ng-tns-c12-0 data-v-7ba5bd90'],
  ['React’s ids', ':r1: «r2a» _r_3_ radix-:r5:'],
])('the names that %s makes up are known', ([, names]) => {
  expect(names.split(' ').filter((name) => !isGeneratedName(name))).toEqual([]);
});

test('names that people write are not', () => {
  const names = `btn btn-primary card__title card__title--large site-header__inner navBar btnOk tblRow isOpen col-md-6 h1
    text-gray-400 text-2xl w-1200px icon-16x16 grid12col MuiButton-root Mui-focusVisible fa-500px c-button r-header
    hover:bg-sky-500 sm:rounded-lg dataTables_wrapper select2-container i18n-text a11y-hidden css-grid _private
    mainNav SVGIcon toTop menu_item_2 sidebar-dark-primary wp-block-button__link s3bucket`;
  expect(names.split(/\s+/).filter(isGeneratedName)).toEqual([]);
});

test('a hash of styled-components that reads as a word is known by its place', () => {
  expect(writtenClassesOf('sc-bdVaJa iyTuzo toolbar')).toEqual(['toolbar']);
});
