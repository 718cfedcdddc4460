export const dynamicParams = false;

let calls = 0;

export function generateStaticParams() {
  calls++;
  return [{ slug: 'one' }];
}

export default function Page() {
  return <h1>{calls}</h1>;
}
