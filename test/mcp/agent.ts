import { resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

/** The SDK's own client, connected to the built command. */
export async function startAgent(cwd, flags = []) {
  const client = new Client({ name: 'test-agent', version: '1' });
  const args = [resolve('dist/cli.js'), 'mcp', '--offline', ...flags];
  const transport = new StdioClientTransport({
    command: process.execPath,
    args,
    cwd,
    env: process.env,
    stderr: 'ignore',
  });
  await client.connect(transport);
  async function call(name, given = {}, options = {}) {
    const { content, structuredContent, isError } = await client.callTool(
      { name, arguments: given },
      { timeout: 240_000, ...options },
    );
    return { text: content[0].text, data: structuredContent, isError: isError === true, content };
  }
  return { client, call, pid: transport.pid, close: () => client.close() };
}

export const rulesOf = (findings) => findings.map(({ rule }) => rule);

export const outcomeOf = ({ mended, introduced, remaining, unproven }) => ({
  mended: rulesOf(mended),
  introduced: rulesOf(introduced),
  remaining: rulesOf(remaining),
  unproven: unproven.map(({ rule, doubt }) => `${rule} ${doubt}`),
});
export const NOTHING = { mended: [], introduced: [], remaining: [], unproven: [] };
