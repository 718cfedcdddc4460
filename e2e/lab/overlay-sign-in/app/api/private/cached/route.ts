export const GET = () =>
  new Response('PRIVATE-MARKER', {
    headers: { 'CDN-Cache-Control': 'public, max-age=60', 'Surrogate-Control': 'max-age=60' },
  });
