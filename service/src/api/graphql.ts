import { type ExecutionArgs, GraphQLError, parse } from 'graphql';
import { createSchema, createYoga, type Plugin, type YogaServerInstance } from 'graphql-yoga';
import type { Logger } from 'pino';
import { Refusal } from '../refusal.js';
import { type Language, said } from '../wording.js';
import type { Context } from './context.js';
import { LIMITS, refuseIfTooLarge } from './query-limits.js';
import { resolvers } from './resolvers.js';
import typeDefs from './schema.graphql';
import { siteResolvers } from './site-resolvers.js';
import siteTypeDefs from './sites.graphql';

const errorOf = ({ sentence, code }: Refusal, language: Language, path?: GraphQLError['path']): GraphQLError =>
  new GraphQLError(said(language, ...sentence), { path, extensions: { code } });

function refusalsIn(result: { errors?: readonly GraphQLError[] }, language: Language): typeof result {
  const errors = result.errors?.map((error) =>
    error.originalError instanceof Refusal ? errorOf(error.originalError, language, error.path) : error,
  );
  return errors ? { ...result, errors } : result;
}

/** Refuses an operation that is too large, and puts what resolvers refuse into the reader's language, unmasked. */
function guardOperation({
  args,
  setResultAndStopExecution,
}: {
  args: ExecutionArgs;
  setResultAndStopExecution(result: { errors: GraphQLError[] }): void;
}) {
  const { locale } = (args.contextValue as Context).t;
  try {
    refuseIfTooLarge(args);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    setResultAndStopExecution({ errors: [errorOf(error, locale)] });
  }
  const onDone = ({ result, setResult }: { result: object; setResult(result: object): void }): void =>
    setResult(refusalsIn(result, locale));
  return { onExecuteDone: onDone, onSubscribeResult: onDone };
}

const limits: Plugin = {
  onParse: ({ setParseFn }) => setParseFn((source) => parse(source, { maxTokens: LIMITS.tokens })),
  onExecute: guardOperation,
  onSubscribe: guardOperation,
};

export function createGraphql(log: Logger): YogaServerInstance<Context, object> {
  const ignore = (): void => {};
  return createYoga<Context>({
    schema: createSchema<Context>({
      typeDefs: [typeDefs, siteTypeDefs],
      resolvers: [resolvers, siteResolvers] as never,
    }),
    plugins: [limits],
    graphiql: false,
    landingPage: false,
    cors: false,
    multipart: false,
    logging: {
      debug: ignore,
      info: ignore,
      warn: ignore,
      error: (error) => log.error({ err: error }, 'A query failed'),
    },
  });
}
