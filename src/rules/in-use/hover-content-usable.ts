import { msg, sentences } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail, judging } from '../rule.js';

const example = (script: string): string =>
  '<span onmouseenter="tip.hidden = false" onmouseleave="tip.hidden = true"><button type="button">Hold</button><br>\n' +
  '<span id="tip" role="tooltip" hidden style="position: absolute; background: #fff">Kept for a day</span></span>\n' +
  `<div>Seats on the upper deck are open to the weather.</div>${script}`;

export const hoverContentUsable = defineRule({
  id: 'hover-content-usable',
  summary: 'What shows on hover or focus can be dismissed, and can be pointed at',
  why: 'Someone who magnifies the screen must move the pointer onto a tooltip to read it, and must get rid of it to read what it covers.',
  criteria: ['1.4.13'],
  techniques: ['SCR39', 'F95'],
  needs: ['controls'],
  judges: ['hoverPopUp'],
  examples: {
    passed: example("\n<script>onkeydown = ({ key }) => { if (key === 'Escape') tip.hidden = true }</script>"),
    failed: example(''),
  },

  ...judging('hoverPopUp', (_, { text, shownBy, isUndismissible, isUnhoverable }) =>
    fail(
      sentences(
        shownBy === 'hover'
          ? msg`${quote(text)} shows while the pointer is on this.`
          : msg`${quote(text)} shows while this has focus.`,
        isUndismissible && 'It covers other content, and Escape does not put it away. Hide it on that key.',
        isUnhoverable && 'It goes away when the pointer moves onto it. Keep it open while the pointer is on either.',
      ),
    ),
  ),
});
