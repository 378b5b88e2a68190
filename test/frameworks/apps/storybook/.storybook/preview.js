import '../src/harbour.css';

export default { parameters: { a11y: { test: 'todo' } } };
