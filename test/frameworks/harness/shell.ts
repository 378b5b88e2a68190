import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const NO_TELEMETRY = {
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NUXT_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
};

/** The variables by which a framework would take itself for the subject of a test. */
const OF_THE_RUNNER = /^(VITEST.*|TEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR)$/;

/** What a command in an app's folder runs with. The runner's own variables are unset. */
export function environmentIn(folder: string): NodeJS.ProcessEnv {
  const unset = Object.keys(process.env).filter((name) => OF_THE_RUNNER.test(name));
  return {
    ...process.env,
    ...Object.fromEntries(unset.map((name) => [name, undefined])),
    ...NO_TELEMETRY,
    NO_COLOR: '1',
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH,
  };
}

export interface Started {
  child: ChildProcess;
  /** Both streams, so far. */
  output(): string;
  /** Ends it, with the processes that it has started. */
  stop(): Promise<void>;
}

export function start(command: string, folder: string): Started {
  const env = environmentIn(folder);
  const child = spawn(command, { cwd: folder, env, shell: true, detached: true, stdio: 'pipe' });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }

  /** False if all of its processes have ended already. */
  function killGroup(): boolean {
    try {
      return process.kill(-(child.pid as number), 'SIGKILL');
    } catch {
      return false;
    }
  }
  process.once('exit', killGroup);

  async function stop(): Promise<void> {
    process.off('exit', killGroup);
    killGroup();
    await exited;
    // Vite refuses to start while the process of its last start is still listed.
    for (let tries = 0; tries < 100 && killGroup(); tries++) await sleep(100);
  }
  return { child, output: () => output, stop };
}

/** Gives the command's output, and throws with it if the command fails. */
export async function run(command: string, folder: string): Promise<string> {
  const { child, output, stop } = start(command, folder);
  const [status] = await once(child, 'close');
  await stop();
  if (status !== 0) throw new Error(`"${command}" ended with status ${status}:\n${output()}`);
  return output();
}
