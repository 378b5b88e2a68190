// A page of about 5,000 elements under the checker, with a barrier in every `?every=` rows.
import { createRoot } from 'react-dom/client';
import { AccessibilityChecker } from '../dist/react.js';

const every = Number(new URLSearchParams(location.search).get('every'));
const rows = Array.from({ length: 625 }, (_, index) => index);

const Row = ({ index }) => (
  <tr>
    <th>Part {index}</th>
    <td>
      <span style={{ color: index % every === 0 ? '#aaa' : '#333' }}>In stock</span>
    </td>
    <td>
      <a href={`/parts/${index}`}>Details</a>
    </td>
    <td>
      <input aria-label={`Count of part ${index}`} />
    </td>
  </tr>
);

createRoot(document.querySelector('main')).render(
  <AccessibilityChecker onFindings={() => window.audited?.()}>
    <table cellPadding={6}>
      <tbody>
        {rows.map((index) => (
          <Row key={index} index={index} />
        ))}
      </tbody>
    </table>
  </AccessibilityChecker>,
);
