import { createRequire } from 'node:module';
import { type CallToolResult, CLIENT_INFO_META_KEY, McpServer, type ServerContext } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { OptionError } from '../audit/option-error.js';
import { maskUrlSecrets } from '../audit/url-secrets.js';
import { explanationOf } from '../browser/page-error.js';
import { QUOTING, withValuesQuoted } from './quoting.js';
import { type Call, type ServerOptions, Session } from './session.js';
import { actTool } from './tools/act.js';
import { checkTool } from './tools/check.js';
import { explainTool } from './tools/explain.js';
import { fixTool } from './tools/fix.js';
import { answerTool, questionsTool } from './tools/questions.js';
import { recheckTool } from './tools/recheck.js';
import type { Answer, Tool } from './tools/tool.js';

const INSTRUCTIONS =
  'Curbcut finds the barriers that keep disabled people from using a web page. Call check, edit the lines that it names or call fix, and then call ' +
  `recheck until no error remains. Do not remove or hide an element to make a finding go away. ${QUOTING}`;

function resultOf({ text, data, pictures = [] }: Answer<Record<string, unknown>>): CallToolResult {
  const shown = pictures.flatMap(({ caption, png }): CallToolResult['content'] => [
    { type: 'text', text: caption },
    { type: 'image', data: png.toString('base64'), mimeType: 'image/png' },
  ]);
  return { content: [{ type: 'text', text }, ...shown], structuredContent: data };
}

function resultOfError(error: unknown): CallToolResult {
  const text = error instanceof OptionError ? error.message : withValuesQuoted(explanationOf(error));
  return { content: [{ type: 'text', text: maskUrlSecrets(text).slice(0, 2000) }], isError: true };
}

function callOf(server: McpServer, { mcpReq }: ServerContext, stopping: AbortSignal): Call {
  const progressToken = mcpReq._meta?.progressToken;
  // From the protocol's revision of July 2026 a client names itself in each request, and before that once.
  const ofRequest = Reflect.get(mcpReq.envelope ?? {}, CLIENT_INFO_META_KEY) as { name?: string } | undefined;
  let progress = 0;
  return {
    signal: AbortSignal.any([mcpReq.signal, stopping]),
    client: (ofRequest ?? server.server.getClientVersion())?.name ?? 'an MCP client',
    progress(message) {
      if (progressToken === undefined) return;
      progress++;
      mcpReq.notify({ method: 'notifications/progress', params: { progressToken, progress, message } }).catch(() => {});
    },
  };
}

function createServer(session: Session, tools: readonly Tool[], stopping: AbortSignal): McpServer {
  const { version } = createRequire(import.meta.url)('curbcut/package.json');
  const server = new McpServer({ name: 'curbcut', version }, { instructions: INSTRUCTIONS });
  for (const { name, description, annotations, input, output, run } of tools) {
    server.registerTool(
      name,
      { description, annotations, inputSchema: input, outputSchema: output },
      (given, context) => {
        const call = callOf(server, context, stopping);
        return session.inTurn(call, () => run(given, call)).then(resultOf, resultOfError);
      },
    );
  }
  return server;
}

/** Serves on standard input and output, until the client goes or the signal stops it. The root is the working folder. */
export async function serve(options: ServerOptions & { signal: AbortSignal }): Promise<void> {
  const session = new Session(options);
  const makers = [checkTool, actTool, recheckTool, fixTool, questionsTool, answerTool, explainTool];
  const tools = makers.map((make) => make(session));
  const stopping = new AbortController();
  const handle = serveStdio(() => createServer(session, tools, stopping.signal), {
    onerror: ({ message }) => options.onMessage(message),
  });
  await new Promise((resolve) => {
    process.stdin.once('end', resolve).once('close', resolve);
    options.signal.addEventListener('abort', resolve);
  });
  stopping.abort();
  await session.close();
  await handle.close();
}
