import type { ToolAnnotations } from '@modelcontextprotocol/server';
import * as z from 'zod/v4';
import { OptionError } from '../../audit/option-error.js';
import type { Step } from '../../audit/steps.js';
import { PageError } from '../../browser/page-error.js';
import { messageIn } from '../../messages/fields.js';
import type { PageReport } from '../../results/report.js';
import type { Call } from '../session.js';
import { refuseLeavingTheWeb } from '../subject.js';

export interface Answer<Data> {
  text: string;
  data: Data;
  /** PNG files, each after the words that say what it shows. */
  pictures?: { caption: string; png: Buffer }[];
}

export interface Tool<Input extends z.ZodObject = z.ZodObject, Output extends z.ZodObject = z.ZodObject> {
  name: string;
  description: string;
  annotations: ToolAnnotations;
  input: Input;
  output: Output;
  run(input: z.infer<Input>, call: Call): Promise<Answer<z.infer<Output>>>;
}

export function defineTool<Input extends z.ZodObject, Output extends z.ZodObject>(tool: Tool<Input, Output>): Tool {
  return tool as unknown as Tool;
}

export const cursor = z.string().optional().describe('Gives the next part of the latest answer. Nothing is run again');
export const nextCursor = z.string().optional();

export function checkSteps(steps: readonly Step[]): void {
  for (const [index, { action, selector, role, name, value }] of steps.entries()) {
    if (/^(press|fill|select|goto)$/.test(action) && value === undefined)
      throw new OptionError(`Step ${index + 1} needs a "value".`);
    if (/^(click|hover|fill|select)$/.test(action) && !selector && !role && !name)
      throw new OptionError(`Step ${index + 1} needs an element: a "role" and a "name", or a "selector".`);
  }
  refuseLeavingTheWeb(steps);
}

/** Where no page at all could be checked, the call has failed. */
export function refuseUnchecked(pages: readonly PageReport[]): void {
  const [first] = pages;
  if (first && pages.every(({ error }) => error !== undefined)) throw new PageError(messageIn(first, 'error'));
}
