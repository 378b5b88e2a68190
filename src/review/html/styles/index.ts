import page from '../../../report/html/styles/page.css';
import palette from '../../../report/html/styles/palette.css';
import form from './form.css';
import frame from './frame.css';
import overview from './overview.css';
import question from './question.css';

/** In the order of the cascade. */
export const css: string = [palette, page, frame, question, form, overview].join('\n');
