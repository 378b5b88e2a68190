import type { Rule } from '../rule.js';
import { cellHasHeader } from './cell-has-header.js';
import { cellHeadersValid } from './cell-headers-valid.js';
import { headerHasCells } from './header-has-cells.js';
import { headerScopeValid } from './header-scope-valid.js';
import { layoutTablePlain } from './layout-table-plain.js';
import { tableHasHeaders } from './table-has-headers.js';

export const tableRules: readonly Rule[] = [
  cellHasHeader,
  cellHeadersValid,
  headerHasCells,
  headerScopeValid,
  layoutTablePlain,
  tableHasHeaders,
];
