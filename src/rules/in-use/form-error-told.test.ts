import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { formErrorTold } from './form-error-told.js';

const form = (
  script,
  field = '',
  message = '',
) => `<form novalidate onsubmit="${script}; return false"><p><label>Name <input id="who" ${field}></label>
  <span id="problem" ${message} hidden>A name is required.</span></p><button>Book</button></form>`;

testProbedRule(
  formErrorTold,
  {
    passed: {
      'an error that is announced': form('problem.hidden = false', '', 'role="alert"'),
      'one in aria-errormessage': form('problem.hidden = false; who.ariaInvalid = true', 'aria-errormessage="problem"'),
      'a hint that shows while typing':
        '<p><label>Code <input oninput="hint.hidden = false"></label> <span id="hint" hidden>It must have six digits.</span></p>',
      'the browser’s own':
        '<style>:user-invalid { border-color: red }</style><form><label>Name <input required></label><button>Book</button></form>',
    },
    failed: {
      'an error on leaving a field, while the form can’t be sent': `<form><p><label>Name <input onblur="problem.hidden = false"></label>
  <span id="problem" style="color: #b00" hidden>That is no name.</span></p><button disabled>Book</button></form>`,
      'an error beside a field that takes focus': saying(
        form('problem.hidden = false; who.focus()'),
        '"A name is required."',
      ),
      'a red edge alone': saying(form("who.style.border = '2px solid red'"), 'no text says why'),
    },
  },
  { probes: 'all' },
);
