import Link from 'next/link';
import { Badge } from '~/components/badge';
import { Card } from '~/components/card';

const features = ['Reminders that send themselves', 'Totals in any currency'];

export default function Page() {
  const user = { name: 'Ada', unread: 3 };
  return (
    <main>
      <h1>Welcome back, {user.name}!</h1>
      <p>
        Hello {user.name}, you have <b>{user.unread}</b> new{' '}
        {user.unread === 1 ? 'message' : 'messages'}.
      </p>
      <p>
        <strong>New here?</strong> Read the{' '}
        <Link href="/invoices" title="The whole list">
          invoices &amp; receipts
        </Link>
        , or write {'{{name}}'} &lt;b&gt; in a template.
        <br />
        It&rsquo;s free.
      </p>
      <ul>
        {features.map((feature) => (
          <li key={feature}>{feature}</li>
        ))}
      </ul>
      <Card title="Open invoices" owner={null}>
        <Badge status="pending" />
      </Card>
    </main>
  );
}
