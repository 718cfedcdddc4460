// npm runs this after an install and before it packs, also for an install from git.

// An install without development dependencies is a deployment, and needs no generator.
const tsx = await import('tsx/esm/api').catch(() => process.exit(0));
tsx.register();
await import('./build/main.ts');
