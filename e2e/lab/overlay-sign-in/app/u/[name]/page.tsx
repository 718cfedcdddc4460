import { cookies, draftMode } from 'next/headers';

// Listed as public, though it shows what it knows of the visitor.
export default async function Page() {
  const visitor = (await cookies()).get('visitor')?.value;
  return <h1>{(await draftMode()).isEnabled ? 'DRAFT-MARKER' : visitor}</h1>;
}
