import { locale } from 'next/root-params';

export default async function Page() {
  return <h1>{await locale()}</h1>;
}
