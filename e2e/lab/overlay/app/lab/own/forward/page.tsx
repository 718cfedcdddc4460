import { Link } from '@/i18n/navigation';
import { Keeper } from './keeper';

export default function Page() {
  return (
    <Link href="/lab/b">
      <Keeper /> away
    </Link>
  );
}
