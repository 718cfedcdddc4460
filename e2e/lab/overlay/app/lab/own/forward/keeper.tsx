'use client';

import { useEffect } from 'react';
import { onlyHereAction } from './action';

/** Lets a test call the action after this page has gone. */
export function Keeper() {
  useEffect(() => void Object.assign(window, { onlyHereAction }), []);
  return null;
}
