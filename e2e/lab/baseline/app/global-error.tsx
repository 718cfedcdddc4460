'use client';

import ErrorPage from './error';

export default function GlobalError({ retry }: { retry: () => void }) {
  return (
    <html lang="en">
      <body>
        <ErrorPage retry={retry} />
      </body>
    </html>
  );
}
