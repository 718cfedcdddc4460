import type { NextConfig } from 'next';

type ConfigFunction = (phase: string, context: never) => NextConfig | Promise<NextConfig>;

/** Adds to a Next config what the code in i18n/ relies on. Other plugins go inside or outside it. */
export function withI18n(config: ConfigFunction | Promise<NextConfig>): ConfigFunction;
export function withI18n(config: NextConfig): NextConfig & ((phase: string) => NextConfig);
