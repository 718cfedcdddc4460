import { Opener } from './opener';

export default function Page() {
  return <Opener />;
}
