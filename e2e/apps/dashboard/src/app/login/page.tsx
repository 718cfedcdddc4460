export const metadata = { title: 'Sign in' };

export default function Page() {
  return <h1>Please sign in to go on.</h1>;
}
