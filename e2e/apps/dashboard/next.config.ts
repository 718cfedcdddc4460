import type { NextConfig } from 'next';

export default function config(): NextConfig {
  return { poweredByHeader: false };
}
