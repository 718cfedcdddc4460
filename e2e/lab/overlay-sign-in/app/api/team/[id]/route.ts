export const generateStaticParams = () => [{ id: '7' }];

export const GET = () => new Response('PRIVATE-MARKER');
