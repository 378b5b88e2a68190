import type { CssCheck } from './check.js';
import { errorChecks } from './errors.js';
import { warningChecks } from './warnings.js';

export const cssChecks: readonly CssCheck[] = [...errorChecks, ...warningChecks];
