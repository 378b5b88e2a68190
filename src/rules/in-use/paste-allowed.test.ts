import { testProbedRule } from '../../../test/harness/probed-table.js';
import { pasteAllowed } from './paste-allowed.js';

const digit = '<input inputmode="numeric" maxlength="1" autocomplete="one-time-code" aria-label="Digit">';

testProbedRule(
  pasteAllowed,
  {
    passed: {
      'a code that a script shares out': `<p onpaste="[...this.children].forEach((box, at) => box.value = event.clipboardData.getData('text')[at]); return false">${digit.repeat(4)}</p>`,
      'a field that is no secret': '<label>Town <input onpaste="return false"></label>',
    },
    failed: {
      'a password that is wiped': `<label>Password <input type="password" oninput="if (event.inputType === 'insertFromPaste') this.value = ''"></label>`,
      'a code': '<label>Verification code <input onpaste="return false"></label>',
    },
    cantTell: {
      'a new password':
        '<label>Again <input type="password" autocomplete="new-password" onpaste="return false"></label>',
    },
  },
  { probes: 'all' },
);
