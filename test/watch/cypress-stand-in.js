// Runs in a browser. It stands in for as much of Cypress as its documentation describes and curbcut/cypress uses: a queue
// of commands with their events, custom commands, tasks, hooks, and the app in a frame of the same origin.

const listeners = {};
const hooks = { before: [], afterEach: [] };
const tests = [];
const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { width: 1000, height: 660 }));
const emit = (event, value) => listeners[event]?.map((listener) => listener(value));
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

/** The commands that the running test, hook or command has queued. */
let queued = [];

/** Runs what `work` queues. Gives the last subject, or else what `work` returns. */
async function drain(work) {
  const outer = queued;
  queued = [];
  try {
    const returned = work();
    const own = queued;
    const subjects = new Map();
    let last;
    for (const { name, args, chain } of own) {
      emit('command:start', { attributes: { name, args } });
      last = await commands[name](subjects.get(chain), ...args);
      subjects.set(chain, last);
      emit('command:end', { attributes: { name, args } });
    }
    return own.length > 0 ? last : returned;
  } finally {
    queued = outer;
  }
}

async function retried(query) {
  for (let tries = 0; tries < 200; tries++) {
    const found = query();
    if (found.length > 0) return found;
    await pause();
  }
  throw new Error('Timed out retrying');
}

const commands = {
  async visit(_, url) {
    await new Promise((onload) => Object.assign(frame, { onload, src: url }));
    emit('window:before:load', frame.contentWindow);
    return frame.contentWindow;
  },
  get: (_, selector) => retried(() => [...frame.contentDocument.querySelectorAll(selector)]),
  contains: (_, selector, text) =>
    retried(() =>
      [...frame.contentDocument.querySelectorAll(selector)].filter((each) => each.textContent.includes(text)),
    ),
  click: (elements) => elements.filter((element) => element.click() ?? true),
  type: (elements, text) => elements.map((element) => Object.assign(element, { value: text })),
  document: () => frame.contentDocument,
  wrap: (_, subject) => subject,
  task: (_, name, value) => window.runTask(name, JSON.parse(JSON.stringify(value))),
};

function chainOf(chain) {
  const add =
    (name) =>
    (...args) => {
      queued.push({ name, args, chain: chain ?? args });
      return chainOf(chain ?? args);
    };
  return new Proxy({}, { get: (_, name) => add(name) });
}

function addCommand(name, _, command) {
  commands[name] = (subject, ...args) => drain(() => void command(subject, ...args));
}
addCommand('then', {}, (subject, work) => work(subject));

window.cy = chainOf();
window.Cypress = {
  Commands: { add: addCommand },
  on(event, listener) {
    listeners[event] = [...(listeners[event] ?? []), listener];
  },
  log() {},
  spec: { relative: 'cypress/e2e/ferries.cy.js' },
  testingType: 'e2e',
};
window.before = (hook) => hooks.before.push(hook);
window.afterEach = (hook) => hooks.afterEach.push(hook);
window.it = (title, work) => tests.push({ title, work });

/** Gives each test's error, or null. */
window.runTests = async () => {
  const errors = {};
  for (const hook of hooks.before) await drain(() => void hook());
  for (const { title, work } of tests) {
    window.Cypress.currentTest = { titlePath: [title] };
    await new Promise((onload) => Object.assign(frame, { onload, src: 'about:blank' }));
    errors[title] = await drain(() => void work()).then(
      () => null,
      ({ message }) => message,
    );
    const currentTest = { state: errors[title] ? 'failed' : 'passed' };
    for (const hook of hooks.afterEach) await drain(() => void hook.call({ currentTest }));
  }
  return errors;
};
