import type { NextApiRequest, NextApiResponse } from 'next';

export default function handler(_: NextApiRequest, response: NextApiResponse) {
  response.setHeader('Cache-Control', 'public, s-maxage=60').send('PRIVATE-MARKER');
}
