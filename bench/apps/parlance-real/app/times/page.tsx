import { Posted } from '../posted';

export default function Page() {
  return <Posted date={new Date(1e12)} />;
}
