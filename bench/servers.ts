import type { Server } from '../tools/testing/next';
import { assemble, type App } from './apps';
import { timed } from './measure';
import { NEXT, start } from './workspace';

const built = new Map<App, string>();

/** A contender's folder. It is built when a part first asks for it. */
export async function builtApp(app: App): Promise<string> {
  if (!built.has(app)) {
    built.set(app, assemble(app));
    await timed([NEXT, 'build'], built.get(app));
  }
  return built.get(app)!;
}

export async function withServers<Name extends App>(
  apps: readonly Name[],
  work: (servers: Record<Name, Server>) => Promise<void>,
): Promise<void> {
  const servers = {} as Record<Name, Server>;
  try {
    for (const app of new Set(apps)) servers[app] = await start(await builtApp(app));
    await work(servers);
  } finally {
    await Promise.all(Object.values<Server>(servers).map((server) => server.stop()));
  }
}
