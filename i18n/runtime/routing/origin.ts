/** The production address that Vercel or Netlify gives a site, also in a preview of it. */
function addressFromHost(): string | undefined {
  const { VERCEL_PROJECT_PRODUCTION_URL: onVercel, NETLIFY, SITE_ID, URL: onNetlify } = process.env;
  if (onVercel) return `https://${onVercel}`;
  // Netlify sets the first for a build, and the second for a function too.
  return NETLIFY || SITE_ID ? onNetlify : undefined;
}

/** `SITE_URL` or else the host's address, if it is a URL. Never the `Host` header: a visitor writes that. */
export function mainOrigin(): string | undefined {
  const address = process.env.SITE_URL || addressFromHost();
  if (address && /^https?:\/\//.test(address) && URL.canParse(address))
    return new URL(address).origin;
}

let warned = false;

/** The same, or in `dev` localhost. A server that has none writes no absolute link, and says so. */
export function siteOrigin(): string | undefined {
  const [origin, address] = [mainOrigin(), process.env.SITE_URL];
  const isProduction = process.env.NODE_ENV === 'production';
  if (!origin && !warned && (address || isProduction)) {
    const found = address ? `is "${address}"` : 'is not set';
    console.warn(
      `SITE_URL ${found}, so search engines get no canonical link, no hreflang and no sitemap. Set it like https://example.com.`,
    );
    warned = true;
  }
  return origin ?? (isProduction ? undefined : `http://localhost:${process.env.PORT ?? 3000}`);
}
