import type { PageReport } from '../../results/report.js';
import { link, type Markup } from './markup.js';

export const nameOf = ({ file, url }: PageReport): string => file ?? url;

export const pageLink = (page: PageReport): Markup => link(page.url, nameOf(page));
