import NextLink from 'next/link';
import { Link } from '@/i18n/navigation';
import { redirect } from '@/i18n/server';

async function toEnglish() {
  'use server';
  redirect('/en/lab/b');
}

export default function Page() {
  return (
    <form action={toEnglish}>
      <Link href="/en/lab/b">in English</Link>
      <NextLink href="/">to the front</NextLink>
      <button>in English</button>
    </form>
  );
}
