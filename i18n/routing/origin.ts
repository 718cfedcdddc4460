/** `SITE_URL`, if it is set and is a URL. Never the `Host` header: a visitor writes that. */
export function mainOrigin(): string | undefined {
  const address = process.env.SITE_URL;
  if (address && /^https?:\/\//.test(address) && URL.canParse(address))
    return new URL(address).origin;
}

let warned = false;

/** The same, or else localhost. */
export function siteOrigin(): string {
  const [origin, address] = [mainOrigin(), process.env.SITE_URL];
  if (!origin && !warned && (address || process.env.NODE_ENV === 'production')) {
    const found = address ? `is "${address}"` : 'is not set';
    console.warn(
      `SITE_URL ${found}, so search engines get links to localhost. Set it like https://example.com.`,
    );
    warned = true;
  }
  return origin ?? `http://localhost:${process.env.PORT ?? 3000}`;
}
