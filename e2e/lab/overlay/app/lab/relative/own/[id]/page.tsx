export const metadata = { alternates: { canonical: './' } };
export const generateStaticParams = () => [{ id: '7' }];

export default function Page() {
  return <h1>relative</h1>;
}
