export const GET = () => new Response('PRIVATE-MARKER');
