import badges from './badges.css';
import base from './base.css';
import criteria from './criteria.css';
import entries from './entries.css';
import filters from './filters.css';
import masthead from './masthead.css';
import media from './media.css';
import page from './page.css';
import palette from './palette.css';
import summary from './summary.css';

/** In the order of the cascade. */
export const css: string = [palette, page, base, masthead, badges, summary, filters, entries, criteria, media].join(
  '\n',
);
