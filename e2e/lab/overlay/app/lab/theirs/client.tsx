'use client';

import { Trans } from 'react-i18next';

export const Theirs = () => (
  <h1>
    <Trans i18nKey="title" />
  </h1>
);
