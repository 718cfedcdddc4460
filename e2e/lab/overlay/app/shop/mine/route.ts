export const GET = () => new Response('mine', { headers: { 'Cache-Control': 'private' } });
