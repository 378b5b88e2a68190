import {
  type ExecutionArgs,
  type FieldNode,
  getOperationAST,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import { Refusal } from '../refusal.js';
import { MOST_ATTEMPTS } from '../webhooks/deliveries.js';

export const LIMITS = { bytes: 32_768, tokens: 1000, depth: 7, cost: 20_000 };

const PAGED = /^(diagnoses|findings|causes|mended|pages|sites|runs|deliveries)$/;
/** They go to the database, which weighs as much as many plain fields. */
const READING =
  /^(diagnosis|diagnoses|findings|causes|mended|pages|trend|stats|placeInQueue|totalCount|createDiagnosis|deleteDiagnosis)$/;
const READING_OF_SITES =
  /^(site|sites|runs|lastRun|deliveries|createSite|updateSite|runSite|replaceWebhookSecret|testWebhook)$/;
const READ_COST = 50;
const LIST_SIZES = new Map([
  ['rules', 250],
  ['trend', 20],
  ['conformanceDownloads', 15],
  ['attempts', MOST_ATTEMPTS],
  ['states', 20],
  ['__schema', 20],
  ['__type', 20],
]);

function sizeOf(
  field: FieldNode,
  operation: OperationDefinitionNode,
  variables: ExecutionArgs['variableValues'],
): number {
  if (!PAGED.test(field.name.value) || !field.selectionSet) return LIST_SIZES.get(field.name.value) ?? 1;
  const given = field.arguments?.find(({ name }) => name.value === 'first')?.value;
  const fallback =
    given?.kind === Kind.VARIABLE
      ? operation.variableDefinitions?.find(({ variable }) => variable.name.value === given.name.value)?.defaultValue
      : undefined;
  const [size] = [given, fallback]
    .map((node) => node && valueFromASTUntyped(node, variables))
    .filter((value) => value !== undefined);
  return Math.min(Math.max(Number(size ?? 20) || 1, 1), 100);
}

/** A field costs one for each time that it could be in the answer. It stops counting at the limit. */
export function refuseIfTooLarge({ document, operationName, variableValues }: ExecutionArgs): void {
  const operation = getOperationAST(document, operationName);
  if (!operation) return;
  const fragments = new Map(
    document.definitions.flatMap((each) =>
      each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each.selectionSet]] : [],
    ),
  );
  let cost = 0;
  /** `size` is that of the list that the fields' `nodes` stands for. */
  function add(set: SelectionSetNode | undefined, times: number, depth: number, size: number): void {
    for (const selection of set?.selections ?? []) {
      const name = selection.kind === Kind.FIELD ? selection.name.value : '';
      const isRead =
        (READING.test(name) || READING_OF_SITES.test(name)) &&
        selection.kind === Kind.FIELD &&
        (Boolean(selection.selectionSet) || name === 'placeInQueue' || size > 1);
      cost += times * (isRead ? READ_COST : 1);
      if (cost > LIMITS.cost)
        throw new Refusal(
          'QUERY_TOO_COSTLY',
          'The query costs more than the limit of {0}. Ask for fewer items.',
          LIMITS.cost,
        );
      if (selection.kind !== Kind.FIELD) {
        add(
          selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection.selectionSet,
          times,
          depth,
          size,
        );
        continue;
      }
      if (depth > LIMITS.depth)
        throw new Refusal('QUERY_TOO_DEEP', 'The query is deeper than the limit of {0} levels.', LIMITS.depth);
      const own = sizeOf(selection, operation as OperationDefinitionNode, variableValues);
      const isPaged = PAGED.test(name);
      // Tools read the schema with a deep query, which graphql-js bounds by a rule of its own.
      add(
        selection.selectionSet,
        times * (name === 'nodes' ? size : isPaged ? 1 : own),
        name.startsWith('__') ? -20 : depth + 1,
        isPaged ? own : 1,
      );
    }
  }
  add(operation.selectionSet, 1, 1, 1);
}
