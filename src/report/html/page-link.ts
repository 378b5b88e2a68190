import type { PageReport } from '../../site/report.js';
import { link, type Markup } from './markup.js';

export const nameOf = ({ file, url }: PageReport): string => file ?? url;

export const pageLink = (page: PageReport): Markup => link(page.url, nameOf(page));
