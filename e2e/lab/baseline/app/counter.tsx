'use client';

import { useState } from 'react';

export function Counter() {
  const [count, setCount] = useState(0);
  return (
    <div className="flex flex-wrap items-center justify-between gap-3">
      <output className="text-lg font-medium text-accent">
        {count === 1 ? '1 click' : `${count} clicks`}
      </output>
      <button className="button" onClick={() => setCount(count + 1)}>
        Add one
      </button>
    </div>
  );
}
