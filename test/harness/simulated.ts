import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { pageOf } from './markup.js';

export const simulatedDoms = {
  jsdom: (body, head) => new JSDOM(pageOf(body, head), { url: 'http://localhost/' }).window.document,
  'happy-dom'(body, head) {
    const settings = { navigation: { disableChildFrameNavigation: true }, disableCSSFileLoading: true };
    const { document } = new Window({ url: 'http://localhost/', settings });
    document.write(pageOf(body, head));
    return document;
  },
};
