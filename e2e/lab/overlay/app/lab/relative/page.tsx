'use client';

export default function Page() {
  return <h1>relative</h1>;
}
