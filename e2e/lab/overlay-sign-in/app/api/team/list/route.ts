// With Cache Components on, Next builds this ahead unasked.
export const GET = () => new Response('PRIVATE-MARKER');
